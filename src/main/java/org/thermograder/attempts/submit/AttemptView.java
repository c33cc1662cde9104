package org.thermograder.attempts.submit;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thermograder.attempts.work.Attempt;
import org.thermograder.attempts.work.OpenProblem;
import org.thermograder.courses.rules.Policy;
import org.thermograder.courses.rules.Terms;
import org.thermograder.grading.CodeReport;
import org.thermograder.grading.Grade;
import org.thermograder.grading.TaskGrade;

/**
 * An attempt as someone may see it. This is the only way that a grade reaches a student, on a page or in the API.
 *
 * @param score after any late penalty
 * @param run what a program returned and printed in its visible cases
 * @param unreadable why a program could not be started; a free run says as much, so every feedback level shows it
 * @param place a queued attempt's place in the queue, from 1
 */
public record AttemptView(
        long id,
        int number,
        Attempt.Status status,
        Instant submittedAt,
        boolean late,
        @Nullable Double score,
        double maxScore,
        Map<String, String> answers,
        @Nullable String script,
        List<TaskView> tasks,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable CodeReport run,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String unreadable,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Integer place) {

    /** For its author, under the feedback level that holds for them now. */
    public static AttemptView of(Attempt attempt, OpenProblem open) {
        return of(
                withoutLaterDirections(attempt, open.terms().directedMisses(open.now())),
                open.worth(),
                open.terms(),
                open.terms().feedback(open.now()));
    }

    /** {@code problemPoints} stands in for the maximum of an attempt that has no grade. */
    public static AttemptView of(Attempt attempt, double problemPoints, Terms terms, Policy.Feedback level) {
        Grade grade = attempt.grade();
        return new AttemptView(
                attempt.id(),
                attempt.number(),
                attempt.status(),
                attempt.submittedAt(),
                terms.isLate(attempt.submittedAt()),
                grade == null || level == Policy.Feedback.NONE
                        ? null
                        : terms.credit(grade.score(), attempt.submittedAt()),
                grade == null ? problemPoints : grade.maxScore(),
                attempt.submission().answers(),
                attempt.submission().script(),
                grade == null ? List.of() : TaskView.of(grade, level),
                grade == null || level == Policy.Feedback.NONE ? null : grade.run(),
                grade == null || !grade.unreadable()
                        ? null
                        : requireNonNull(requireNonNull(grade.run()).error()).describe(),
                null);
    }

    /** Told "too high" or "too low" every time, anyone could find the answer by bisection. */
    private static Attempt withoutLaterDirections(Attempt attempt, int directedMisses) {
        Grade grade = attempt.grade();
        if (grade == null) {
            return attempt;
        }
        String why = directedMisses == 0
                ? ""
                : "After " + directedMisses + (directedMisses == 1 ? " miss" : " misses")
                        + " we no longer say which way an answer is off. Check your method, step by step.";
        List<TaskGrade> tasks = grade.tasks().stream()
                .map(task -> attempt.misses().getOrDefault(task.name(), 0) > directedMisses
                        ? task.withoutDirection(why)
                        : task)
                .toList();
        return attempt.regraded(new Grade(grade.score(), grade.maxScore(), tasks, grade.run(), grade.unreadable()));
    }

    public AttemptView atPlace(@Nullable Integer placeNow) {
        return new AttemptView(
                id,
                number,
                status,
                submittedAt,
                late,
                score,
                maxScore,
                answers,
                script,
                tasks,
                run,
                unreadable,
                placeNow);
    }
}
