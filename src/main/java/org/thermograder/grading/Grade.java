package org.thermograder.grading;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thermograder.assignment.Points;

/**
 * The result of one submission, with a grade for each of the problem's tasks, in order.
 *
 * @param run what the student may see of their program's run; null for typed answers
 * @param unreadable whether this is a program that could not be started, as for a syntax error; it costs no attempt
 */
public record Grade(
        double score,
        double maxScore,
        List<TaskGrade> tasks,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable CodeReport run,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean unreadable) {
    public Grade {
        tasks = List.copyOf(tasks);
    }

    public Grade(double score, double maxScore, List<TaskGrade> tasks) {
        this(score, maxScore, tasks, null, false);
    }

    /** The same verdicts, and the same share of another number of points. */
    public Grade outOf(double points) {
        if (maxScore == 0) {
            return this;
        }
        List<TaskGrade> scaled =
                tasks.stream().map(task -> task.scaled(maxScore, points)).toList();
        return new Grade(Points.scaled(score, maxScore, points), points, scaled, run, unreadable);
    }
}
