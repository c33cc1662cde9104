package org.thermograder.assignment;

import java.util.Arrays;
import java.util.Map;
import org.thermograder.assignment.tasks.AuthorText;
import org.thermograder.assignment.tasks.ChoiceTask;
import org.thermograder.assignment.tasks.Measure;
import org.thermograder.assignment.tasks.TableTask;
import org.thermograder.assignment.tasks.Task;
import org.thermograder.script.values.Value;

/** Makes sure that a run left every task a value that it can be graded against. */
final class ReferenceValues {
    private final Problem problem;
    private final Map<String, Value> variables;

    ReferenceValues(Problem problem, Map<String, Value> variables) {
        this.problem = problem;
        this.variables = variables;
    }

    void check() {
        for (Task task : problem.tasks()) {
            if (task instanceof ChoiceTask choice) {
                checkChoice(choice);
            }
            int rows = task instanceof TableTask table ? checkRows(table) : 1;
            for (Measure measure : task.measures()) {
                Value.Matrix values = finite(measure.name());
                if (values.size() != rows) {
                    String wanted = task instanceof TableTask ? "one number for each of " + rows + " rows" : "a number";
                    throw problem.broken(measure.name(), "must be " + wanted + ", but is " + values.describe() + ".");
                }
            }
        }
    }

    private void checkChoice(ChoiceTask task) {
        Value value = problem.variable(variables, task.name());
        if (task.option(value).isEmpty()) {
            String found = Shown.of(value, 0)
                    .map(shown -> AuthorText.quote(shown.text()))
                    .orElse(value.describe());
            throw problem.broken(
                    task.name(),
                    "must be one of the options (" + String.join(", ", task.options())
                            + ") or its position from 1, but is "
                            + (value instanceof Value.Matrix matrix && matrix.isLogical() ? "true or false" : found)
                            + ".");
        }
    }

    private int checkRows(TableTask table) {
        String name = table.rows().name();
        double[] keys = finite(name).toArray();
        if (keys.length > Limits.ROWS) {
            throw problem.broken(
                    name, "gives " + keys.length + " rows, but a table may have at most " + Limits.ROWS + ".");
        }
        if (Arrays.stream(keys).distinct().count() < keys.length) {
            throw problem.broken(name, "labels a table's rows, so its values must all differ.");
        }
        return keys.length;
    }

    private Value.Matrix finite(String name) {
        Value value = problem.variable(variables, name);
        if (!(value instanceof Value.Matrix matrix) || !matrix.isVector() || matrix.size() == 0) {
            throw problem.broken(name, "must be a number or a vector, but is " + value.describe() + ".");
        }
        for (double number : matrix.toArray()) {
            if (!Double.isFinite(number)) {
                throw problem.broken(
                        name, "must be finite, but " + (matrix.isScalar() ? "is " : "holds ") + number + ".");
            }
        }
        return matrix;
    }
}
