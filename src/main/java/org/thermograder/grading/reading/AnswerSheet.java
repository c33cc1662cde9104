package org.thermograder.grading.reading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thermograder.assignment.Variant;
import org.thermograder.assignment.tasks.ChoiceTask;
import org.thermograder.assignment.tasks.TableTask;
import org.thermograder.assignment.tasks.Task;
import org.thermograder.capacity.Heap;
import org.thermograder.capacity.Turnstile;
import org.thermograder.script.Script;
import org.thermograder.script.values.ScriptException;
import org.thermograder.script.values.Value;
import org.thermograder.script.values.Value.Matrix;
import org.thermograder.units.Numbers;
import org.thermograder.units.Typography;
import org.thermograder.units.UnreadableException;

/** A problem's answers as one MATLAB script. It runs with the built-in functions only, so it cannot call the solver. */
public final class AnswerSheet {
    private static final int MAX_TABLE_CELLS = 8_000;
    private static final int MAX_ANSWERS_LENGTH = 500_000;

    /** The longest sheet takes some 15 MB while it is parsed and run. A usual one takes well under a millisecond. */
    private static final Turnstile READING = new Turnstile("with other answer sheets", Heap.scaled(3));

    private final Script script;
    private final Map<String, Value> variables;

    private AnswerSheet(Script script, Map<String, Value> variables) {
        this.script = script;
        this.variables = variables;
    }

    /** A sheet with a blank line for each answer. */
    public static String template(Variant variant) {
        return AnswerTemplate.of(variant);
    }

    /** Runs a sheet, and gives the text of each answer by its task's name. Tasks left blank are left out. */
    public static Map<String, String> read(Variant variant, String source) throws UnreadableException {
        Turnstile.Turn turn = READING.await();
        try (turn) {
            return read(variant.problem().tasks(), source);
        }
    }

    private static Map<String, String> read(List<Task> tasks, String source) throws UnreadableException {
        AnswerSheet sheet = run(source, tasks);
        sheet.requireNames(tasks);
        Map<String, String> answers = new LinkedHashMap<>();
        int length = 0;
        for (Task task : tasks) {
            Optional<String> text = task instanceof TableTask table ? sheet.table(table) : sheet.single(task);
            text.ifPresent(found -> answers.put(task.name(), found));
            length += text.map(String::length).orElse(0);
            if (length > MAX_ANSWERS_LENGTH) {
                throw new UnreadableException(
                        "The sheet's answers come to more than the limit of " + MAX_ANSWERS_LENGTH + " characters.");
            }
        }
        return Collections.unmodifiableMap(answers);
    }

    private static AnswerSheet run(String source, List<Task> tasks) throws UnreadableException {
        // Each option stands for itself, so that "phase = liquid" needs no quotes.
        Map<String, Value> options = new HashMap<>();
        for (Task task : tasks) {
            if (task instanceof ChoiceTask choice) {
                choice.options().forEach(option -> options.put(option, Value.of(option)));
            }
        }
        tasks.stream().flatMap(AnswerSheet::names).forEach(options::remove);
        try {
            Script script = Script.parseWithBlanks(Typography.plain(source));
            return new AnswerSheet(script, script.runForStudent(options).variables());
        } catch (ScriptException e) {
            throw new UnreadableException("Line " + e.line() + ": " + e.getMessage());
        }
    }

    /** The variables that can answer a task. */
    private static Stream<String> names(Task task) {
        return Stream.concat(Stream.of(task.name()), task.measures().stream().map(measure -> measure.name()))
                .distinct();
    }

    /** An answer under a slightly wrong name would otherwise cost an attempt and earn nothing. */
    private void requireNames(List<Task> tasks) throws UnreadableException {
        Set<String> assigned = script.assignedNames();
        List<String> wanted = tasks.stream().flatMap(AnswerSheet::names).toList();
        for (String name : wanted) {
            for (String typed : assigned.contains(name) ? Set.<String>of() : assigned) {
                if (loosely(typed).equals(loosely(name)) && !wanted.contains(typed) && !script.uses(typed)) {
                    throw fault(typed, "is not the name of an answer. Did you mean '" + name + "'?");
                }
            }
        }
        if (Collections.disjoint(wanted, assigned)) {
            throw new UnreadableException(
                    "The sheet sets none of " + String.join(", ", wanted) + ". Start from the template.");
        }
    }

    private static String loosely(String name) {
        return name.replace("_", "").toLowerCase(Locale.ROOT);
    }

    private Optional<Value> value(String name) {
        return Optional.ofNullable(variables.get(name))
                .filter(value -> !(value instanceof Matrix matrix && matrix.size() == 0))
                .filter(value ->
                        !(value instanceof Value.Text text && text.text().isBlank()));
    }

    private Optional<String> single(Task task) throws UnreadableException {
        Value value = value(task.name()).orElse(null);
        if (value == null) {
            return Optional.empty();
        }
        if (task instanceof ChoiceTask choice) {
            return Optional.of(option(choice, value));
        }
        if (value instanceof Value.Text text) {
            return Optional.of(text.text());
        }
        if (!(value instanceof Matrix number) || !number.isScalar()) {
            throw fault(task.name(), "must be one number, but is " + value.describe() + ".");
        }
        if (!Double.isFinite(number.get(0))) {
            throw fault(
                    task.name(), "comes out as " + Numbers.exact(number.get(0)) + ", which is not a finite number.");
        }
        return Optional.of(Numbers.exact(number.get(0)));
    }

    private String option(ChoiceTask task, Value value) throws UnreadableException {
        // The sheet's typography was made plain, inside its quotes too.
        return task.options().stream()
                .filter(option -> value.equals(Value.of(Typography.plain(option))))
                .findFirst()
                .or(() -> task.option(value))
                .orElseThrow(() -> fault(task.name(), "must be one of " + String.join(", ", task.options()) + "."));
    }

    /** A table is a vector for each column, or one matrix under the task's own name. */
    private Optional<String> table(TableTask task) throws UnreadableException {
        List<String> names = new ArrayList<>(
                task.columns().stream().map(TableTask.Column::name).toList());
        if (!names.contains(task.name()) && value(task.name()).isPresent()) {
            Matrix whole = matrix(task.name());
            return Optional.of(IntStream.range(0, whole.rows())
                    .mapToObj(
                            row -> line(IntStream.range(0, whole.columns()).mapToObj(column -> whole.get(row, column))))
                    .collect(Collectors.joining()));
        }
        names.removeIf(name -> value(name).isEmpty());
        if (names.isEmpty()) {
            return Optional.empty();
        }
        List<Matrix> columns = vectors(names);
        int length = columns.get(0).size();
        if (variables.get(task.rows().name()) instanceof Matrix keys && keys.size() == length) {
            names.add(0, task.rows().name());
            columns.add(0, keys);
        }
        return Optional.of(IntStream.range(0, length)
                .mapToObj(row -> line(columns.stream().map(column -> column.get(row))))
                .collect(Collectors.joining("", String.join("\t", names) + "\n", "")));
    }

    private List<Matrix> vectors(List<String> names) throws UnreadableException {
        List<Matrix> vectors = new ArrayList<>();
        for (String name : names) {
            Matrix vector = matrix(name);
            vectors.add(vector);
            if (!vector.isVector()) {
                throw fault(name, "must be a vector, but is " + vector.describe() + ".");
            }
            if (vector.size() != vectors.get(0).size()) {
                throw fault(
                        name,
                        "has " + vector.size() + " values, but '" + names.get(0) + "' has "
                                + vectors.get(0).size() + ". Write NaN for a value that you leave out.");
            }
        }
        return vectors;
    }

    private Matrix matrix(String name) throws UnreadableException {
        if (variables.get(name) instanceof Matrix matrix && matrix.size() <= MAX_TABLE_CELLS) {
            return matrix;
        }
        throw fault(name, "must be a vector or matrix of at most " + MAX_TABLE_CELLS + " numbers.");
    }

    private static String line(Stream<Double> numbers) {
        return numbers.map(Numbers::exact).collect(Collectors.joining("\t", "", "\n"));
    }

    private UnreadableException fault(String name, String problem) {
        return new UnreadableException("Line " + script.lineOf(name) + ": '" + name + "' " + problem);
    }
}
