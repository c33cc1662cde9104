package org.thermograder.capacity;

/** The size of Java's heap. Every allowance is chosen for the smallest that we support, and grows with it. */
public final class Heap {
    private static final long SMALLEST_BYTES = 256L << 20;
    private static final long BYTES = Runtime.getRuntime().maxMemory();

    private Heap() {}

    /** In bytes. */
    public static long oneIn(int parts) {
        return BYTES / parts;
    }

    /** How many fit in this heap, of something of which so many fit in one of 256 MB. */
    public static int scaled(int inSmallest) {
        return (int) Math.max(inSmallest, Math.round((double) inSmallest * BYTES / SMALLEST_BYTES));
    }
}
