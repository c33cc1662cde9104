package org.thermograder.attempts.forms;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.thermograder.assignment.Variant;
import org.thermograder.assignment.tasks.TableTask;
import org.thermograder.grading.reading.StudentTable;
import org.thermograder.grading.reading.TableReader;
import org.thermograder.units.Numbers;
import org.thermograder.units.UnreadableException;
import org.thermograder.web.Inputs;

/** A table's answer as the inputs of a grid, and back. The answer is tab-separated text under a header. */
public final class Grids {
    private Grids() {}

    public static String inputName(TableTask table, int row, int column) {
        return "cell:" + table.name() + ":" + row + ":" + column;
    }

    /** "" if every cell is blank. */
    static String text(Variant variant, TableTask table, UnaryOperator<@Nullable String> inputs) {
        List<Double> keys = variant.rowKeys(table);
        StringBuilder text = new StringBuilder(header(table));
        boolean blank = true;
        for (int row = 0; row < keys.size(); row++) {
            text.append('\n').append(Numbers.exact(keys.get(row)));
            for (int column = 0; column < table.columns().size(); column++) {
                String cell = Inputs.tidy(inputs.apply(inputName(table, row, column)));
                blank &= cell.isEmpty();
                text.append('\t').append(cell);
            }
        }
        return blank ? "" : text.toString();
    }

    /** By input name: as typed if the text came from the grid, and otherwise the values that we read in it. */
    static Map<String, String> cells(Variant variant, TableTask table, String text) throws UnreadableException {
        Map<String, String> typed = new LinkedHashMap<>();
        List<String> lines = text.lines().skip(1).toList();
        for (int row = 0; row < lines.size(); row++) {
            String[] cells = lines.get(row).split("\t", table.columns().size() + 1);
            for (int column = 1; column < cells.length; column++) {
                typed.put(inputName(table, row, column - 1), cells[column]);
            }
        }
        return text(variant, table, typed::get).equals(text) ? typed : values(variant, table, text);
    }

    /** None if the text cannot be read. */
    public static Map<String, String> readableCells(Variant variant, TableTask table, String text) {
        try {
            return cells(variant, table, text);
        } catch (UnreadableException e) {
            return Map.of();
        }
    }

    private static Map<String, String> values(Variant variant, TableTask table, String text)
            throws UnreadableException {
        StudentTable read = TableReader.read(variant, table, text);
        Map<String, String> cells = new LinkedHashMap<>();
        for (int row = 0; row < variant.rowKeys(table).size(); row++) {
            for (int column = 0; column < table.columns().size(); column++) {
                OptionalDouble value =
                        read.value(row, table.columns().get(column).name());
                cells.put(inputName(table, row, column), value.isPresent() ? Numbers.format(value.getAsDouble()) : "");
            }
        }
        return cells;
    }

    private static String header(TableTask table) {
        return table.rows().name() + "\t"
                + table.columns().stream().map(TableTask.Column::name).collect(Collectors.joining("\t"));
    }
}
