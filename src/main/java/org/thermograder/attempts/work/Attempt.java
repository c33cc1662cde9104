package org.thermograder.attempts.work;

import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thermograder.assignment.Givens;
import org.thermograder.grading.Grade;

/**
 * A stored submission with its newest grade.
 *
 * @param grade null unless the status is {@code GRADED}
 * @param misses for each task, the different wrong answers up to and with this attempt
 */
public record Attempt(
        long id,
        long workId,
        int number,
        long versionId,
        Givens givens,
        Submission submission,
        Instant submittedAt,
        Status status,
        @Nullable Grade grade,
        Map<String, Integer> misses) {

    public enum Status {
        GRADED,
        QUEUED,
        /** By our fault, so it costs nothing. */
        FAILED
    }

    Attempt stored(long storedId, Map<String, Integer> missesSoFar) {
        return new Attempt(
                storedId, workId, number, versionId, givens, submission, submittedAt, status, grade, missesSoFar);
    }

    public Attempt regraded(Grade newGrade) {
        return new Attempt(
                id, workId, number, versionId, givens, submission, submittedAt, Status.GRADED, newGrade, misses);
    }
}
