package org.thermograder.grading.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.thermograder.assignment.Examples;
import org.thermograder.assignment.Variant;
import org.thermograder.assignment.tasks.TableTask;
import org.thermograder.units.Numbers;
import org.thermograder.units.UnreadableException;

/** Small problems to read answers for. Their right answers are arbitrary, since reading never looks at them. */
final class Problems {
    static final Variant TABLE = Examples.variant(
            "T = [350 400 450]; Psat = T / 7; vf = T / 9;",
            "{name: envelope, kind: table, rows: {name: T, unit: K}, columns: "
                    + "[{name: Psat, label: Saturation pressure, unit: bar}, {name: vf, unit: m3/kg}]}");

    static final Variant SINGLES = Examples.variant(
            "Psat = 1; h = 2; phase = 'vapor';",
            "{name: Psat, label: Saturation pressure, unit: bar}",
            "{name: h, unit: kJ/kmol}",
            "{name: phase, kind: choice, options: [liquid, vapor, two-phase]}");

    private Problems() {}

    static TableTask task(Variant variant) {
        return (TableTask) variant.problem().tasks().get(0);
    }

    /** The cells as read, with "; " between rows and "-" for a blank. */
    static String cells(Variant variant, String text) throws UnreadableException {
        TableTask task = task(variant);
        StudentTable table = TableReader.read(variant, task, text);
        List<String> rows = new ArrayList<>();
        for (int row = 0; row < variant.rowKeys(task).size(); row++) {
            List<String> cells = new ArrayList<>();
            for (TableTask.Column column : task.columns()) {
                OptionalDouble value = table.value(row, column.name());
                cells.add(value.isPresent() ? Numbers.format(value.getAsDouble()) : "-");
            }
            rows.add(String.join(" ", cells));
        }
        return String.join("; ", rows);
    }
}
