package org.thermograder.gradebook.students;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thermograder.accounts.Person;
import org.thermograder.assignment.Problem;
import org.thermograder.attempts.drafts.EarlierAnswers;
import org.thermograder.attempts.forms.PastAttempt;
import org.thermograder.attempts.forms.ProblemForm;
import org.thermograder.attempts.scoring.Scores;
import org.thermograder.attempts.submit.AttemptView;
import org.thermograder.attempts.work.Attempt;
import org.thermograder.attempts.work.Attempts;
import org.thermograder.attempts.work.StudentVariants;
import org.thermograder.attempts.work.Variants;
import org.thermograder.attempts.work.Work;
import org.thermograder.attempts.work.WorkStore;
import org.thermograder.courses.Member;
import org.thermograder.courses.publishing.Versions;
import org.thermograder.courses.rules.Assignments;
import org.thermograder.courses.rules.Policy;
import org.thermograder.courses.rules.Published;
import org.thermograder.courses.rules.Terms;
import org.thermograder.reports.Outline;
import org.thermograder.reports.WorkLink;
import org.thermograder.web.Refusal;

/** Gathers a person's work on a problem for staff, and sets its score by hand. */
@Singleton
class WorkReviews {
    private static final int MOST_ATTEMPTS = 1000;

    private final Assignments assignments;
    private final Versions versions;
    private final StudentVariants studentVariants;
    private final Variants variants;
    private final WorkStore works;
    private final Attempts attempts;

    private final EarlierAnswers earlier;
    private final Scores scores;
    private final FlagInbox flags;
    private final AuditTrail audit;

    WorkReviews(
            Assignments assignments,
            Versions versions,
            StudentVariants studentVariants,
            Variants variants,
            WorkStore works,
            Attempts attempts,
            EarlierAnswers earlier,
            Scores scores,
            FlagInbox flags,
            AuditTrail audit) {
        this.assignments = assignments;
        this.versions = versions;
        this.studentVariants = studentVariants;
        this.variants = variants;
        this.works = works;
        this.attempts = attempts;

        this.earlier = earlier;
        this.scores = scores;
        this.flags = flags;
        this.audit = audit;
    }

    /** Looking draws no givens for someone who has not opened the problem. */
    WorkReview of(Published assignment, Person person, String problemId) {
        Work work = works.find(assignment, person, problemId).orElse(null);
        Problem problem = problem(assignment, problemId, work);
        WorkLink link = new WorkLink(person.id(), person.name(), assignment, problemId, problem.title());
        if (work == null) {
            return new WorkReview(link, problem.maxScore(), false, null, null, List.of(), false, List.of(), List.of());
        }
        Terms terms = assignments.terms(assignment).apply(person.id());
        List<Attempt> newestFirst = attempts.newest(work, MOST_ATTEMPTS);
        Optional<StudentVariants.Held> held = studentVariants.of(work, assignment);
        long versionId = held.map(StudentVariants.Held::versionId).orElse(work.versionId());
        List<PastAttempt> history = earlier.history(
                work,
                versionId,
                newestFirst,
                attempt -> AttemptView.of(attempt, problem.maxScore(), terms, Policy.Feedback.FULL));
        ProblemForm form = held.map(StudentVariants.Held::variant)
                .map(variant -> history.isEmpty()
                        ? ProblemForm.of(variant, Map.of(), List.of(), true)
                        : earlier.form(
                                work,
                                variant,
                                newestFirst.get(0),
                                history.get(0).view(),
                                true))
                .orElse(null);
        boolean outdated = !newestFirst.isEmpty() && newestFirst.get(0).versionId() != versionId;
        Outline outline = new Outline(List.of(assignment), versions);
        return new WorkReview(
                link,
                problem.maxScore(),
                versions.assignment(assignment.versionId()).problem(problemId).isEmpty(),
                work,
                form,
                history,
                outdated,
                flags.of(outline, work),
                audit.of(outline, work));
    }

    /** A null score gives the earned one back. */
    void override(
            Member instructor,
            Published assignment,
            Person person,
            String problemId,
            @Nullable Double score,
            @Nullable String reason,
            @Nullable String seen) {
        Work work = works.find(assignment, person, problemId).orElse(null);
        Problem problem = problem(assignment, problemId, work);

        if (score == null && (work == null || work.override() == null)) {
            throw Refusal.conflict("not-overridden", "This score was not set by hand, so there is nothing to undo.");
        }
        scores.override(
                instructor,
                assignment,
                work == null ? works.findOrStart(assignment, person, problem) : work,
                score,
                reason,
                seen);
    }

    /** Work on a problem that a new version has dropped can still be seen. */
    private Problem problem(Published assignment, String id, @Nullable Work work) {
        return versions.assignment(assignment.versionId())
                .problem(id)
                .or(() -> Optional.ofNullable(work).flatMap(own -> variants.problem(own.versionId(), id)))
                .orElseThrow(() -> Refusal.notFound("This assignment has no such problem."));
    }
}
