package org.thermograder.attempts.work;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thermograder.assignment.Variant;
import org.thermograder.courses.Member;
import org.thermograder.courses.rules.Policy;
import org.thermograder.courses.rules.Published;
import org.thermograder.courses.rules.Terms;
import org.thermograder.database.Secrets;
import org.thermograder.web.Refusal;

/** A problem as one member has it at the moment {@code now}, which is when the server received their request. */
public record OpenProblem(
        Member member, Published assignment, Terms terms, Work work, long versionId, Variant variant, Instant now) {

    public String path() {
        return assignment.problemPath(work.problem());
    }

    /** Stands for the tasks and their units. A form posts it back, so that we notice a page from before a change. */
    public String asked() {
        return Secrets.sha256(VersionChanges.inputsOf(variant.problem()));
    }

    /** The points of the newest version, also for someone who is kept on an older one. */
    public double worth() {
        return variant.problem().maxScore();
    }

    public @Nullable Integer attemptsLeft() {
        return terms.attemptsLeft(work.standing().used());
    }

    public boolean areAnswersReleased() {
        return terms.areAnswersReleased(now);
    }

    public boolean isScoreHidden() {
        return terms.feedback(now) == Policy.Feedback.NONE;
    }

    public @Nullable Double visibleScore() {
        return isScoreHidden() ? null : work.score();
    }

    public List<String> hints() {
        int earned = areAnswersReleased()
                ? Integer.MAX_VALUE
                : terms.hintsEarned(work.standing().used());
        return variant.hints().stream().limit(earned).toList();
    }

    /** Why no attempt can be made, if none can. */
    public Optional<Refusal> obstacle() {
        if (terms.hasClosed(now)) {
            return Optional.of(Refusal.conflict(
                    "closed",
                    "This assignment closed on " + member.course().when(requireNonNull(terms.closes())) + "."));
        }
        return Objects.equals(attemptsLeft(), 0)
                ? Optional.of(Refusal.conflict("no-attempts-left", "You have used all your attempts at this problem."))
                : Optional.empty();
    }
}
