package org.thermograder.attempts.work;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;
import org.thermograder.database.Secrets;
import org.thermograder.grading.TaskGrade;
import org.thermograder.grading.Verdict;

/**
 * A student's wrong answers to one task. Sending the same one again, while working on another task, is no new miss.
 *
 * @param last a short hash of the last one
 * @param closedIn whether they have, at any time, stepped through numbers as a search does
 */
public record Misses(
        int count,
        String last,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Steps steps,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean closedIn) {
    /** Numbers in no order make so long a run about once in 300 times. */
    private static final int STEPS_OF_A_SEARCH = 8;

    private static final int MISSES_OF_A_SEARCH = 20;
    private static final int HASH_LENGTH = 10;

    /**
     * A run of numbers in one cell, in which none lies between any one and the next. Bisecting and scanning both give one.
     *
     * @param below the nearest number under {@code value} in the run, and {@code above} the nearest over it
     */
    public record Steps(
            String cell,
            int length,
            double value,
            @Nullable Double below,
            @Nullable Double above) {
        Steps then(Steps next) {
            if (!cell.equals(next.cell)) {
                return next;
            }
            if (next.value > value && (above == null || next.value < above)) {
                return new Steps(cell, length + 1, next.value, value, above);
            }
            if (next.value < value && (below == null || next.value > below)) {
                return new Steps(cell, length + 1, next.value, below, value);
            }
            return next.value == value ? this : next;
        }
    }

    static Misses of(TaskGrade grade, String answer) {
        return new Misses(1, Secrets.sha256(answer.strip()).substring(0, HASH_LENGTH), firstWrongNumber(grade), false);
    }

    Misses then(Misses next) {
        if (last.equals(next.last)) {
            return this;
        }
        Steps run = steps == null || next.steps == null ? next.steps : steps.then(next.steps);
        return new Misses(count + 1, next.last, run, closedIn || (run != null && run.length >= STEPS_OF_A_SEARCH));
    }

    public boolean looksLikeASearch() {
        return closedIn || count >= MISSES_OF_A_SEARCH;
    }

    private static @Nullable Steps firstWrongNumber(TaskGrade grade) {
        if (grade.value() != null) {
            return new Steps("", 1, grade.value(), null, null);
        }
        return grade.cells().stream()
                .filter(cell -> cell.verdict() == Verdict.INCORRECT && cell.value() != null)
                .map(cell -> new Steps(cell.row() + cell.column(), 1, requireNonNull(cell.value()), null, null))
                .findFirst()
                .orElse(null);
    }
}
