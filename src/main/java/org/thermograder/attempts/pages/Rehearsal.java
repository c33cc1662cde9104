package org.thermograder.attempts.pages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.thermograder.accounts.Person;
import org.thermograder.assignment.Problem;
import org.thermograder.assignment.Variant;
import org.thermograder.assignment.tasks.TableTask;
import org.thermograder.attempts.drafts.DraftView;
import org.thermograder.attempts.drafts.PageInputs;
import org.thermograder.attempts.drafts.ProblemDrafts;
import org.thermograder.attempts.forms.PastAttempt;
import org.thermograder.attempts.forms.ProblemForm;
import org.thermograder.attempts.submit.AttemptView;
import org.thermograder.attempts.submit.Submissions;
import org.thermograder.attempts.work.Attempt;
import org.thermograder.attempts.work.AttemptSummary;
import org.thermograder.attempts.work.Attempts;
import org.thermograder.attempts.work.OpenProblem;
import org.thermograder.attempts.work.Problems;
import org.thermograder.attempts.work.Submission;
import org.thermograder.attempts.work.Work;
import org.thermograder.attempts.work.WorkStore;
import org.thermograder.courses.Course;
import org.thermograder.courses.Member;
import org.thermograder.courses.rules.Assignments;
import org.thermograder.courses.rules.Published;
import org.thermograder.database.Json;
import org.thermograder.grading.Grade;

/**
 * Goes through a student's visit to a problem: its queries, the grader and its templates. The student and their work
 * have an id that no row has, so every statement is planned and run, and none stores anything.
 */
@Singleton
class Rehearsal {
    private static final long NO_ROW = 0;
    private static final Person NO_ONE = new Person(NO_ROW, "", "", Person.Role.STUDENT);

    @CheckedTemplate(basePath = "attempts")
    record RehearsedPage(OpenProblem open, ProblemForm form, DraftView draft, List<PastAttempt> history)
            implements TemplateInstance {}

    private final Assignments assignments;
    private final Problems problems;
    private final WorkStore works;
    private final Attempts attempts;
    private final ProblemDrafts drafts;
    private final Clock clock;

    Rehearsal(
            Assignments assignments,
            Problems problems,
            WorkStore works,
            Attempts attempts,
            ProblemDrafts drafts,
            Clock clock) {
        this.assignments = assignments;
        this.problems = problems;
        this.works = works;
        this.attempts = attempts;
        this.drafts = drafts;
        this.clock = clock;
    }

    /** Returns the page's HTML. */
    String visit(Course course, String slug, Problem problem, long seed) {
        OpenProblem open = open(course, slug, problem.solve(problem.draw(seed)), seed);
        Attempt attempt = Submissions.attempt(open, new Submission(wrongAnswers(problem, seed), null));
        attempts.append(open, attempt, null);
        attempts.last(open.work());
        if (attempt.grade() != null) {
            Json.read(Json.write(attempt.grade()), Grade.class);
        }
        AttemptView view = AttemptView.of(attempt, open);
        ProblemForm form = ProblemForm.of(open.variant(), view.answers(), view.tasks(), false);
        DraftView draft = drafts.view(open, new PageInputs(open.variant()), null);
        return new RehearsedPage(open, form, draft, List.of(PastAttempt.of(view, open.variant(), false))).render();
    }

    private OpenProblem open(Course course, String slug, Variant variant, long seed) {
        Instant now = clock.instant();
        String problem = variant.problem().id();
        problems.resume(NO_ONE, course.id(), slug, problem, now);
        // As staff, for whom every assignment is open.
        Assignments.Assigned assigned = assignments.open(new Member(course, NO_ONE, Member.Role.ASSISTANT), slug, now);
        Published assignment = assigned.assignment();
        works.find(assignment, NO_ONE, problem);
        long version = assignment.versionId();
        Work work = new Work(
                NO_ROW,
                assignment.id(),
                NO_ROW,
                problem,
                seed,
                variant.givens(),
                version,
                0,
                AttemptSummary.NONE,
                null,
                null,
                null);
        Member student = new Member(course, NO_ONE, Member.Role.STUDENT);
        return new OpenProblem(student, assignment, assigned.terms(), work, version, variant, now);
    }

    /** Another variant's, so that the search for mistakes runs too. */
    private static Map<String, String> wrongAnswers(Problem problem, long seed) {
        Map<String, String> answers =
                new HashMap<>(problem.solve(problem.draw(seed + 1)).answerKey());
        answers.keySet().removeIf(name -> problem.task(name).orElseThrow() instanceof TableTask);
        return answers;
    }
}
