package org.thermograder.script.values;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.thermograder.script.values.Value.Matrix;

/** One part of an index: the positions it picks, counted from 0, and the shape they were given in. */
public final class Subscript {
    private final int[] positions;
    private final int rows;
    private final int columns;
    private final boolean colon;

    private Subscript(int[] positions, int rows, int columns, boolean colon) {
        this.positions = positions;
        this.rows = rows;
        this.columns = columns;
        this.colon = colon;
    }

    public static Subscript all(int extent, Budget budget) {
        budget.charge(extent);
        return new Subscript(IntStream.range(0, extent).toArray(), extent, 1, true);
    }

    public static Subscript of(Value value, Budget budget) {
        if (!(value instanceof Matrix index)) {
            throw new ScriptException("An index must be numeric, not " + value.describe() + ".");
        }
        budget.charge(index.size());
        if (index.isLogical()) {
            return where(index);
        }
        int[] positions = new int[index.size()];
        for (int i = 0; i < positions.length; i++) {
            double position = index.get(i);
            if (position < 1 || position != Math.rint(position)) {
                throw new ScriptException("An index must be a whole number from 1 up, but is " + position
                        + ". To multiply, write * before the parenthesis.");
            }
            positions[i] = (int) position - 1;
        }
        return new Subscript(positions, index.rows(), index.columns(), false);
    }

    /** The elements that are not zero, in the shape that MATLAB's {@code find} gives. */
    public static Subscript where(Matrix mask) {
        int[] found =
                IntStream.range(0, mask.size()).filter(i -> mask.get(i) != 0).toArray();
        if (mask.isScalar() || (mask.rows() == 0 && mask.columns() == 0)) {
            return new Subscript(found, found.length, found.length, false);
        }
        return mask.rows() == 1
                ? new Subscript(found, 1, found.length, false)
                : new Subscript(found, found.length, 1, false);
    }

    /** The positions below {@code extent} that this does not pick. */
    Subscript complement(int extent) {
        boolean[] picked = new boolean[extent];
        for (int position : positions) {
            picked[position] = true;
        }
        int[] rest = IntStream.range(0, extent).filter(i -> !picked[i]).toArray();
        return new Subscript(rest, 1, rest.length, false);
    }

    public int count() {
        return positions.length;
    }

    public int position(int i) {
        return positions[i];
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    boolean isColon() {
        return colon;
    }

    /** The extent that a value needs for every position to lie inside it. */
    int reach() {
        return Arrays.stream(positions).max().orElse(-1) + 1;
    }

    void requireWithin(int extent, String things) {
        for (int position : positions) {
            if (position >= extent) {
                throw new ScriptException("Index " + (position + 1) + " is past the end: the number of " + things
                        + " is " + extent + ".");
            }
        }
    }
}
