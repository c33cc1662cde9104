package org.thermograder.assignment.functions;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.thermograder.script.values.Value;
import org.thermograder.thermo.Require;

/** The shape that a call's vector arguments share. Its results have that shape too. */
record Elements(String function, Value.Matrix shape) {
    /** One number for each element. This is the last guard against a NaN or an overflow reaching a script. */
    Value numbers(IntToDoubleFunction number) {
        double[] numbers = new double[shape.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = Require.finite(number.applyAsDouble(i), "the result");
        }
        return shape.withValues(numbers);
    }

    /** Solves each element now. The fields of the result are read from the solutions. */
    <T> Result.Builder<T> solve(IntFunction<T> solution) {
        List<T> solutions = new ArrayList<>(shape.size());
        for (int i = 0; i < shape.size(); i++) {
            solutions.add(solution.apply(i));
        }
        return new Result.Builder<>(this, solutions);
    }
}
