package org.thermograder.regrades;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.thermograder.reports.WorkLink;

/**
 * A regrade or its preview, under way or over.
 *
 * @param done the attempts graded so far, of {@code total}
 * @param changed the attempts whose score differs
 * @param unreadable the attempts that the version cannot read, which keep their grades
 */
record RegradeRun(
        long id,
        int version,
        boolean dryRun,
        boolean neverLower,
        String actor,
        State state,
        int done,
        int total,
        int changed,
        int unreadable,
        String failure,
        Instant startedAt) {
    enum State {
        RUNNING,
        DONE,
        FAILED,
        /** Its server has stopped reporting on it. */
        INTERRUPTED
    }

    /** How one student's score for a problem moves. */
    record Move(
            WorkLink work,
            @Nullable Double before,
            @Nullable Double after) {
        public boolean isLower() {
            return before != null && after != null && after < before;
        }
    }

    /** How many scores move, and how many of them down. */
    record Moved(int scores, int lower) {}

    public boolean isRunning() {
        return state == State.RUNNING;
    }

    public boolean isFinished() {
        return state == State.DONE;
    }
}
