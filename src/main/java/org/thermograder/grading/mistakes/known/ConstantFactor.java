package org.thermograder.grading.mistakes.known;

import java.util.stream.Stream;
import org.thermograder.grading.mistakes.Fit;
import org.thermograder.grading.mistakes.Match;
import org.thermograder.grading.mistakes.Mistake;
import org.thermograder.grading.mistakes.Response;

/** Every value of a column is off by one factor, which is not that of any usual unit. */
final class ConstantFactor extends Mistake {
    ConstantFactor() {
        super("constant-factor", "A column off by one factor");
    }

    @Override
    public Stream<Match> matches(Response response) {
        double[] factors = response.wrongRows()
                .mapToDouble(row -> response.value(row) / response.reference(row))
                .sorted()
                .toArray();
        double median = factors[factors.length / 2];
        return ifSeen(
                median != 0 && Fit.holdsThroughout(response, value -> value * median),
                "Every value is off by the same factor. Check your constants and unit conversions.");
    }
}
