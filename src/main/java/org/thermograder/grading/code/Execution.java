package org.thermograder.grading.code;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thermograder.grading.CodeError;
import org.thermograder.grading.Figure;
import org.thermograder.script.values.Value;

/**
 * What came of running a program. Of a hidden case it holds the numbers returned, and no text that the program wrote.
 *
 * @param error what voids the whole run, such as a syntax error or a broken rule
 * @param cases in order; none if there is an error
 * @param own the run of the student's own lines that call the function, if there were any
 * @param unreadable whether the error kept the program from starting, so that it was given no input
 */
public record Execution(
        @Nullable CodeError error,
        List<Case> cases,
        @Nullable Case own,
        List<Figure> figures,
        boolean unreadable) {
    /** @param values by the output's name, without those that were never set */
    public record Case(
            Map<String, Returned> values, @Nullable CodeError error, String output) {}

    /**
     * One output of one case.
     *
     * @param numbers column by column
     * @param unusable what it is instead of real numbers, such as "text"; or null
     */
    public record Returned(
            int rows, List<Double> numbers, @Nullable String unusable) {
        Value.Matrix matrix() {
            return new Value.Matrix(
                    rows,
                    rows == 0 ? 0 : numbers.size() / rows,
                    numbers.stream().mapToDouble(Double::doubleValue).toArray());
        }
    }

    public static Execution voidedBy(CodeError error) {
        return new Execution(error, List.of(), null, List.of(), false);
    }

    public static Execution notStarted(CodeError error) {
        return new Execution(error, List.of(), null, List.of(), true);
    }
}
