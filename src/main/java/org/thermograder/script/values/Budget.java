package org.thermograder.script.values;

import org.jspecify.annotations.Nullable;
import org.thermograder.capacity.Heap;
import org.thermograder.capacity.Turnstile;

/** Counts the work of one run, and stops a script that asks for too much of it. */
public final class Budget implements AutoCloseable {
    /** The most numbers in one matrix, or characters in one text. */
    static final int MAX_ELEMENTS = 100_000;

    /** A step is about one arithmetic operation on one element, so this also bounds the memory of a run. */
    public static final long MAX_STEPS = 5_000_000;

    /** For what a student sends. It leaves room for an integral over 10,000 points. */
    public static final long MAX_STUDENT_STEPS = 1_000_000;

    /** Every thread of a server may be this far into a run at once. */
    private static final long SMALL_RUN_STEPS = 100_000;

    private static final Turnstile LARGE_RUNS = new Turnstile("with other large scripts", Heap.scaled(2));

    private final long most;
    private final boolean takesTurns;
    private long spent;
    private long fieldElements;
    private Turnstile.@Nullable Turn turn;

    private Budget(long most, boolean takesTurns) {
        this.most = most;
        this.takesTurns = takesTurns;
    }

    /** A run that grows large waits there for its turn, which it keeps until this is closed. */
    public static Budget ofRun(long mostSteps) {
        return new Budget(mostSteps, true);
    }

    /** For one call from outside any script. It need not be closed. */
    public static Budget ofCall() {
        return new Budget(MAX_STEPS, false);
    }

    public void charge(long steps) {
        spent += Math.min(steps, most + 1);
        allow(spent);
    }

    /** An object makes a field anew each time that it is read. That takes memory, though it counts as no step. */
    public void chargeField(Value field) {
        fieldElements += field instanceof Value.Cells cells
                ? cells.items().size()
                : field instanceof Value.Matrix matrix ? matrix.size() : 1;
        allow(fieldElements);
    }

    private void allow(long count) {
        if (count > most) {
            throw new ScriptException("This takes more than the limit of " + most + " steps. Use shorter vectors.");
        }
        if (count > SMALL_RUN_STEPS && takesTurns && turn == null) {
            turn = LARGE_RUNS.await();
        }
    }

    public long spent() {
        return spent;
    }

    public void requireSize(long rows, long columns) {
        if (rows > MAX_ELEMENTS || columns > MAX_ELEMENTS || rows * columns > MAX_ELEMENTS) {
            throw new ScriptException("This makes a value of more than the limit of " + MAX_ELEMENTS + " elements.");
        }
    }

    /** Pays for a value of this size, before any memory is taken for it. */
    int reserve(long rows, long columns) {
        requireSize(rows, columns);
        // An empty matrix can still be long on one side, and loops run along that side.
        charge(Math.max(rows * columns, Math.max(rows, columns)));
        return (int) (rows * columns);
    }

    public double[] allocate(long rows, long columns) {
        return new double[reserve(rows, columns)];
    }

    @Override
    public void close() {
        if (turn != null) {
            turn.close();
        }
    }
}
