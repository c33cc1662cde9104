package org.thermograder.assignment;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thermograder.script.values.Value;
import org.thermograder.units.Numbers;

/** Shows a script's values, to people and as JSON. */
public final class ValuePrinter {
    private static final int FIGURES = 8;

    private ValuePrinter() {}

    /** Maps, lists, text and numbers, with null for what JSON has no number for. */
    public static @Nullable Object plain(Value value) {
        if (value instanceof Value.Text text) {
            return text.text();
        }
        if (value instanceof Value.Cells cells) {
            return cells.items().stream().map(ValuePrinter::plain).toList();
        }
        if (value instanceof Value.Matrix matrix) {
            if (matrix.isScalar()) {
                return finite(matrix.get(0));
            }
            List<List<Double>> rows = rows(matrix).stream()
                    .map(row ->
                            Arrays.stream(row).mapToObj(ValuePrinter::finite).toList())
                    .toList();
            return matrix.isVector() ? rows.stream().flatMap(List::stream).toList() : rows;
        }
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        fields(value).forEach((name, field) -> object.put(name, plain(field)));
        return object;
    }

    /** One line for a value, or one for each of its fields. */
    public static void print(String name, Value value, PrintWriter out) {
        if (value instanceof Value.Struct || value instanceof Value.Handle) {
            fields(value).forEach((field, inner) -> print(name + "." + field, inner, out));
        } else {
            out.println(name + " = " + text(value));
        }
    }

    private static String text(Value value) {
        if (value instanceof Value.Text text) {
            return "'" + text.text() + "'";
        }
        if (value instanceof Value.Cells cells) {
            return cells.items().stream().map(ValuePrinter::text).collect(Collectors.joining(", ", "{", "}"));
        }
        if (!(value instanceof Value.Matrix matrix)) {
            return value.describe();
        }
        String numbers = rows(matrix).stream()
                .map(row -> Arrays.stream(row)
                        .mapToObj(number -> Numbers.format(number, FIGURES))
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining("; "));
        return matrix.isScalar() ? numbers : "[" + numbers + "]";
    }

    private static List<double[]> rows(Value.Matrix matrix) {
        return IntStream.range(0, matrix.size() == 0 ? 0 : matrix.rows())
                .mapToObj(row -> IntStream.range(0, matrix.columns())
                        .mapToDouble(column -> matrix.get(row, column))
                        .toArray())
                .toList();
    }

    private static Map<String, Value> fields(Value value) {
        return value instanceof Value.Handle handle ? handle.fields() : ((Value.Struct) value).fields();
    }

    private static @Nullable Double finite(double number) {
        return Double.isFinite(number) ? number : null;
    }
}
