package org.thermograder.assignment;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.thermograder.assignment.tasks.ChoiceTask;
import org.thermograder.assignment.tasks.NumberTask;
import org.thermograder.assignment.tasks.TableTask;
import org.thermograder.assignment.tasks.Task;
import org.thermograder.assignment.tasks.Tolerance;
import org.thermograder.units.Numbers;

/** Writes the right answers as a student could type them. */
final class AnswerKey {
    private static final int FEWEST_FIGURES = 6;
    private static final int MOST_FIGURES = 14;

    private AnswerKey() {}

    static Map<String, String> of(Variant variant) {
        Map<String, String> key = new LinkedHashMap<>();
        variant.problem().tasks().forEach(task -> key.put(task.name(), text(variant, task)));
        return Collections.unmodifiableMap(key);
    }

    private static String text(Variant variant, Task task) {
        if (task instanceof NumberTask number) {
            return number(variant.reference(number), number.tolerance());
        }
        return task instanceof ChoiceTask choice ? variant.reference(choice) : table(variant, (TableTask) task);
    }

    private static String table(Variant variant, TableTask table) {
        List<StringBuilder> lines =
                new ArrayList<>(List.of(new StringBuilder(table.rows().name())));
        variant.rowKeys(table).forEach(key -> lines.add(new StringBuilder(Numbers.format(key))));
        for (TableTask.Column column : table.columns()) {
            lines.get(0).append('\t').append(column.name());
            double[] cells = variant.references(column);
            for (int row = 0; row < cells.length; row++) {
                lines.get(row + 1).append('\t').append(number(cells[row], column.tolerance()));
            }
        }
        return String.join("\n", lines);
    }

    /** Six figures, or as many more as put the text well inside the tolerance. */
    private static String number(double reference, Tolerance tolerance) {
        BigDecimal exact = BigDecimal.valueOf(reference);
        for (int figures = FEWEST_FIGURES; figures <= MOST_FIGURES; figures++) {
            double rounded = exact.round(new MathContext(figures)).doubleValue();
            if (Math.abs(rounded - reference) <= tolerance.allowed(reference) / 10) {
                return Numbers.format(rounded, figures);
            }
        }
        return Numbers.exact(reference);
    }
}
