package org.thermograder.attempts.work;

import java.util.Map;
import java.util.stream.Collectors;
import org.thermograder.assignment.Assignment;
import org.thermograder.assignment.Points;
import org.thermograder.assignment.Problem;
import org.thermograder.assignment.tasks.Task;
import org.thermograder.grading.Grade;

/** The points of a problem and of its tasks in the newest version, whichever version graded an attempt at it. */
public record Worth(double points, Map<String, Double> tasks) {
    private static final Worth NOTHING = new Worth(0, Map.of());

    public static Worth of(Problem problem) {
        return new Worth(
                problem.maxScore(), problem.tasks().stream().collect(Collectors.toMap(Task::name, Task::points)));
    }

    /** A problem that has been removed is worth nothing. */
    public static Worth of(Assignment content, String problemId) {
        return content.problem(problemId).map(Worth::of).orElse(NOTHING);
    }

    /**
     * What a grade counts for. One that was out of more keeps its share, or what it earned on the tasks that remain if
     * that is more: removing a task must not cost a student who had all the others right.
     */
    public double counted(Grade grade) {
        if (grade.maxScore() <= points) {
            return grade.score();
        }
        double onRemaining = Points.sum(grade.tasks().stream()
                .mapToDouble(
                        task -> Points.counted(task.points(), task.maxPoints(), tasks.getOrDefault(task.name(), 0.0))));
        return Math.max(onRemaining, Points.scaled(grade.score(), grade.maxScore(), points));
    }
}
