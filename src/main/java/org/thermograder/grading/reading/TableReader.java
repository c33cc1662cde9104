package org.thermograder.grading.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.thermograder.assignment.Variant;
import org.thermograder.assignment.tasks.TableTask;
import org.thermograder.sheets.Sheet;
import org.thermograder.sheets.Sheet.Row;
import org.thermograder.sheets.SheetException;
import org.thermograder.sheets.Sheets;
import org.thermograder.units.DecimalMark;
import org.thermograder.units.QuantityReader;
import org.thermograder.units.Unit;
import org.thermograder.units.UnreadableException;

/** Reads a table as a student typed, pasted or uploaded it. Where two readings are possible, it asks. */
public final class TableReader {
    /** The longest table accepted, in characters. */
    public static final int MAX_LENGTH = 200_000;

    private static final int MAX_ROWS = 2_000;
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[+-]?\\d++,\\d++(?:[eE][+-]?\\d++)?");

    private final TableTask task;
    private final List<TableField> fields;
    private final OptionalDouble molarMass;
    private final RowKeys keys;

    private TableReader(Variant variant, TableTask task) {
        this.task = task;
        this.fields = TableField.of(task);
        this.molarMass = variant.molarMass();
        this.keys = new RowKeys(fields.get(0), variant.rowKeys(task), molarMass);
    }

    public static StudentTable read(Variant variant, TableTask task, String text) throws UnreadableException {
        return new TableReader(variant, task).read(text);
    }

    /** An uploaded file as the text of an answer. Of several worksheets, it takes the one that fits the task. */
    public static String textOf(Variant variant, TableTask task, byte[] upload) throws UnreadableException {
        try {
            return withinLimit(
                    Sheets.isWorkbook(upload)
                            ? Sheets.read(
                                    upload,
                                    sheets -> new TableReader(variant, task)
                                            .choose(sheets)
                                            .toText())
                            : Sheets.text(upload));
        } catch (SheetException e) {
            throw new UnreadableException(e.getMessage());
        }
    }

    private Sheet choose(List<Sheet> sheets) throws UnreadableException {
        List<Sheet> fitting =
                sheets.size() == 1 ? sheets : sheets.stream().filter(this::fits).toList();
        if (fitting.size() > 1) {
            throw new UnreadableException(
                    "The worksheets " + UnreadableException.quote(fitting.get(0).name()) + " and "
                            + UnreadableException.quote(fitting.get(1).name())
                            + " could both be this table. Paste the one you mean.");
        }
        return fitting.isEmpty() ? sheets.get(0) : fitting.get(0);
    }

    private boolean fits(Sheet sheet) {
        try {
            return read(sheet.toText()).filledCells() > 0;
        } catch (UnreadableException e) {
            return false;
        }
    }

    private StudentTable read(String text) throws UnreadableException {
        Grid grid = Grid.of(parse(text));
        if (grid.rows().size() > MAX_ROWS) {
            throw new UnreadableException("A table can have at most " + MAX_ROWS + " rows.");
        }
        if (grid.rows().isEmpty()) {
            return new StudentTable(Map.of(), "an empty table");
        }
        Layout layout = new LayoutFinder(fields, keys, molarMass).find(grid);
        Remarks remarks = new Remarks(layout, molarMass);
        remarks.requireNoOtherUnit(grid);
        remarks.requireNoOtherUnit(Grid.ofComments(text));
        Optional<TableSource> key = layout.key();
        RowPlacement placement = key.isPresent()
                ? RowPlacement.byKey(layout, key.get(), keys)
                : RowPlacement.byOrder(
                        layout,
                        fields.get(0),
                        keys.size(),
                        task.iteration(),
                        text.lines().count());
        DecimalMark mark = decimalMark(layout);
        Map<String, double[]> columns = new HashMap<>();
        for (TableSource source : layout.answers()) {
            columns.put(source.field().name(), cells(source, placement, mark));
        }
        return new StudentTable(columns, summary(layout, placement, StudentTable.countFilled(columns)));
    }

    /** Refuses a text that is too long to be a table, before anything is made of it. */
    public static String withinLimit(String text) throws UnreadableException {
        if (text.length() > MAX_LENGTH) {
            throw new UnreadableException("A table can have at most " + MAX_LENGTH + " characters.");
        }
        return text;
    }

    private Sheet parse(String text) throws UnreadableException {
        withinLimit(text);
        try {
            return Sheets.parse(isOneColumnWithDecimalCommas(text) ? text.replaceAll("(?m)$", "\t") : text);
        } catch (SheetException e) {
            throw new UnreadableException(e.getMessage());
        }
    }

    /** Lines such as "0,41" are one column, unless what comes before their commas is the row keys. */
    private boolean isOneColumnWithDecimalCommas(String text) {
        List<String> lines = text.lines()
                .filter(line -> line.contains(","))
                .map(String::strip)
                .toList();
        if (lines.isEmpty() || lines.size() > MAX_ROWS || !lines.stream().allMatch(DECIMAL_COMMA.asMatchPredicate())) {
            return false;
        }
        List<String> wholeParts =
                lines.stream().map(line -> line.substring(0, line.indexOf(','))).toList();
        Unit keyUnit = fields.get(0).unit();
        return keys.countFound(wholeParts, keyUnit) < lines.size();
    }

    /** The page writes the row keys, so a point in one of them says nothing about the student's habit. */
    private static DecimalMark decimalMark(Layout layout) {
        List<String> evidence = new ArrayList<>();
        for (TableSource source : layout.sources()) {
            layout.body().column(source.column()).stream()
                    .filter(cell -> !source.field().isKey() || cell.contains(","))
                    .forEach(evidence::add);
        }
        return DecimalMark.usedIn(evidence);
    }

    private double[] cells(TableSource source, RowPlacement placement, DecimalMark mark) throws UnreadableException {
        double[] values = new double[keys.size()];
        Arrays.fill(values, Double.NaN);
        for (Map.Entry<Integer, Row> placed : placement.rows().entrySet()) {
            String cell = placed.getValue().cell(source.column());
            try {
                if (!Grid.isBlank(cell)) {
                    values[placed.getKey()] = QuantityReader.read(
                                    cell, source.field().unit(), molarMass, source.unit(), mark)
                            .value();
                }
            } catch (UnreadableException e) {
                throw new UnreadableException(
                        source.field().name() + " at " + keys.describe(placed.getKey()) + ": " + e.getMessage());
            }
        }
        return values;
    }

    private String summary(Layout layout, RowPlacement placement, int filled) {
        List<String> parts = new ArrayList<>();
        parts.add(filled + " of " + keys.size() * task.columns().size() + " cells");
        parts.add("columns "
                + String.join(
                        ", ",
                        layout.sources().stream().map(TableSource::describe).toList()));
        if (!layout.unused().isEmpty()) {
            parts.add("not used: " + String.join(", ", layout.unused()));
        }
        if (placement.unused() > 0) {
            parts.add(placement.unused() + (placement.unused() == 1 ? " other row" : " other rows") + " not used");
        }
        return String.join("; ", parts);
    }
}
