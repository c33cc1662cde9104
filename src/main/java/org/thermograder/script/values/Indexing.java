package org.thermograder.script.values;

import java.util.ArrayList;
import java.util.List;
import org.thermograder.script.values.Value.Matrix;

/** Reads, writes and deletes elements by index, with the result shapes that MATLAB gives. */
public final class Indexing {
    private Indexing() {}

    /** What {@code end} means in part {@code part} of an index that has {@code parts} parts. */
    public static int extent(Value value, int part, int parts) {
        if (value instanceof Matrix matrix) {
            int alongPart = part == 0 ? matrix.rows() : matrix.columns();
            return parts == 1 ? matrix.size() : alongPart;
        }
        if (value instanceof Value.Cells cells && parts == 1) {
            return cells.items().size();
        }
        throw notIndexable(value);
    }

    public static Value read(Value value, List<Subscript> subscripts, Budget budget) {
        Subscript first = subscripts.get(0);
        if (value instanceof Matrix matrix) {
            return subscripts.size() == 1 ? elements(matrix, first) : block(matrix, first, subscripts.get(1), budget);
        }
        if (value instanceof Value.Cells cells) {
            first.requireWithin(cells.items().size(), "cells");
            List<Value> picked = new ArrayList<>(first.count());
            for (int i = 0; i < first.count(); i++) {
                picked.add(cells.items().get(first.position(i)));
            }
            return new Value.Cells(picked);
        }
        throw notIndexable(value);
    }

    private static Matrix elements(Matrix matrix, Subscript index) {
        index.requireWithin(matrix.size(), "elements");
        double[] picked = new double[index.count()];
        for (int i = 0; i < picked.length; i++) {
            picked[i] = matrix.get(index.position(i));
        }
        Matrix result = new Matrix(index.rows(), index.columns(), picked, matrix.isLogical());
        // A vector indexed by a vector keeps its own direction; otherwise the index gives the shape.
        if (matrix.isVector() && !matrix.isScalar() && result.isVector() && !index.isColon()) {
            return matrix.rows() == 1 ? result.reshaped(1, picked.length) : result.reshaped(picked.length, 1);
        }
        return result;
    }

    private static Matrix block(Matrix matrix, Subscript rows, Subscript columns, Budget budget) {
        rows.requireWithin(matrix.rows(), "rows");
        columns.requireWithin(matrix.columns(), "columns");
        double[] picked = budget.allocate(rows.count(), columns.count());
        for (int i = 0; i < picked.length; i++) {
            picked[i] = matrix.get(rows.position(i % rows.count()), columns.position(i / rows.count()));
        }
        return new Matrix(rows.count(), columns.count(), picked, matrix.isLogical());
    }

    /** A copy of the target with the elements replaced, grown with zeros if the index reaches past its end. */
    public static Matrix write(Matrix target, List<Subscript> subscripts, Matrix source, Budget budget) {
        if (subscripts.size() == 1) {
            return writeElements(target, subscripts.get(0), source, budget);
        }
        Subscript rows = subscripts.get(0);
        Subscript columns = subscripts.get(1);
        if (target.rows() == 0 && target.columns() == 0) {
            // A colon into a new matrix takes its extent from the right side.
            boolean oneRow = !rows.isColon() && rows.count() == 1;
            boolean oneColumn = !columns.isColon() && columns.count() == 1;
            rows = rows.isColon() ? Subscript.all(oneColumn ? source.size() : source.rows(), budget) : rows;
            columns = columns.isColon() ? Subscript.all(oneRow ? source.size() : source.columns(), budget) : columns;
        }
        return writeBlock(target, rows, columns, source, budget);
    }

    private static Matrix writeElements(Matrix target, Subscript index, Matrix source, Budget budget) {
        if (!source.isScalar() && source.size() != index.count()) {
            throw new ScriptException(
                    "The index picks " + index.count() + " element(s), but the value is " + source.describe() + ".");
        }
        int rows = target.rows();
        int columns = target.columns();
        if (index.reach() > target.size()) {
            if (rows > 1 && columns != 1) {
                throw new ScriptException("To grow a matrix, give both a row and a column.");
            }
            columns = rows > 1 ? 1 : index.reach();
            rows = rows > 1 ? index.reach() : 1;
        }
        double[] result = grown(target, rows, columns, budget);
        for (int i = 0; i < index.count(); i++) {
            result[index.position(i)] = source.get(source.isScalar() ? 0 : i);
        }
        return new Matrix(rows, columns, result, false);
    }

    private static Matrix writeBlock(Matrix target, Subscript rows, Subscript columns, Matrix source, Budget budget) {
        int count = budget.reserve(rows.count(), columns.count());
        boolean sameShape = source.rows() == rows.count() && source.columns() == columns.count();
        boolean sameLength = (rows.count() == 1 || columns.count() == 1) && source.isVector() && source.size() == count;
        if (!source.isScalar() && !sameShape && !sameLength) {
            throw new ScriptException("The index picks " + rows.count() + "×" + columns.count()
                    + " elements, but the value is " + source.describe() + ".");
        }
        int height = Math.max(target.rows(), rows.reach());
        int width = Math.max(target.columns(), columns.reach());
        double[] result = grown(target, height, width, budget);
        for (int i = 0; i < count; i++) {
            int place = columns.position(i / rows.count()) * height + rows.position(i % rows.count());
            result[place] = source.get(source.isScalar() ? 0 : i);
        }
        return new Matrix(height, width, result, false);
    }

    private static double[] grown(Matrix matrix, int rows, int columns, Budget budget) {
        double[] result = budget.allocate(rows, columns);
        for (int i = 0; i < matrix.size(); i++) {
            result[i / matrix.rows() * rows + i % matrix.rows()] = matrix.get(i);
        }
        return result;
    }

    public static Matrix delete(Matrix target, List<Subscript> subscripts, Budget budget) {
        Subscript first = subscripts.get(0);
        budget.charge((long) target.size() + target.rows() + target.columns());
        if (subscripts.size() == 1) {
            first.requireWithin(target.size(), "elements");
            return first.count() == 0 ? target : elements(target, first.complement(target.size()));
        }
        Subscript second = subscripts.get(1);
        first.requireWithin(target.rows(), "rows");
        second.requireWithin(target.columns(), "columns");
        if (second.isColon()) {
            return block(target, first.complement(target.rows()), second, budget);
        }
        if (first.isColon()) {
            return block(target, first, second.complement(target.columns()), budget);
        }
        throw new ScriptException("Only whole rows or columns can be deleted: one part of the index must be a colon.");
    }

    private static ScriptException notIndexable(Value value) {
        return new ScriptException(
                value instanceof Value.Cells
                        ? "A cell array is a list here, so its index has one part."
                        : "Only numbers and cell arrays can be indexed, not " + value.describe() + ".");
    }
}
