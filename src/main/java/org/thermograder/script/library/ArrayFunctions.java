package org.thermograder.script.library;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.thermograder.script.values.LinearAlgebra;
import org.thermograder.script.values.Operator;
import org.thermograder.script.values.Subscript;
import org.thermograder.script.values.Value;
import org.thermograder.script.values.Value.Matrix;

/** The functions that make, measure, rearrange and compare arrays. */
final class ArrayFunctions {
    private ArrayFunctions() {}

    static void addTo(Map<String, ScriptFunction> functions) {
        functions.put("zeros", call -> filled(call, 0));
        functions.put("ones", call -> filled(call, 1));
        functions.put("true", call -> filled(call, 1).asLogical(true));
        functions.put("false", call -> filled(call, 0).asLogical(true));
        for (String name : List.of("NaN", "nan")) {
            functions.put(name, call -> filled(call, Double.NaN));
        }
        for (String name : List.of("Inf", "inf")) {
            functions.put(name, call -> filled(call, Double.POSITIVE_INFINITY));
        }
        functions.put("linspace", call -> Ranges.linspace(call, 100));
        functions.put("logspace", call -> Ranges.linspace(call, 50).map(x -> Math.pow(10, x)));
        functions.put("numel", call -> Value.of(count(call)));
        functions.put("isempty", call -> Value.of(call.isText(0) ? call.text(0).isEmpty() : count(call) == 0));
        functions.put("length", ArrayFunctions::length);
        functions.put("size", ArrayFunctions::size);
        functions.put("reshape", ArrayFunctions::reshape);
        functions.put("repmat", ArrayFunctions::repmat);
        functions.put("transpose", call -> LinearAlgebra.transpose(onlyMatrix(call), call.budget()));
        functions.put("flip", call -> Slices.along(call, 1).map(ArrayFunctions::reversed, true));
        functions.put("flipud", call -> Slices.of(onlyMatrix(call), true, call).map(ArrayFunctions::reversed, true));
        functions.put("fliplr", call -> Slices.of(onlyMatrix(call), false, call).map(ArrayFunctions::reversed, true));
        functions.put("find", ArrayFunctions::find);
        functions.put("strcmp", call -> compareTexts(call, String::equals));
        functions.put("strcmpi", call -> compareTexts(call, String::equalsIgnoreCase));
    }

    private static Matrix onlyMatrix(Call call) {
        call.expect(1);
        return call.matrix(0);
    }

    private static Matrix filled(Call call, double value) {
        int[] shape = shape(call, 0);
        double[] data = call.budget().allocate(shape[0], shape[1]);
        Arrays.fill(data, value);
        return new Matrix(shape[0], shape[1], data, false);
    }

    /** Rows and columns, given from argument {@code first} on as nothing, {@code n}, {@code m, n} or {@code [m n]}. */
    private static int[] shape(Call call, int first) {
        call.expect(first, first + 2);
        if (call.count() == first) {
            return new int[] {1, 1};
        }
        if (call.count() == first + 1 && call.matrix(first).size() == 2) {
            Matrix pair = call.matrix(first);
            return shape(call.withArguments(List.of(Value.of(pair.get(0)), Value.of(pair.get(1)))), 0);
        }
        return new int[] {Math.max(0, call.integer(first)), Math.max(0, call.integer(call.count() - 1))};
    }

    private static int count(Call call) {
        call.expect(1);
        return call.value(0) instanceof Value.Cells cells
                ? cells.items().size()
                : call.matrix(0).size();
    }

    private static Value length(Call call) {
        int count = count(call);
        boolean filled = count > 0 && call.value(0) instanceof Matrix;
        return Value.of(filled ? Math.max(call.matrix(0).rows(), call.matrix(0).columns()) : count);
    }

    private static Value size(Call call) {
        call.expect(1, 2);
        Matrix matrix = call.matrix(0);
        if (call.count() == 2) {
            return Value.of(Slices.isDown(call, 1) ? matrix.rows() : matrix.columns());
        }
        if (call.results() == 1) {
            return Value.row(matrix.rows(), matrix.columns());
        }
        call.alsoReturn(Value.of(matrix.columns()));
        return Value.of(matrix.rows());
    }

    private static Value reshape(Call call) {
        call.expect(2, 3);
        Matrix matrix = call.matrix(0);
        int[] shape;
        if (call.count() == 3 && call.matrix(1).size() == 0) {
            shape = new int[] {matrix.size() / Math.max(1, call.integer(2)), call.integer(2)};
        } else if (call.count() == 3 && call.matrix(2).size() == 0) {
            shape = new int[] {call.integer(1), matrix.size() / Math.max(1, call.integer(1))};
        } else {
            shape = shape(call, 1);
        }
        if (shape[0] < 0 || shape[1] < 0 || (long) shape[0] * shape[1] != matrix.size()) {
            throw call.error(matrix.size() + " elements do not fill " + shape[0] + "×" + shape[1] + ".");
        }
        call.budget().requireSize(shape[0], shape[1]);
        return matrix.reshaped(shape[0], shape[1]);
    }

    private static Value repmat(Call call) {
        call.expect(2, 3);
        Matrix tile = call.matrix(0);
        int[] times = shape(call, 1);
        double[] data = call.budget().allocate((long) tile.rows() * times[0], (long) tile.columns() * times[1]);
        int rows = tile.rows() * times[0];
        for (int i = 0; i < data.length; i++) {
            data[i] = tile.get(i % rows % tile.rows(), i / rows % tile.columns());
        }
        return new Matrix(rows, tile.columns() * times[1], data, tile.isLogical());
    }

    private static double[] reversed(double[] values) {
        double[] result = new double[values.length];
        Arrays.setAll(result, i -> values[values.length - 1 - i]);
        return result;
    }

    private static Value find(Call call) {
        call.expect(1, 3);
        call.charge(call.matrix(0).size());
        Subscript found = Subscript.where(call.matrix(0));
        int wanted = call.count() > 1 ? call.integer(1) : Integer.MAX_VALUE;
        if (wanted < 1) {
            throw call.error("argument 2 must be at least 1.");
        }
        double[] places = new double[Math.min(wanted, found.count())];
        boolean last =
                call.count() == 3 && call.option(2, List.of("first", "last")).equals("last");
        int skipped = last ? found.count() - places.length : 0;
        Arrays.setAll(places, i -> found.position(skipped + i) + 1);
        if (places.length == found.count()) {
            return new Matrix(found.rows(), found.columns(), places);
        }
        return found.rows() == 1 ? Value.row(places) : Value.column(places);
    }

    private static Value compareTexts(Call call, BiPredicate<String, String> same) {
        call.expect(2);
        List<Value> left = items(call.value(0));
        List<Value> right = items(call.value(1));
        int count = left.size() == 1 ? right.size() : left.size();
        if (right.size() != count && right.size() != 1) {
            throw call.error("the two cell arrays must be equally long.");
        }
        double[] result = call.budget().allocate(1, count);
        for (int i = 0; i < count; i++) {
            if (left.get(i % left.size()) instanceof Value.Text a
                    && right.get(i % right.size()) instanceof Value.Text b) {
                call.charge(a.text().length());
                result[i] = Operator.bit(same.test(a.text(), b.text()));
            }
        }
        return new Matrix(1, count, result, true);
    }

    private static List<Value> items(Value value) {
        return value instanceof Value.Cells cells ? cells.items() : List.of(value);
    }
}
