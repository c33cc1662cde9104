package org.thermograder.script.values;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a script's variable can hold. Every value is immutable. */
public sealed interface Value {

    /** Names the kind of value for an error message, such as "a 1×3 vector". */
    String describe();

    /** A single number. */
    static Matrix of(double number) {
        return new Matrix(1, 1, new double[] {number}, false);
    }

    /** A logical true or false. */
    static Matrix of(boolean truth) {
        return new Matrix(1, 1, new double[] {truth ? 1 : 0}, true);
    }

    /** A piece of text. */
    static Text of(String text) {
        return new Text(text);
    }

    /** A 1×n vector. */
    static Matrix row(double... numbers) {
        return new Matrix(1, numbers.length, numbers);
    }

    /** An n×1 vector. */
    static Matrix column(double... numbers) {
        return new Matrix(numbers.length, 1, numbers);
    }

    /** Real numbers, stored column by column as in MATLAB. A scalar is 1×1. Indices start at 0 here. */
    final class Matrix implements Value {
        public static final Matrix EMPTY = new Matrix(0, 0, new double[0], false);

        private final int rows;
        private final int columns;
        private final double[] data;
        private final boolean logical;

        /** Copies the numbers, which are given column by column. */
        public Matrix(int rows, int columns, double[] data) {
            this(rows, columns, data.clone(), false);
        }

        /** Takes the array over, so the caller must not change it afterwards. */
        public Matrix(int rows, int columns, double[] data, boolean logical) {
            if (rows < 0 || columns < 0 || (long) rows * columns != data.length) {
                throw new IllegalArgumentException(data.length + " numbers do not fill " + rows + "×" + columns);
            }
            this.rows = rows;
            this.columns = columns;
            this.data = data;
            this.logical = logical;
        }

        public int rows() {
            return rows;
        }

        public int columns() {
            return columns;
        }

        /** The number of elements. */
        public int size() {
            return data.length;
        }

        public boolean isScalar() {
            return data.length == 1;
        }

        /** Whether this is one row or one column, which a scalar is too. */
        public boolean isVector() {
            return rows == 1 || columns == 1;
        }

        /** Whether this came from a comparison, and so selects elements when used as an index. */
        public boolean isLogical() {
            return logical;
        }

        public double get(int index) {
            return data[index];
        }

        public double get(int row, int column) {
            return data[column * rows + row];
        }

        /** A copy of the numbers, column by column. */
        public double[] toArray() {
            return data.clone();
        }

        /** Other numbers in the same shape. */
        public Matrix withValues(double[] numbers) {
            return new Matrix(rows, columns, numbers);
        }

        /** Applies a function to each element, keeping the shape. */
        public Matrix map(DoubleUnaryOperator function) {
            double[] result = new double[data.length];
            for (int i = 0; i < result.length; i++) {
                result[i] = function.applyAsDouble(data[i]);
            }
            return new Matrix(rows, columns, result, false);
        }

        public Matrix asLogical(boolean isLogical) {
            return new Matrix(rows, columns, data, isLogical);
        }

        public Matrix reshaped(int newRows, int newColumns) {
            return new Matrix(newRows, newColumns, data, logical);
        }

        @Override
        public String describe() {
            if (data.length == 0) {
                return "an empty matrix";
            }
            return isScalar() ? "a number" : "a " + rows + "×" + columns + (isVector() ? " vector" : " matrix");
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Matrix that
                    && rows == that.rows
                    && columns == that.columns
                    && Arrays.equals(data, that.data);
        }

        @Override
        public int hashCode() {
            return 31 * rows + Arrays.hashCode(data);
        }

        @Override
        public String toString() {
            return isScalar() ? Double.toString(data[0]) : rows + "×" + columns + " " + Arrays.toString(data);
        }
    }

    /** Text, in single or double quotes. */
    record Text(String text) implements Value {
        @Override
        public String describe() {
            return "text";
        }
    }

    /** A one-dimensional cell array, such as {@code {'PR', 'SRK'}}. */
    record Cells(List<Value> items) implements Value {
        public Cells {
            items = List.copyOf(items);
        }

        /** A cell array of texts. */
        public static Cells ofTexts(List<String> texts) {
            return new Cells(texts.stream().<Value>map(Text::new).toList());
        }

        @Override
        public String describe() {
            return "a cell array";
        }
    }

    /** Named fields, in the order of the map given. */
    record Struct(Map<String, Value> fields) implements Value {
        public Struct {
            fields = Collections.unmodifiableMap(new LinkedHashMap<>(fields));
        }

        @Override
        public String describe() {
            return "a struct";
        }
    }

    /** An object that a {@code ScriptFunction} made, such as a fluid. Scripts can pass it on and read its fields. */
    non-sealed interface Handle extends Value {
        /** Every field, in the order to show them. */
        Map<String, Value> fields();

        /** One field, or null if there is none of that name. Override it where {@link #fields()} is costly. */
        default @Nullable Value field(String name) {
            return fields().get(name);
        }

        /** About how much memory it keeps. Override it where that can pass a kilobyte or so. */
        default long bytes() {
            return 1_000;
        }

        @Override
        default String describe() {
            return "an object";
        }
    }
}
