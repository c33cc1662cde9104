package org.thermograder.grading.mistakes.known;

import java.util.List;
import java.util.stream.Stream;
import org.thermograder.assignment.tasks.Measure;
import org.thermograder.grading.mistakes.Fit;
import org.thermograder.grading.mistakes.Match;
import org.thermograder.grading.mistakes.Mistake;
import org.thermograder.grading.mistakes.Response;

/** Two columns hold each other's values. */
final class SwappedColumns extends Mistake {
    SwappedColumns() {
        super("swapped-columns", "Two columns swapped");
    }

    @Override
    public Stream<Match> matches(Response response) {
        return response.neighbours()
                .filter(other -> Fit.distance(other, response.variant().references(response.measure()))
                        .isPresent())
                .flatMap(other ->
                        ifItFits(response, response.variant().references(other.measure()), message(response, other)));
    }

    private static String message(Response one, Response other) {
        List<String> names = one.task().measures().stream()
                .filter(measure -> measure.equals(one.measure()) || measure.equals(other.measure()))
                .map(Measure::name)
                .toList();
        return names.get(0) + " and " + names.get(1) + " are swapped. Check the order of your columns.";
    }
}
