package org.thermograder.attempts.practice;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.thermograder.assignment.Cases;
import org.thermograder.assignment.CodeSpec;
import org.thermograder.assignment.Variant;
import org.thermograder.assignment.tasks.Measure;

/** Whether free tries at another variant would be tries at a student's own answers, and so get round the rules. */
final class SharedAnswers {
    /** Values that agree this well are the same quantity, wherever each stands. */
    private static final double SAME = 1e-9;

    private SharedAnswers() {}

    static boolean between(Variant practice, Variant own) {
        List<Measure> measures = own.problem().tasks().stream()
                .flatMap(task -> task.measures().stream())
                .toList();
        if (measures.isEmpty()) {
            return practice.statement().equals(own.statement());
        }
        if (own.problem().code().isPresent()) {
            return sharesHiddenCase(practice, own);
        }
        return practice.answerKey().equals(own.answerKey())
                || holdsAny(values(practice, measures), values(own, measures))
                || own.problem().tasks().stream().anyMatch(task -> sharesRow(task.measures(), practice, own));
    }

    /** A function's visible cases are no secret. A script has one case, whose values are. */
    private static boolean sharesHiddenCase(Variant practice, Variant own) {
        CodeSpec spec = own.problem().code().orElseThrow();
        int firstHidden = spec.isScript() ? 0 : spec.visibleCases();
        Cases served = Cases.of(practice);
        Cases graded = Cases.of(own);
        Set<String> inputs =
                IntStream.range(0, served.count()).mapToObj(served::describe).collect(Collectors.toSet());
        return IntStream.range(firstHidden, graded.count())
                        .mapToObj(graded::describe)
                        .anyMatch(inputs::contains)
                || holdsAny(values(practice, 0), values(own, firstHidden));
    }

    /** Within the tolerance: one value in the same row, or a whole row in any place. */
    private static boolean sharesRow(List<Measure> columns, Variant practice, Variant own) {
        if (columns.isEmpty()) {
            return false;
        }
        double[][] served = columns.stream().map(practice::references).toArray(double[][]::new);
        double[][] graded = columns.stream().map(own::references).toArray(double[][]::new);
        for (int row = 0; row < graded[0].length; row++) {
            for (int other = 0; other < served[0].length; other++) {
                int telling = 0;
                int alike = 0;
                for (int column = 0; column < graded.length; column++) {
                    if (tells(graded[column][row])) {
                        telling++;
                        alike += columns.get(column).tolerance().accepts(served[column][other], graded[column][row])
                                ? 1
                                : 0;
                    }
                }
                if (alike > 0 && (other == row || alike == telling)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean holdsAny(DoubleStream served, DoubleStream graded) {
        NavigableSet<Double> sorted = served.boxed().collect(Collectors.toCollection(TreeSet::new));
        return graded.filter(SharedAnswers::tells).anyMatch(value -> {
            double slack = SAME * Math.abs(value);
            return !sorted.subSet(value - slack, true, value + slack, true).isEmpty();
        });
    }

    private static DoubleStream values(Variant variant, List<Measure> measures) {
        return measures.stream().map(variant::references).flatMapToDouble(Arrays::stream);
    }

    private static DoubleStream values(Variant variant, int firstCase) {
        Cases cases = Cases.of(variant);
        return IntStream.range(firstCase, cases.count())
                .boxed()
                .flatMap(index -> variant.problem().tasks().stream()
                        .map(task -> cases.expected(task, index).toArray()))
                .flatMapToDouble(Arrays::stream);
    }

    /** Whole numbers, such as a count of iterations, are alike in many variants and tell nothing. */
    private static boolean tells(double value) {
        return value != Math.rint(value);
    }
}
