package org.thermograder.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.thermograder.capacity.Heap;
import org.thermograder.capacity.Turnstile;
import org.thermograder.script.Script;
import org.thermograder.script.values.ScriptException;
import org.thermograder.script.values.Value;
import org.thermograder.units.Numbers;
import org.thermograder.units.Typography;

/** Reads a MATLAB matrix such as {@code A = [1 2; 3 4];}. */
final class MatrixText {
    private static final String COMMENTS = "(?:\\s++|%.*+|\\.\\.\\..*+)*+";
    private static final Pattern OPENING =
            Pattern.compile(COMMENTS + "(?:\\w++\\s*+=\\s*+)?\\[" + COMMENTS + "(?:[-+−.(\\[]*+\\d|NaN|nan)");

    /** A few characters, such as [1:50000], must not make a large table. */
    private static final int MAX_COMPUTED_CELLS = 8_000;

    /** The longest matrix takes some 15 MB while it is parsed. */
    private static final Turnstile READING = new Turnstile("reading other tables", Heap.scaled(2));

    private MatrixText() {}

    static boolean isMatrix(String text) {
        return OPENING.matcher(text).lookingAt();
    }

    static Sheet read(String text) throws SheetException {
        Value.Matrix matrix = evaluate(text);
        if (matrix.size() > Math.max(MAX_COMPUTED_CELLS, text.length())) {
            throw new SheetException("This works out more than the limit of " + MAX_COMPUTED_CELLS + " numbers.");
        }
        RowCollector rows = new RowCollector();
        for (int row = 0; row < matrix.rows(); row++) {
            List<String> cells = new ArrayList<>();
            for (int column = 0; column < matrix.columns(); column++) {
                cells.add(Numbers.exact(matrix.get(row, column)));
            }
            rows.add(row + 1, cells);
        }
        return rows.finishSheet("");
    }

    private static Value.Matrix evaluate(String text) throws SheetException {
        Turnstile.Turn turn = READING.await();
        try (turn) {
            List<Value> values = List.copyOf(Script.parse(Typography.plain(text))
                    .runForStudent(Map.of())
                    .variables()
                    .values());
            if (values.size() == 1 && values.get(0) instanceof Value.Matrix matrix) {
                return matrix;
            }
        } catch (ScriptException e) {
            throw new SheetException("Line " + e.line() + ": " + e.getMessage(), e);
        }
        throw new SheetException("Give the table as one matrix, such as [1 2; 3 4].");
    }
}
