package org.thermograder.courses.rules;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A course's rules for one assignment. A null date or limit means that there is none.
 *
 * @param latePenalty the percentage taken off an attempt made after {@code due}
 * @param attempts the limit for each problem
 * @param hintsAfter the attempts before the first hint, each later one taking one more; 0 shows them all
 * @param release when answers and worked solutions are shown
 * @param directedMisses for how many misses at a task the feedback says which way, and how far, a number is off
 */
public record Policy(
        @Nullable Instant opens,
        @Nullable Instant due,
        @Nullable Instant lateUntil,
        double latePenalty,
        @Nullable Integer attempts,
        Scoring scoring,
        Feedback feedback,
        int hintsAfter,
        @Nullable Instant release,
        boolean practice,
        int directedMisses) {
    public static final Policy DEFAULT = opening(null);

    public enum Scoring {
        BEST,
        LAST
    }

    public enum Feedback {
        FULL,
        VERDICT,
        NONE
    }

    /** The default rules, from a date on. */
    public static Policy opening(@Nullable Instant opens) {
        return new Policy(opens, null, null, 0, null, Scoring.BEST, Feedback.FULL, 1, null, false, 3);
    }

    /** The last moment for an attempt. With no due date, showing the answers ends the assignment. */
    public @Nullable Instant closes() {
        if (lateUntil != null) {
            return lateUntil;
        }
        return due != null ? due : release;
    }

    /** The same rules on later days, at the same times by the clock on the wall. */
    public Policy shiftedBy(long days, ZoneId zone) {
        return new Policy(
                shift(opens, days, zone),
                shift(due, days, zone),
                shift(lateUntil, days, zone),
                latePenalty,
                attempts,
                scoring,
                feedback,
                hintsAfter,
                shift(release, days, zone),
                practice,
                directedMisses);
    }

    /** For staff, who try an assignment whenever and as often as they like. */
    Policy withoutLimits() {
        return new Policy(null, null, null, 0, null, scoring, feedback, hintsAfter, null, practice, directedMisses);
    }

    public Policy withoutPractice() {
        return new Policy(
                opens,
                due,
                lateUntil,
                latePenalty,
                attempts,
                scoring,
                feedback,
                hintsAfter,
                release,
                false,
                directedMisses);
    }

    /** From the release on, practice shows the key of any variant, which is also some student's in a copy of the course. */
    public boolean givesKeysAway() {
        return practice && release != null;
    }

    boolean scoresLike(Policy other) {
        return Objects.equals(due, other.due) && latePenalty == other.latePenalty && scoring == other.scoring;
    }

    private static @Nullable Instant shift(@Nullable Instant time, long days, ZoneId zone) {
        return time == null ? null : time.atZone(zone).plusDays(days).toInstant();
    }
}
