package org.thermograder.script.values;

import java.util.ArrayList;
import java.util.List;
import org.thermograder.script.values.Value.Matrix;

/** Joins values as square brackets do. */
public final class Concatenation {
    private Concatenation() {}

    /** {@code [a, b]} */
    public static Value sideBySide(List<Value> parts, Budget budget) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        boolean anyText = false;
        for (Value part : parts) {
            if (part instanceof Value.Cells) {
                return joinCells(parts, budget);
            }
            anyText |= part instanceof Value.Text;
        }
        return anyText ? joinTexts(parts, budget) : join(parts, false, budget);
    }

    /** {@code [a; b]} */
    public static Value stacked(List<Value> parts, Budget budget) {
        return parts.size() == 1 ? parts.get(0) : join(parts, true, budget);
    }

    private static Matrix join(List<Value> values, boolean vertically, Budget budget) {
        List<Matrix> parts = new ArrayList<>(values.size());
        long length = 0;
        boolean logical = true;
        for (Value value : values) {
            if (!(value instanceof Matrix part)) {
                throw cannotJoin(value);
            }
            if (part.size() > 0) {
                parts.add(part);
                requireFit(parts.get(0), part, vertically);
                length += vertically ? part.rows() : part.columns();
                logical &= part.isLogical();
            }
        }
        if (parts.isEmpty()) {
            return Matrix.EMPTY;
        }
        long rows = vertically ? length : parts.get(0).rows();
        long columns = vertically ? parts.get(0).columns() : length;
        double[] result = budget.allocate(rows, columns);
        int start = 0;
        for (Matrix part : parts) {
            for (int i = 0; i < part.size(); i++) {
                result[start + i / part.rows() * (int) rows + i % part.rows()] = part.get(i);
            }
            start += vertically ? part.rows() : part.size();
        }
        return new Matrix((int) rows, (int) columns, result, logical);
    }

    private static void requireFit(Matrix first, Matrix part, boolean vertically) {
        if (vertically && part.columns() != first.columns()) {
            throw new ScriptException("The rows of a matrix must be equally long, but one has " + first.columns()
                    + " element(s) and another has " + part.columns() + ".");
        }
        if (!vertically && part.rows() != first.rows()) {
            throw new ScriptException("Parts side by side need the same number of rows, but these are "
                    + first.describe() + " and " + part.describe() + ".");
        }
    }

    private static Value joinTexts(List<Value> parts, Budget budget) {
        StringBuilder joined = new StringBuilder();
        for (Value part : parts) {
            if (!(part instanceof Value.Text text)) {
                throw new ScriptException("Text can be joined only to text, not to " + part.describe() + ".");
            }
            joined.append(text.text());
            budget.requireSize(1, joined.length());
        }
        budget.charge(joined.length());
        return Value.of(joined.toString());
    }

    private static Value joinCells(List<Value> parts, Budget budget) {
        List<Value> items = new ArrayList<>();
        for (Value part : parts) {
            if (part instanceof Value.Cells cells) {
                items.addAll(cells.items());
            } else if (!part.equals(Matrix.EMPTY)) {
                items.add(part);
            }
            budget.requireSize(1, items.size());
        }
        budget.charge(items.size());
        return new Value.Cells(items);
    }

    private static ScriptException cannotJoin(Value value) {
        return new ScriptException("A matrix holds numbers, not " + value.describe() + ". For a list, use {a, b}.");
    }
}
