package org.thermograder.explorer.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thermograder.units.Numbers;

/**
 * A table of a view. A cell is a number, text, or null where there is no value.
 *
 * @param folded whether a page shows it only on request
 */
public record Table(String id, String title, List<String> columns, List<List<@Nullable Object>> rows, boolean folded) {
    private static final int KEPT_FIGURES = 12;
    private static final int PRINTED_FIGURES = 7;

    /** A value that is not finite becomes an empty cell. */
    public static Table of(String id, String title, List<String> columns, List<List<Object>> rows) {
        List<List<@Nullable Object>> cleaned = new ArrayList<>();
        for (List<Object> row : rows) {
            List<@Nullable Object> cells = new ArrayList<>();
            row.forEach(cell -> cells.add(cleaned(cell)));
            cleaned.add(Collections.unmodifiableList(cells));
        }
        return new Table(id, title, List.copyOf(columns), Collections.unmodifiableList(cleaned), false);
    }

    public Table fold() {
        return new Table(id, title, columns, rows, true);
    }

    /** The header and the rows, for a file. */
    public List<List<?>> withHeader() {
        List<List<?>> all = new ArrayList<>(List.of(columns));
        all.addAll(rows);
        return all;
    }

    /** The rows as a page prints them. */
    public List<List<String>> printedRows() {
        return rows.stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(i -> print(row.get(i)))
                        .toList())
                .toList();
    }

    /** Drops the last digits of a double, which are noise. */
    public static double round(double value) {
        if (value == 0) {
            return 0;
        }
        double decimals = KEPT_FIGURES - 1 - Math.floor(Math.log10(Math.abs(value)));
        // Powers of ten are exact only up to 1e22.
        double scale = Math.pow(10, decimals);
        return decimals >= 0 && decimals <= 22 ? Math.rint(value * scale) / scale : value;
    }

    private static @Nullable Object cleaned(Object cell) {
        if (cell instanceof Double number) {
            return Double.isFinite(number) ? round(number) : null;
        }
        return cell;
    }

    private static String print(@Nullable Object cell) {
        return cell instanceof Double number ? Numbers.format(number, PRINTED_FIGURES) : Objects.toString(cell, "");
    }
}
