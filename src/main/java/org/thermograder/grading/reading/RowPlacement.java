package org.thermograder.grading.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.thermograder.sheets.Sheet.Row;
import org.thermograder.units.UnreadableException;

/**
 * Which of a student's rows answers each row of the task.
 *
 * @param rows by the task's row, counted from 0
 * @param unused how many of the student's rows the task does not ask for
 */
record RowPlacement(SortedMap<Integer, Row> rows, int unused) {

    private record Keyed(Row row, RowKeys.Match match) {}

    /** Places rows by their key. A row of another key is passed over only when no row is missing, as it may be a slip. */
    static RowPlacement byKey(Layout layout, TableSource key, RowKeys keys) throws UnreadableException {
        List<Keyed> keyed = new ArrayList<>();
        List<Row> strays = new ArrayList<>();
        for (Row row : layout.body().rows()) {
            Optional<RowKeys.Match> match = keys.match(row.cell(key.column()), key.unit());
            if (match.isPresent()) {
                keyed.add(new Keyed(row, match.get()));
            } else if (layout.answers().stream().anyMatch(source -> Grid.isNumeric(row.cell(source.column())))) {
                strays.add(row);
            }
        }
        keyed.sort(Comparator.comparingDouble(each -> each.match().distance()));
        SortedMap<Integer, Row> placed = new TreeMap<>();
        for (Keyed each : keyed) {
            int[] fitting = IntStream.range(0, keys.size())
                    .filter(i -> keys.get(i) == each.match().key())
                    .toArray();
            int free = IntStream.of(fitting)
                    .filter(i -> !placed.containsKey(i))
                    .findFirst()
                    .orElse(-1);
            if (free >= 0) {
                placed.put(free, each.row());
            } else {
                requireNoRival(each.row(), fitting[0], placed, layout, keys);
            }
        }
        if (!strays.isEmpty() && placed.size() < keys.size()) {
            int missing = IntStream.range(0, keys.size())
                    .filter(i -> !placed.containsKey(i))
                    .findFirst()
                    .orElseThrow();
            throw new UnreadableException(layout.body().place(strays.get(0)) + " has "
                    + key.field().name() + " = "
                    + UnreadableException.quote(strays.get(0).cell(key.column()))
                    + ", which is not a row of this table. There is no row yet for " + keys.describe(missing) + ".");
        }
        return new RowPlacement(placed, strays.size() + keyed.size() - placed.size());
    }

    private static void requireNoRival(Row row, int index, Map<Integer, Row> placed, Layout layout, RowKeys keys)
            throws UnreadableException {
        Row holder = placed.getOrDefault(index, row);
        if (!holder.cells().equals(row.cells())) {
            throw new UnreadableException(
                    layout.body().place(row) + " is a second row for " + keys.describe(index) + ". Keep just one.");
        }
    }

    /**
     * Places rows in the order given.
     *
     * @param iteration whether the rows are steps, so that a short table is the first few of them
     * @param lines how many lines the text has, blank ones included
     */
    static RowPlacement byOrder(Layout layout, TableField key, int wanted, boolean iteration, long lines)
            throws UnreadableException {
        List<Row> rows = new ArrayList<>(layout.body().rows());
        while (rows.size() > wanted && !Grid.isData(rows.get(rows.size() - 1))) {
            rows.remove(rows.size() - 1);
        }
        // With one line for each row, a blank line is a row left blank.
        boolean lineByLine = rows.size() < wanted
                && !layout.body().turned()
                && lines - layout.headerLine() == wanted
                && layout.headerLine() > 0;
        if (rows.size() != wanted && !rows.isEmpty() && !lineByLine && !iteration) {
            throw new UnreadableException("This has " + rows.size() + " rows of values, but the table has " + wanted
                    + ". Add a column " + key.name() + " to say which row is which.");
        }
        SortedMap<Integer, Row> placed = new TreeMap<>();
        for (int i = 0; i < Math.min(wanted, rows.size()); i++) {
            placed.put(lineByLine ? rows.get(i).line() - layout.headerLine() - 1 : i, rows.get(i));
        }
        return new RowPlacement(placed, rows.size() - placed.size());
    }
}
