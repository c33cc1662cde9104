package org.thermograder.script.values;

import java.util.Collection;

/** Estimates the memory that values keep, in bytes, and errs on the high side. */
public final class Footprint {
    /** A small object, or an entry of a map, with the reference to it. */
    public static final int OBJECT = 56;

    private Footprint() {}

    public static long of(String text) {
        return OBJECT + 2L * text.length();
    }

    /** With the entries of the map or list that holds them. */
    public static long of(Collection<Value> values) {
        return values.stream().mapToLong(value -> OBJECT + of(value)).sum();
    }

    public static long of(Value value) {
        if (value instanceof Value.Matrix matrix) {
            return OBJECT + (long) Double.BYTES * matrix.size();
        }
        if (value instanceof Value.Text text) {
            return of(text.text());
        }
        if (value instanceof Value.Cells cells) {
            return OBJECT + of(cells.items());
        }
        return value instanceof Value.Struct struct
                ? OBJECT + of(struct.fields().values())
                : ((Value.Handle) value).bytes();
    }
}
