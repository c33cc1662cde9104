package org.thermograder.capacity;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Lets only a few threads at a time do one kind of costly work. The others wait, in the order in which they came. */
public final class Turnstile {
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(30);

    /** A server has 40 threads, and one kind of work must leave some of them to the others. */
    private static final int MOST_WAITING = 24;

    private final String work;
    private final Semaphore places;

    /** The right to do the work. Any thread may close it, and more than once. */
    public final class Turn implements AutoCloseable {
        private final AtomicBoolean held = new AtomicBoolean(true);

        private Turn() {}

        /** Lets the next in line go ahead. */
        @Override
        public void close() {
            if (held.getAndSet(false)) {
                places.release();
            }
        }
    }

    /** {@code work} completes "The server is busy". */
    public Turnstile(String work, int atOnce) {
        this.work = work;
        this.places = new Semaphore(atOnce, true);
    }

    /** For work that can be asked for again. Throws a {@link BusyException} if the line is long, or the wait is. */
    public Turn enter() {
        if (places.getQueueLength() >= MOST_WAITING) {
            throw new BusyException(work);
        }
        return enterHoweverLongTheLine();
    }

    /** For a student's answers. Throws a {@link BusyException} only after a long wait. */
    public Turn enterHoweverLongTheLine() {
        try {
            if (places.tryAcquire(LONGEST_WAIT.toSeconds(), TimeUnit.SECONDS)) {
                return new Turn();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw new BusyException(work);
    }

    /** Never refuses, so it is only for short work that waits for nothing outside the process. */
    public Turn await() {
        places.acquireUninterruptibly();
        return new Turn();
    }
}
