package org.thermograder.web;

import java.time.Duration;

/** How long something may go on. It counts the time that really passes, whatever the clock is set to. */
public final class TimeLimit {
    private final long endNanos;

    public TimeLimit(Duration fromNow) {
        this.endNanos = System.nanoTime() + fromNow.toNanos();
    }

    public boolean hasPassed() {
        return System.nanoTime() - endNanos >= 0;
    }
}
