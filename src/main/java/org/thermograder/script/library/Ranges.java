package org.thermograder.script.library;

import org.thermograder.script.values.Budget;
import org.thermograder.script.values.ScriptException;
import org.thermograder.script.values.Value;
import org.thermograder.script.values.Value.Matrix;

/** Evenly spaced vectors. */
public final class Ranges {
    private Ranges() {}

    /** {@code from:step:to}. As in MATLAB, a last element within rounding of {@code to} is {@code to} itself. */
    public static Matrix colon(double from, double step, double to, Budget budget) {
        if (!Double.isFinite(from) || !Double.isFinite(step) || !Double.isFinite(to)) {
            throw new ScriptException("A range needs finite numbers.");
        }
        if (step == 0 || (from < to && step < 0) || (to < from && step > 0)) {
            return Value.row();
        }
        double direction = Math.signum(step);
        boolean whole = from == Math.rint(from) && step == Math.rint(step);
        double tolerance = whole ? 0 : 2 * Math.ulp(1.0) * Math.max(Math.abs(from), Math.abs(to));
        double steps = Rounding.nearest((to - from) / step);
        if (direction * (from + steps * step - to) > tolerance) {
            steps--;
        }
        double[] result = budget.allocate(1, (long) (steps + 1));
        int n = result.length - 1;
        double last = direction * (from + n * step - to) > -tolerance ? to : from + n * step;
        // Filling from both ends keeps the rounding error symmetric and both ends exact.
        for (int k = 0; k <= n / 2; k++) {
            result[k] = from + k * step;
            result[n - k] = last - k * step;
        }
        if (n % 2 == 0) {
            result[n / 2] = from / 2 + last / 2;
        }
        return new Matrix(1, result.length, result, false);
    }

    /** {@code linspace(from, to, count)} */
    static Matrix linspace(Call call, int usualCount) {
        call.expect(2, 3);
        double from = call.number(0);
        double to = call.number(1);
        int count = call.count() == 3 ? Math.max(0, call.integer(2)) : usualCount;
        double[] result = call.budget().allocate(1, count);
        for (int i = 0; i < count; i++) {
            result[i] = i == count - 1 ? to : from + i * (to - from) / (count - 1);
        }
        return new Matrix(1, count, result, false);
    }
}
