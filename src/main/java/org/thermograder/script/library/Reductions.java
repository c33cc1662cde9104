package org.thermograder.script.library;

import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import org.thermograder.script.values.LinearAlgebra;
import org.thermograder.script.values.Operator;
import org.thermograder.script.values.Value;
import org.thermograder.script.values.Value.Matrix;

/** Sums, statistics, differences and integrals along a vector, or along each column or row of a matrix. */
final class Reductions {
    private Reductions() {}

    static void addTo(Map<String, ScriptFunction> functions) {
        functions.put("sum", call -> reduce(call, Reductions::sum));
        functions.put("prod", call -> reduce(call, x -> Arrays.stream(x).reduce(1, (a, b) -> a * b)));
        functions.put("mean", call -> reduce(call, x -> sum(x) / x.length));
        functions.put("median", call -> reduce(call, Reductions::median));
        functions.put("std", Reductions::standardDeviation);
        functions.put("any", call -> reduce(call, Reductions::any).asLogical(true));
        functions.put("all", call -> reduce(call, Reductions::all).asLogical(true));
        functions.put("cumsum", call -> Slices.along(call, 1).map(x -> running(x, Double::sum), false));
        functions.put("cumprod", call -> Slices.along(call, 1).map(x -> running(x, (a, b) -> a * b), false));
        functions.put("diff", Reductions::diff);
        functions.put("trapz", call -> integrate(call, false));
        functions.put("cumtrapz", call -> integrate(call, true));
        functions.put("dot", Reductions::dot);
        functions.put("norm", Reductions::norm);
    }

    private static Matrix reduce(Call call, ToDoubleFunction<double[]> function) {
        Slices slices = Slices.along(call, 1);
        // MATLAB's one exception to its rule of dimensions: sum([]) is 0, not an empty row.
        boolean nothing = call.count() == 1 && slices.matrix().equals(Matrix.EMPTY);
        return nothing ? Value.of(function.applyAsDouble(new double[0])) : slices.reduce(function);
    }

    /** Adds in order, as MATLAB does; a stream's compensated sum would differ in the last digit. */
    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    private static double any(double[] values) {
        return Operator.bit(Arrays.stream(values).anyMatch(x -> x != 0 && !Double.isNaN(x)));
    }

    private static double all(double[] values) {
        return Operator.bit(Arrays.stream(values).allMatch(x -> x != 0));
    }

    private static double median(double[] values) {
        Arrays.sort(values);
        int n = values.length;
        return n == 0 || Double.isNaN(values[n - 1]) ? Double.NaN : (values[(n - 1) / 2] + values[n / 2]) / 2;
    }

    private static Value standardDeviation(Call call) {
        call.expect(1);
        return reduce(call, values -> {
            double mean = sum(values) / values.length;
            double[] deviations = Arrays.stream(values).map(x -> x - mean).toArray();
            double squares = LinearAlgebra.dot(deviations, deviations, 0);
            return values.length == 0 ? Double.NaN : Math.sqrt(squares / Math.max(1, values.length - 1));
        });
    }

    private static double[] running(double[] values, DoubleBinaryOperator function) {
        for (int i = 1; i < values.length; i++) {
            values[i] = function.applyAsDouble(values[i - 1], values[i]);
        }
        return values;
    }

    private static Value diff(Call call) {
        Slices slices = Slices.along(call, 2);
        int order = call.count() > 1 ? call.integer(1) : 1;
        if (order < 1) {
            throw call.error("the order must be at least 1.");
        }
        if (call.count() < 3 && slices.matrix().isScalar()) {
            return Matrix.EMPTY;
        }
        call.charge((long) order * Math.max(1, slices.matrix().size()));
        return slices.map(values -> differences(values, order), false);
    }

    private static double[] differences(double[] values, int order) {
        int length = values.length;
        for (int pass = 0; pass < order && length > 0; pass++) {
            length--;
            for (int i = 0; i < length; i++) {
                values[i] = values[i + 1] - values[i];
            }
        }
        return Arrays.copyOf(values, length);
    }

    /** {@code trapz(y)} or {@code trapz(x, y)}, where x is the points or their spacing. */
    private static Value integrate(Call call, boolean cumulative) {
        call.expect(1, 2);
        Matrix y = call.matrix(call.count() - 1);
        Slices slices = Slices.of(y, y.rows() != 1, call);
        double[] x = call.count() == 2 ? call.vector(0) : new double[] {1};
        if (x.length != 1 && x.length != slices.length()) {
            throw call.error("x has " + x.length + " points, but y has " + slices.length() + ".");
        }
        if (cumulative) {
            return slices.map(values -> running(trapezoids(x, values), Double::sum), false);
        }
        return slices.reduce(values -> sum(trapezoids(x, values)));
    }

    private static double[] trapezoids(double[] x, double[] y) {
        double[] areas = new double[y.length];
        for (int i = 1; i < y.length; i++) {
            double width = x.length == 1 ? x[0] : x[i] - x[i - 1];
            areas[i] = width * (y[i - 1] + y[i]) / 2;
        }
        return areas;
    }

    private static Value dot(Call call) {
        call.expect(2);
        double[] a = call.vector(0);
        double[] b = call.vector(1);
        if (a.length != b.length) {
            throw call.error("the vectors must be equally long.");
        }
        call.charge(a.length);
        return Value.of(LinearAlgebra.dot(a, b, 0));
    }

    private static Value norm(Call call) {
        call.expect(1);
        double[] values = call.vector(0);
        call.charge(values.length);
        return Value.of(Arrays.stream(values).reduce(0, Math::hypot));
    }
}
