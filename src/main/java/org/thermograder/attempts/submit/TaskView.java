package org.thermograder.attempts.submit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thermograder.courses.rules.Policy;
import org.thermograder.grading.Grade;
import org.thermograder.grading.TaskGrade;

/** One task's grade, with only what a feedback level allows. */
public record TaskView(
        String name,
        @Nullable String verdict,
        @Nullable Double points,
        double maxPoints,
        @Nullable String readAs,
        @Nullable String diagnosis,
        List<String> diagnoses,
        @Nullable String feedback,
        List<CellView> cells) {

    /** A table's cell; {@code row} counts from 0. */
    public record CellView(
            int row,
            String column,
            String verdict,
            @Nullable String feedback) {}

    public static List<TaskView> of(Grade grade, Policy.Feedback level) {
        return grade.tasks().stream().map(task -> of(task, level)).toList();
    }

    private static TaskView of(TaskGrade task, Policy.Feedback level) {
        if (level == Policy.Feedback.NONE) {
            return new TaskView(
                    task.name(), null, null, task.maxPoints(), task.readAs(), null, List.of(), null, List.of());
        }
        boolean full = level == Policy.Feedback.FULL;
        List<String> diagnoses = full ? task.diagnoses() : List.of();
        List<CellView> cells = task.cells().stream()
                .map(cell ->
                        new CellView(cell.row(), cell.column(), cell.verdict().code(), full ? cell.feedback() : null))
                .toList();
        return new TaskView(
                task.name(),
                task.verdict().code(),
                task.points(),
                task.maxPoints(),
                task.readAs(),
                diagnoses.isEmpty() ? null : diagnoses.get(0),
                diagnoses,
                full ? task.feedback() : null,
                cells);
    }
}
