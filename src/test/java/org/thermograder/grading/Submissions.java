package org.thermograder.grading;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.thermograder.assignment.Variant;
import org.thermograder.assignment.tasks.TableTask;
import org.thermograder.grading.answers.Grader;
import org.thermograder.grading.answers.UnreadableAnswersException;
import org.thermograder.script.values.Value;

/** Short ways to submit answers in tests. */
public final class Submissions {
    private Submissions() {}

    public static Grade grade(Variant variant, Map<String, String> answers) {
        try {
            return Grader.grade(variant, answers);
        } catch (UnreadableAnswersException e) {
            throw new AssertionError(e.getMessage(), e);
        }
    }

    /** The grade of one task, answered alone. */
    public static TaskGrade grade(Variant variant, String task, Object answer) {
        return task(grade(variant, Map.of(task, answer.toString())), task);
    }

    public static TaskGrade task(Grade grade, String name) {
        return grade.tasks().stream()
                .filter(task -> task.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    public static double[] numbers(Variant variant, String name) {
        return ((Value.Matrix) variant.variables().get(name)).toArray();
    }

    /** The right cells of a table, to be changed at will. */
    public static Map<String, double[]> cells(Variant variant, TableTask table) {
        Map<String, double[]> cells = new LinkedHashMap<>();
        table.columns().forEach(column -> cells.put(column.name(), variant.references(column)));
        return cells;
    }

    /** A table as pasted from a spreadsheet, with a blank for NaN. */
    public static String pasted(Variant variant, TableTask table, Map<String, double[]> cells) {
        StringBuilder text = new StringBuilder(table.rows().name() + "\t" + String.join("\t", cells.keySet()));
        List<Double> keys = variant.rowKeys(table);
        for (int row = 0; row < keys.size(); row++) {
            text.append('\n').append(keys.get(row));
            for (double[] column : cells.values()) {
                text.append('\t').append(Double.isNaN(column[row]) ? "" : column[row]);
            }
        }
        return text.toString();
    }

    /** The grade of a problem's first task, which is a table, after a change to its right cells. */
    public static TaskGrade gradeTable(Variant variant, Consumer<Map<String, double[]>> change) {
        TableTask table = (TableTask) variant.problem().tasks().get(0);
        Map<String, double[]> cells = cells(variant, table);
        change.accept(cells);
        return grade(variant, table.name(), pasted(variant, table, cells));
    }
}
