package org.thermograder.grading.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.thermograder.assignment.Variant;
import org.thermograder.assignment.tasks.ChoiceTask;
import org.thermograder.assignment.tasks.NumberTask;
import org.thermograder.assignment.tasks.TableTask;
import org.thermograder.assignment.tasks.Task;
import org.thermograder.units.Numbers;
import org.thermograder.units.Unit;

/** Writes the blank answer sheet of a problem. */
final class AnswerTemplate {
    private AnswerTemplate() {}

    static String of(Variant variant) {
        List<String> lines = new ArrayList<>();
        lines.add(comment(variant.problem().title()));
        lines.add(comment("Put each answer after its = sign. Arithmetic and variables of your own are welcome."));
        lines.add("");
        for (Task task : variant.problem().tasks()) {
            if (task instanceof NumberTask number) {
                lines.add(blank(task.name(), task.label(), in(number.unit())));
            } else if (task instanceof ChoiceTask choice) {
                lines.add(blank(task.name(), task.label(), "one of " + quoted(choice.options())));
            } else if (task instanceof TableTask table) {
                addTable(lines, variant, table);
            }
        }
        return String.join("\n", lines) + "\n";
    }

    private static void addTable(List<String> lines, Variant variant, TableTask table) {
        TableTask.Rows rows = table.rows();
        String keys = variant.rowKeys(table).stream().map(Numbers::format).collect(Collectors.joining(" "));
        lines.add(comment(
                table.label() + ": vectors with a value for each " + rows.name() + ", or NaN to leave one out"));
        lines.add(rows.name() + " = [" + keys + "];" + remark(rows.name(), rows.label(), in(rows.unit())));
        table.columns().forEach(column -> lines.add(blank(column.name(), column.label(), in(column.unit()))));
    }

    private static String blank(String name, String label, String form) {
        return name + " = " + remark(name, label, form);
    }

    private static String remark(String name, String label, String form) {
        String text = label.equals(name) ? form : label + (form.isEmpty() ? "" : ", " + form);
        return text.isEmpty() ? "" : " " + comment(text);
    }

    private static String in(Unit unit) {
        return unit.symbol().isEmpty() ? "" : "in " + unit.symbol();
    }

    private static String quoted(List<String> options) {
        return options.stream()
                .map(option -> "'" + option.replace("'", "''") + "'")
                .collect(Collectors.joining(", "));
    }

    /** A line break in an author's text must not end the comment. */
    private static String comment(String text) {
        return "% " + text.strip().replaceAll("\\s+", " ");
    }
}
