package org.thermograder.script.library;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.thermograder.script.values.Operator;
import org.thermograder.script.values.Value;
import org.thermograder.script.values.Value.Matrix;

/** min, max, sort and unique. As in MATLAB, min and max skip NaN, and sort counts it as the largest value. */
final class Ordering {
    /** About the number of comparisons for each element in sorting the longest vector allowed. */
    private static final long SORT_COST = 16;

    private Ordering() {}

    static void addTo(Map<String, ScriptFunction> functions) {
        functions.put("min", call -> extreme(call, -1));
        functions.put("max", call -> extreme(call, 1));
        functions.put("sort", Ordering::sort);
        functions.put("unique", Ordering::unique);
    }

    private static Value extreme(Call call, int direction) {
        if (call.count() == 2) {
            return Operator.elementwise(
                    call.matrix(0), call.matrix(1), (a, b) -> beats(b, a, direction) ? b : a, call.budget());
        }
        Slices slices = Slices.along(call, 2);
        if (call.count() == 3 && call.matrix(1).size() != 0) {
            throw call.error("with a dimension, argument 2 must be [].");
        }
        if (slices.length() == 0) {
            call.alsoReturn(slices.matrix());
            return slices.matrix();
        }
        if (call.results() > 1) {
            call.alsoReturn(slices.reduce(values -> best(values, direction) + 1));
        }
        return slices.map(values -> new double[] {values[best(values, direction)]}, true);
    }

    private static int best(double[] values, int direction) {
        int best = 0;
        for (int i = 1; i < values.length; i++) {
            if (beats(values[i], values[best], direction)) {
                best = i;
            }
        }
        return best;
    }

    private static boolean beats(double challenger, double holder, int direction) {
        return direction * challenger > direction * holder || (Double.isNaN(holder) && !Double.isNaN(challenger));
    }

    private static Value sort(Call call) {
        call.expect(1, 3);
        int last = call.count() - 1;
        boolean directed = last > 0 && call.isText(last);
        boolean descending =
                directed && call.option(last, List.of("ascend", "descend")).equals("descend");
        Slices slices =
                Slices.along(directed ? call.withArguments(call.arguments().subList(0, last)) : call, 1);
        call.charge(SORT_COST * slices.matrix().size());
        if (call.results() > 1) {
            call.alsoReturn(slices.map(
                    values -> order(values, descending).mapToDouble(i -> i + 1).toArray(), false));
        }
        return slices.map(
                values -> order(values, descending).mapToDouble(i -> values[i]).toArray(), true);
    }

    /** The positions of the values in sorted order; equal values keep their order. */
    static IntStream order(double[] values, boolean descending) {
        // Adding zero makes -0 equal to 0.
        Comparator<Integer> ascending = Comparator.comparingDouble(i -> values[i] + 0.0);
        return IntStream.range(0, values.length)
                .boxed()
                .sorted(descending ? ascending.reversed() : ascending)
                .mapToInt(Integer::intValue);
    }

    private static Value unique(Call call) {
        call.expect(1);
        Matrix matrix = call.matrix(0);
        call.charge(SORT_COST * matrix.size());
        double[] sorted = matrix.toArray();
        Arrays.sort(sorted);
        double[] distinct = IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
                .mapToDouble(i -> sorted[i])
                .toArray();
        return matrix.rows() == 1 ? Value.row(distinct) : Value.column(distinct);
    }
}
