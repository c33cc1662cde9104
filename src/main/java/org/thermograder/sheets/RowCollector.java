package org.thermograder.sheets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gathers the rows of a file's sheets, and refuses the file as soon as it passes a limit. */
final class RowCollector {
    private static final int MAX_CELLS = 2_000_000;
    private static final int MAX_CHARACTERS = 2 * Sheets.MAX_BYTES;

    /** Each cell that is kept on its own takes some 50 bytes beside its characters. */
    private static final int MAX_OWN_CELLS = 400_000;

    /** A gradebook repeats a few scores, so its cells can share them. */
    private static final int MOST_SHARED = 50_000;

    private final Map<String, String> shared = new HashMap<>();
    private int ownCells;
    private final List<Sheet.Row> rows = new ArrayList<>();
    private int rowCount;
    private long cellCount;
    private long characters;

    void add(int line, List<String> cells) throws SheetException {
        cellCount += cells.size();
        characters += cells.stream().mapToLong(String::length).sum();
        if (cellCount > MAX_CELLS || characters > MAX_CHARACTERS) {
            throw new SheetException("The table has more than the limit of " + MAX_CELLS + " cells or " + MAX_CHARACTERS
                    + " characters.");
        }
        Sheet.Row row = new Sheet.Row(line, cells);
        if (row.cells().isEmpty()) {
            return;
        }
        rowCount++;
        if (line > Sheets.MAX_ROWS || rowCount > 2 * Sheets.MAX_ROWS) {
            throw new SheetException("The table goes on past the limit of " + Sheets.MAX_ROWS + " rows.");
        }
        if (row.cells().size() > Sheets.MAX_COLUMNS) {
            throw new SheetException(
                    "Line " + line + " has more than the limit of " + Sheets.MAX_COLUMNS + " columns.");
        }
        rows.add(new Sheet.Row(line, row.cells().stream().map(this::share).toList()));
        if (ownCells > MAX_OWN_CELLS) {
            throw new SheetException("The table has more than the limit of " + MAX_OWN_CELLS + " different cells.");
        }
    }

    private String share(String cell) {
        String known = shared.get(cell);
        if (known != null) {
            return known;
        }
        ownCells++;
        if (shared.size() < MOST_SHARED) {
            shared.put(cell, cell);
        }
        return cell;
    }

    /** The rows added since the last sheet. */
    Sheet finishSheet(String name) {
        Sheet sheet = new Sheet(name, rows);
        rows.clear();
        return sheet;
    }
}
