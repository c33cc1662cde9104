package org.thermograder.grading.mistakes.known;

import java.util.stream.Stream;
import org.thermograder.grading.mistakes.Match;
import org.thermograder.grading.mistakes.Mistake;
import org.thermograder.grading.mistakes.Response;

/** The right value, rounded more coarsely than the tolerance allows. */
final class TooFewDigits extends Mistake {
    /** A round number further off than this is more likely a guess. */
    private static final double FURTHEST = 0.1;

    TooFewDigits() {
        super("rounding", "Too few digits");
    }

    @Override
    public Stream<Match> matches(Response response) {
        boolean rounded = response.wrongRows().allMatch(row -> {
            double miss = Math.abs(response.value(row) - response.reference(row));
            return miss <= response.roundingWithoutZeros(row) * (1 + 1e-9)
                    && miss <= FURTHEST * Math.abs(response.reference(row));
        });
        // Plain rounding is a likelier story than any other mistake that so few digits also fit.
        return ifSeen(
                        rounded,
                        "You seem to have rounded too much. Keep more digits, in your working and in your answer.")
                .map(match -> new Match(match.diagnosis(), -1));
    }
}
