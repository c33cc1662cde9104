package org.thermograder.script.library;

import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.thermograder.script.values.Value.Matrix;

/** A matrix seen as its columns ({@code down}) or as its rows, which is how sum, max, sort and their kin work. */
record Slices(Matrix matrix, boolean down) {

    static Slices of(Matrix matrix, boolean down, Call call) {
        call.charge((long) matrix.size() + matrix.rows() + matrix.columns());
        return new Slices(matrix, down);
    }

    /** Slices argument 1 along the dimension in the last argument, or else along the first that is not 1. */
    static Slices along(Call call, int dimensionArgument) {
        call.expect(1, dimensionArgument + 1);
        Matrix matrix = call.matrix(0);
        if (call.count() <= dimensionArgument) {
            return of(matrix, matrix.rows() != 1, call);
        }
        if (call.isText(dimensionArgument) && call.text(dimensionArgument).equals("all")) {
            return of(matrix.reshaped(matrix.size(), 1), true, call);
        }
        return of(matrix, isDown(call, dimensionArgument), call);
    }

    static boolean isDown(Call call, int dimensionArgument) {
        int dimension = call.integer(dimensionArgument);
        if (dimension != 1 && dimension != 2) {
            throw call.error("the dimension must be 1 or 2.");
        }
        return dimension == 1;
    }

    int length() {
        return down ? matrix.rows() : matrix.columns();
    }

    /** One number from each slice. */
    Matrix reduce(ToDoubleFunction<double[]> function) {
        return map(slice -> new double[] {function.applyAsDouble(slice)}, false);
    }

    /** A new slice from each slice. They must all come out equally long. */
    Matrix map(UnaryOperator<double[]> function, boolean keepLogical) {
        int count = down ? matrix.columns() : matrix.rows();
        double[] first = function.apply(count == 0 ? new double[length()] : slice(0));
        double[] result = new double[count * first.length];
        for (int s = 0; s < count; s++) {
            double[] mapped = s == 0 ? first : function.apply(slice(s));
            for (int i = 0; i < mapped.length; i++) {
                result[down ? s * mapped.length + i : i * count + s] = mapped[i];
            }
        }
        boolean logical = keepLogical && matrix.isLogical();
        return down
                ? new Matrix(first.length, count, result, logical)
                : new Matrix(count, first.length, result, logical);
    }

    private double[] slice(int index) {
        double[] slice = new double[length()];
        for (int i = 0; i < slice.length; i++) {
            slice[i] = down ? matrix.get(i, index) : matrix.get(index, i);
        }
        return slice;
    }
}
