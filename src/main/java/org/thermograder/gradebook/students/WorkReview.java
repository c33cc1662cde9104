package org.thermograder.gradebook.students;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thermograder.attempts.forms.PastAttempt;
import org.thermograder.attempts.forms.ProblemForm;
import org.thermograder.attempts.work.Work;
import org.thermograder.reports.WorkLink;

/**
 * One person's work on one problem, with nothing hidden.
 *
 * @param form their variant with its key and their last answers; null if they have none, or it cannot be solved
 * @param attempts newest first, without the oldest if there are too many
 * @param removed whether the newest version lacks the problem
 * @param outdated whether their last attempt was made at an older version than the one that {@code form} shows
 */
record WorkReview(
        WorkLink link,
        double maxScore,
        boolean removed,
        @Nullable Work work,
        @Nullable ProblemForm form,
        List<PastAttempt> attempts,
        boolean outdated,
        List<FlagInbox.Flag> flags,
        List<AuditTrail.Change> changes) {

    public @Nullable Double score() {
        return work == null ? null : work.score();
    }

    public boolean isOverridden() {
        return work != null && work.override() != null;
    }

    /** What the override form can overwrite. */
    public String shownOverride() {
        return String.valueOf(work == null ? null : work.override());
    }

    public int attemptsMade() {
        return work == null ? 0 : work.standing().attempts();
    }
}
