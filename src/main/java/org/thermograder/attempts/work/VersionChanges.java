package org.thermograder.attempts.work;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.thermograder.assignment.Problem;
import org.thermograder.assignment.Variant;
import org.thermograder.assignment.tasks.NumberTask;
import org.thermograder.assignment.tasks.TableTask;
import org.thermograder.assignment.tasks.Task;
import org.thermograder.units.Numbers;
import org.thermograder.units.QuantityReader;
import org.thermograder.units.UnreadableException;
import org.thermograder.web.Inputs;

/** Whether a student's work carries over from the variant that they saw to the same givens in a later version. */
public final class VersionChanges {
    private VersionChanges() {}

    /**
     * A statement also shows values that the reference solution derives, such as a rounded temperature or a fluid's
     * constants. To the student those are givens too.
     */
    public static boolean showsSameValues(Variant seen, Variant next) {
        Map<String, Object> shown = next.shown();
        boolean sameStatement = seen.shown().entrySet().stream()
                .allMatch(
                        old -> shown.getOrDefault(old.getKey(), old.getValue()).equals(old.getValue()));
        return sameStatement
                && seen.problem().tasks().stream()
                        .noneMatch(task -> task instanceof TableTask old
                                && next.problem().task(old.name()).orElse(null) instanceof TableTask table
                                && !seen.rowKeys(old).equals(next.rowKeys(table)));
    }

    /** Changes when an answer typed for one version could be misread by another. */
    public static String inputsOf(Problem problem) {
        return problem.tasks().stream().map(VersionChanges::inputOf).collect(Collectors.joining(" "));
    }

    /**
     * The answers with the meaning that they had when typed, without those to tasks that are gone. Empty if the later
     * version cannot judge them fairly.
     */
    public static Optional<Map<String, String>> carry(Map<String, String> typed, Variant seen, Variant next) {
        boolean hasNewTask = next.problem().tasks().stream()
                .anyMatch(task -> seen.problem().task(task.name()).isEmpty());
        Map<String, String> answers = new LinkedHashMap<>();
        for (Task old : seen.problem().tasks()) {
            String text = typed.getOrDefault(old.name(), "");
            Task task = next.problem().task(old.name()).orElse(null);
            if (Inputs.isBlank(text) || (task == null && !hasNewTask)) {
                continue;
            }
            // A task that is gone, beside one that is new, may only have been renamed.
            Optional<String> carried = task == null ? Optional.empty() : carry(text, seen, old, task);
            if (carried.isEmpty()) {
                return Optional.empty();
            }
            answers.put(old.name(), carried.get());
        }
        return Optional.of(answers);
    }

    private static Optional<String> carry(String text, Variant seen, Task old, Task task) {
        if (inputOf(old).equals(inputOf(task))) {
            return Optional.of(text);
        }
        if (!(old instanceof NumberTask number && task instanceof NumberTask)) {
            return Optional.empty();
        }
        try {
            double value =
                    QuantityReader.read(text, number.unit(), seen.molarMass()).value();
            return Optional.of(Numbers.exact(value) + " " + number.unit().symbol());
        } catch (UnreadableException e) {
            return Optional.empty();
        }
    }

    private static String inputOf(Task task) {
        return task.name()
                + task.measures().stream()
                        .map(measure -> measure.name() + ":" + measure.unit().symbol())
                        .toList();
    }
}
