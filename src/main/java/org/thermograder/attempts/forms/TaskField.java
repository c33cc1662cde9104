package org.thermograder.attempts.forms;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thermograder.assignment.Points;
import org.thermograder.assignment.Variant;
import org.thermograder.assignment.tasks.ChoiceTask;
import org.thermograder.assignment.tasks.NumberTask;
import org.thermograder.assignment.tasks.TableTask;
import org.thermograder.assignment.tasks.Task;
import org.thermograder.attempts.submit.TaskView;
import org.thermograder.grading.answers.Grader;
import org.thermograder.units.Numbers;
import org.thermograder.units.UnreadableException;
import org.thermograder.web.Chart;
import org.thermograder.web.Inputs;

/**
 * One task as the problem page shows it.
 *
 * @param text the answer in its inputs
 * @param result the grade of that text, if it has one
 * @param key the right answer, if it may be shown
 */
public record TaskField(
        String name,
        String label,
        String kind,
        double points,
        String unit,
        String tolerance,
        List<String> options,
        @Nullable Grid grid,
        String text,
        Preview preview,
        @Nullable TaskView result,
        @Nullable String key) {

    public record Heading(String label, String unit, String tolerance) {}

    public record Cell(
            String inputName,
            String description,
            String text,
            TaskView.@Nullable CellView result,
            @Nullable String key) {}

    public record GridRow(String key, List<Cell> cells) {}

    public record Grid(Heading rowHeading, List<Heading> headings, List<GridRow> rows) {
        /** The cells on which there is a remark. */
        public List<Cell> remarked() {
            return rows.stream()
                    .flatMap(row -> row.cells().stream())
                    .filter(cell -> cell.result() != null && cell.result().feedback() != null)
                    .toList();
        }
    }

    /** How we read an answer that is being typed. It never depends on whether the answer is right. */
    public record Preview(
            String message, boolean readable, @Nullable Chart chart) {

        static Preview of(Variant variant, Task task, String text, boolean withReference) {
            Chart chart = task instanceof TableTask table ? TablePlots.of(variant, table, text, withReference) : null;
            try {
                boolean silent = Inputs.isBlank(text) || task instanceof ChoiceTask;
                return new Preview(silent ? "" : "Read as " + Grader.readAs(variant, task.name(), text), true, chart);
            } catch (UnreadableException e) {
                return new Preview(requireNonNull(e.getMessage()), false, chart);
            }
        }
    }

    public static String inputName(Task task) {
        return inputName(task.name());
    }

    public static String inputName(String task) {
        return "answer:" + task;
    }

    static TaskField of(Variant variant, Task task, String text, Marks marks, boolean showKey) {
        NumberTask number = task instanceof NumberTask it ? it : null;
        ChoiceTask choice = task instanceof ChoiceTask it ? it : null;
        String key = null;
        if (showKey && variant.problem().code().isPresent()) {
            key = CodeField.key(variant, task);
        } else if (showKey && number != null) {
            key = (Numbers.format(variant.reference(number), 6) + " "
                            + number.unit().symbol())
                    .strip();
        } else if (showKey && choice != null) {
            key = variant.reference(choice);
        }
        return new TaskField(
                task.name(),
                task.label(),
                task.kind(),
                task.points(),
                number == null ? "" : number.unit().symbol(),
                number == null ? "" : number.tolerance().toString(),
                choice == null ? List.of() : choice.options(),
                task instanceof TableTask table ? grid(variant, table, text, marks, showKey) : null,
                choice == null ? text : choice.option(text).orElse(""),
                Preview.of(variant, task, text, showKey),
                marks.tasks().get(task.name()),
                key);
    }

    /** What the result counts for, now that a later version may have changed the task's points. */
    public @Nullable Double earned() {
        if (result == null || result.points() == null) {
            return null;
        }
        return Points.counted(result.points(), result.maxPoints(), points);
    }

    static Grid grid(Variant variant, TableTask table, String text, Marks marks, boolean showKey) {
        Map<String, String> typed = Grids.readableCells(variant, table, text);
        List<Double> keys = variant.rowKeys(table);
        List<GridRow> rows = new ArrayList<>();
        for (int row = 0; row < keys.size(); row++) {
            String rowKey = Numbers.format(keys.get(row));
            List<Cell> cells = new ArrayList<>();
            for (TableTask.Column column : table.columns()) {
                String input = Grids.inputName(table, row, cells.size());
                cells.add(new Cell(
                        input,
                        column.name() + " at " + table.rows().name() + " = " + rowKey,
                        typed.getOrDefault(input, ""),
                        marks.cells().get(input),
                        showKey ? Numbers.format(variant.references(column)[row], 6) : null));
            }
            rows.add(new GridRow(rowKey, cells));
        }
        List<Heading> headings = table.columns().stream()
                .map(column -> new Heading(
                        column.label(),
                        column.unit().symbol(),
                        column.tolerance().toString()))
                .toList();
        return new Grid(new Heading(table.rows().label(), table.rows().unit().symbol(), ""), headings, rows);
    }
}
