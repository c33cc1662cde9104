package org.thermograder.courses.rules;

import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The rules as they hold for one person. An extension only ever gives: it never brings a date forward. */
public record Terms(Policy policy, Extension extension) {

    /** Dates and limits do not bind staff. */
    static Terms of(Policy policy, Extension extension, boolean isStaff) {
        return new Terms(isStaff ? policy.withoutLimits() : policy, extension);
    }

    public @Nullable Instant due() {
        return extended(policy.due());
    }

    public @Nullable Instant closes() {
        return extended(policy.closes());
    }

    public boolean hasOpened(Instant now) {
        return policy.opens() == null || !now.isBefore(policy.opens());
    }

    public boolean hasClosed(Instant now) {
        Instant closes = closes();
        return closes != null && now.isAfter(closes);
    }

    public boolean isLate(Instant submittedAt) {
        Instant due = due();
        return due != null && submittedAt.isAfter(due);
    }

    /** Never while this person can still submit. */
    public boolean areAnswersReleased(Instant now) {
        return policy.release() != null && !now.isBefore(policy.release()) && hasClosed(now);
    }

    public Policy.Feedback feedback(Instant now) {
        return areAnswersReleased(now) ? Policy.Feedback.FULL : policy.feedback();
    }

    /** The last of a task's misses whose feedback says which way, and how far, a number is off. */
    public int directedMisses(Instant now) {
        return areAnswersReleased(now) ? Integer.MAX_VALUE : policy.directedMisses();
    }

    /** Null if there is no limit. */
    public @Nullable Integer attemptsLeft(int used) {
        Integer limit = policy.attempts();
        return limit == null ? null : Math.max(0, limit - used + extension.extraAttempts());
    }

    public int hintsEarned(int used) {
        return policy.hintsAfter() == 0 ? Integer.MAX_VALUE : Math.max(0, used - policy.hintsAfter() + 1);
    }

    /** What an attempt's points count for, after any late penalty. */
    public double credit(double points, Instant submittedAt) {
        if (!isLate(submittedAt)) {
            return points;
        }
        BigDecimal share =
                BigDecimal.ONE.subtract(BigDecimal.valueOf(policy.latePenalty()).movePointLeft(2));
        return BigDecimal.valueOf(points).multiply(share).doubleValue();
    }

    private @Nullable Instant extended(@Nullable Instant date) {
        Instant granted = extension.due();
        return date != null && granted != null && granted.isAfter(date) ? granted : date;
    }
}
