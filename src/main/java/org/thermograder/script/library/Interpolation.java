package org.thermograder.script.library;

import java.util.Arrays;
import java.util.List;
import org.thermograder.script.values.Value;
import org.thermograder.script.values.Value.Matrix;

/** {@code interp1(x, y, at)}, then optionally a method, then optionally {@code 'extrap'} or a value for outside. */
final class Interpolation {
    private static final List<String> METHODS = List.of("linear", "nearest", "previous", "next");
    private static final long SEARCH_COST = 16;

    private final double[] x;
    private final double[] y;
    private final String method;

    private Interpolation(double[] x, double[] y, String method) {
        int[] order = Ordering.order(x, false).toArray();
        this.x = Arrays.stream(order).mapToDouble(i -> x[i]).toArray();
        this.y = Arrays.stream(order).mapToDouble(i -> y[i]).toArray();
        this.method = method;
    }

    static Value interp1(Call call) {
        call.expect(3, 5);
        double[] x = call.vector(0);
        double[] y = call.vector(1);
        Matrix queries = call.matrix(2);
        if (x.length != y.length || x.length < 2) {
            throw call.error("x and y need the same number of points, at least 2, but have " + x.length + " and "
                    + y.length + ".");
        }
        call.charge(SEARCH_COST * (x.length + queries.size()));
        Interpolation table = new Interpolation(x, y, call.count() > 3 ? call.option(3, METHODS) : "linear");
        if (!table.isUsable()) {
            throw call.error("the x points must be finite and all different.");
        }
        if (call.isText(4)) {
            call.option(4, List.of("extrap"));
            return queries.map(table::at);
        }
        double outside = call.count() == 5 ? call.number(4) : Double.NaN;
        if (call.count() < 5 && Arrays.stream(queries.toArray()).anyMatch(table::isOutside)) {
            call.warn("outside-table", "interp1 gives NaN for a point outside its table.");
        }
        return queries.map(query -> table.isOutside(query) ? outside : table.at(query));
    }

    private boolean isUsable() {
        for (int i = 0; i < x.length; i++) {
            if (!Double.isFinite(x[i]) || (i > 0 && x[i] == x[i - 1])) {
                return false;
            }
        }
        return true;
    }

    private boolean isOutside(double query) {
        return query < x[0] || query > x[x.length - 1];
    }

    private double at(double query) {
        if (Double.isNaN(query)) {
            return query;
        }
        int found = Arrays.binarySearch(x, query);
        int left = Math.max(0, Math.min(x.length - 2, found >= 0 ? found : -found - 2));
        if (query == x[left] || query == x[left + 1]) {
            return query == x[left] ? y[left] : y[left + 1];
        }
        double fraction = (query - x[left]) / (x[left + 1] - x[left]);
        return switch (method) {
            case "nearest" -> y[fraction < 0.5 ? left : left + 1];
            case "previous" -> fraction < 0 ? Double.NaN : y[fraction > 1 ? left + 1 : left];
            case "next" -> fraction > 1 ? Double.NaN : y[fraction < 0 ? left : left + 1];
            default -> y[left] + fraction * (y[left + 1] - y[left]);
        };
    }
}
