package org.thermograder.sandbox;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thermograder.script.values.Value;

/**
 * A case's input as the script language writes it: {@code 90}, {@code [1 2; 3 4]}, {@code 'PR'} or {@code {1, 'a'}}.
 * A {@link Program} of any language is stored with these, so the form must not change.
 */
public final class Literals {
    private final String text;
    private int position;

    private Literals(String text) {
        this.text = text;
    }

    /** The value must be a matrix, a text, or a cell array of those. */
    public static String write(Value value, DoubleFunction<String> format) {
        if (value instanceof Value.Matrix matrix) {
            String rows = IntStream.range(0, matrix.size() == 0 ? 0 : matrix.rows())
                    .mapToObj(row -> IntStream.range(0, matrix.columns())
                            .mapToObj(column -> format.apply(matrix.get(row, column)))
                            .collect(Collectors.joining(" ")))
                    .collect(Collectors.joining("; "));
            return matrix.isScalar() ? rows : "[" + rows + "]";
        }
        if (value instanceof Value.Cells cells) {
            return cells.items().stream().map(item -> write(item, format)).collect(Collectors.joining(", ", "{", "}"));
        }
        return "'" + ((Value.Text) value).text().replace("'", "''") + "'";
    }

    /** Reads what {@link #write} wrote. */
    static Value read(String literal) {
        return new Literals(literal).value();
    }

    private Value value() {
        if (skip("{")) {
            List<Value> items = new ArrayList<>();
            while (!skip("}")) {
                items.add(value());
                skip(", ");
            }
            return new Value.Cells(items);
        }
        if (skip("'")) {
            List<String> pieces = new ArrayList<>();
            do {
                pieces.add(upTo("'"));
                skip("'");
            } while (skip("'"));
            return Value.of(String.join("'", pieces));
        }
        if (skip("[")) {
            Value matrix = matrix(upTo("]"));
            skip("]");
            return matrix;
        }
        return matrix(upTo(",}"), 1);
    }

    private static Value matrix(String numbers) {
        return numbers.isEmpty() ? Value.Matrix.EMPTY : matrix(numbers, numbers.split(";", -1).length);
    }

    private static Value matrix(String numbers, int rows) {
        String[] byRow = numbers.replace("Inf", "Infinity").split(";? ", -1);
        int columns = byRow.length / rows;
        return new Value.Matrix(
                rows,
                columns,
                IntStream.range(0, byRow.length)
                        .mapToDouble(i -> Double.parseDouble(byRow[i % rows * columns + i / rows]))
                        .toArray());
    }

    private boolean skip(String expected) {
        boolean found = text.startsWith(expected, position);
        position += found ? expected.length() : 0;
        return found;
    }

    private String upTo(String stops) {
        int start = position;
        while (position < text.length() && stops.indexOf(text.charAt(position)) < 0) {
            position++;
        }
        return text.substring(start, position);
    }
}
