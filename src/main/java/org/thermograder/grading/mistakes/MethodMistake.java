package org.thermograder.grading.mistakes;

import java.util.List;
import java.util.stream.Stream;
import org.thermograder.assignment.Variant;

/** A mistake in the working, reproduced by running the reference solution again with one thing wrong. */
public abstract class MethodMistake extends Mistake {
    public MethodMistake(String code, String title) {
        super(code, title);
    }

    /** The forms that this mistake can take in a variant. */
    public abstract List<Slip> slips(Variant variant);

    /** Whether a tolerance ought to reject this mistake. */
    public boolean mustLoseMarks() {
        return true;
    }

    @Override
    public Stream<Match> matches(Response response) {
        return WrongRuns.of(response.variant(), this).stream()
                .flatMap(run -> ifItFits(
                        response,
                        run.values(response.measure()),
                        run.diagnosis().message()));
    }
}
