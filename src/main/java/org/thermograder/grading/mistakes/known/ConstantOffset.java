package org.thermograder.grading.mistakes.known;

import java.util.stream.Stream;
import org.thermograder.grading.mistakes.Fit;
import org.thermograder.grading.mistakes.Match;
import org.thermograder.grading.mistakes.Mistake;
import org.thermograder.grading.mistakes.Response;

/** Every value of a column is off by one amount. */
final class ConstantOffset extends Mistake {
    ConstantOffset() {
        super("constant-offset", "A column off by one amount");
    }

    @Override
    public Stream<Match> matches(Response response) {
        if (!isSeenIn(response)) {
            return Stream.empty();
        }
        String start = "Every value is off by the same amount";
        if (OtherReferenceState.INSTANCE.affects(response)) {
            return OtherReferenceState.INSTANCE.ifSeen(true, start + ": check your reference state.");
        }
        return ifSeen(true, start + ". Look for a constant term that is missing or counted twice.");
    }

    private static boolean isSeenIn(Response response) {
        double[] offsets = response.wrongRows()
                .mapToDouble(row -> response.value(row) - response.reference(row))
                .sorted()
                .toArray();
        double median = offsets[offsets.length / 2];
        return Fit.holdsThroughout(response, value -> value + median);
    }
}
