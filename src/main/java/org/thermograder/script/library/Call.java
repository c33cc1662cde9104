package org.thermograder.script.library;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.thermograder.script.values.Budget;
import org.thermograder.script.values.ScriptException;
import org.thermograder.script.values.ScriptWarning;
import org.thermograder.script.values.Value;

/** One call of a {@link ScriptFunction}: its arguments, counted from 0, and ways to report back. */
public final class Call {
    private final String name;
    private final List<Value> arguments;
    private final int line;
    private final Budget budget;
    private final Consumer<ScriptWarning> warnings;
    private List<Value> furtherResults = List.of();
    private final int results;

    public Call(
            String name,
            List<Value> arguments,
            int results,
            int line,
            Budget budget,
            Consumer<ScriptWarning> warnings) {
        this.name = name;
        this.arguments = arguments;
        this.results = results;
        this.line = line;
        this.budget = budget;
        this.warnings = warnings;
    }

    /** A call from outside any script, with a budget of its own. */
    public static Call of(String name, List<Value> arguments, Consumer<ScriptWarning> warnings) {
        return new Call(name, List.copyOf(arguments), 1, 1, Budget.ofCall(), warnings);
    }

    /** The same call with other arguments, for a function that wraps another. */
    public Call withArguments(List<Value> others) {
        return new Call(name, List.copyOf(others), 1, line, budget, warnings);
    }

    public String name() {
        return name;
    }

    public int line() {
        return line;
    }

    /** The number of arguments. */
    public int count() {
        return arguments.size();
    }

    public List<Value> arguments() {
        return List.copyOf(arguments);
    }

    /** Fails unless there are exactly this many arguments. */
    public void expect(int count) {
        expect(count, count);
    }

    /** Fails unless the number of arguments is in this range; {@code Integer.MAX_VALUE} leaves it open. */
    public void expect(int least, int most) {
        if (count() >= least && count() <= most) {
            return;
        }
        String range = least == most ? "" + least : least + " to " + most;
        String wanted = most == Integer.MAX_VALUE ? "at least " + least : range;
        String noun = wanted.equals("1") || wanted.equals("at least 1") ? " argument" : " arguments";
        throw error("needs " + wanted + noun + ", but has " + count() + ".");
    }

    public Value value(int index) {
        if (index >= count()) {
            throw error("argument " + (index + 1) + " is missing.");
        }
        return arguments.get(index);
    }

    /** A scalar, vector or matrix. */
    public Value.Matrix matrix(int index) {
        if (value(index) instanceof Value.Matrix matrix) {
            return matrix;
        }
        throw wrongType(index, "numeric");
    }

    /** The elements of a scalar, a row or a column. */
    public double[] vector(int index) {
        if (value(index) instanceof Value.Matrix matrix && (matrix.isVector() || matrix.size() == 0)) {
            return matrix.toArray();
        }
        throw wrongType(index, "a vector");
    }

    /** A single number. */
    public double number(int index) {
        if (value(index) instanceof Value.Matrix matrix && matrix.isScalar()) {
            return matrix.get(0);
        }
        throw wrongType(index, "a single number");
    }

    /** A single whole number. One beyond the range of an int is clamped to it. */
    public int integer(int index) {
        double number = number(index);
        if (number != Math.rint(number)) {
            throw error("argument " + (index + 1) + " must be a whole number, but is " + number + ".");
        }
        return (int) number;
    }

    public boolean isText(int index) {
        return index < count() && arguments.get(index) instanceof Value.Text;
    }

    public String text(int index) {
        if (value(index) instanceof Value.Text text) {
            return text.text();
        }
        throw wrongType(index, "text in quotes");
    }

    /** An object of the given class; {@code wanted} names it for the error, such as "a model from cubic(…)". */
    public <T extends Value.Handle> T handle(int index, Class<T> type, String wanted) {
        Value value = value(index);
        if (type.isInstance(value)) {
            return type.cast(value);
        }
        throw wrongType(index, wanted);
    }

    /**
     * Reads the arguments from {@code first} on as name/value pairs.
     *
     * @param names the names allowed; another case is accepted where only one of them fits
     * @return each name given, spelled as in {@code names}, with the index of its value, in the order written
     */
    public Map<String, Integer> pairs(int first, List<String> names) {
        Map<String, Integer> pairs = new LinkedHashMap<>();
        for (int i = first; i < count(); i += 2) {
            String key = option(i, names);
            if (i + 1 == count()) {
                throw error("'" + key + "' needs a value after it.");
            }
            if (pairs.put(key, i + 1) != null) {
                throw error("'" + key + "' is given twice.");
            }
        }
        return pairs;
    }

    /** Text that must be one of the options; another case is accepted where only one of them fits. */
    public String option(int index, List<String> options) {
        String typed = text(index);
        if (options.contains(typed)) {
            return typed;
        }
        List<String> fitting = new ArrayList<>(options);
        fitting.removeIf(option -> !option.equalsIgnoreCase(typed));
        if (fitting.size() == 1) {
            return fitting.get(0);
        }
        throw error("'" + typed + "' is not one of " + String.join(", ", options) + ".");
    }

    /** Records a warning against the line of this call. The script goes on. */
    public void warn(String code, String message) {
        warnings.accept(new ScriptWarning(line, code, message));
    }

    /**
     * Pays for work before doing it. A step is about one arithmetic operation on one element, and a run may take five
     * million.
     */
    public void charge(long steps) {
        budget.charge(steps);
    }

    /** An error to throw, at the line of this call. Its message starts with the function's name. */
    public ScriptException error(String message) {
        return new ScriptException(line, name + ": " + message);
    }

    /** An error to throw when an argument is not what is {@code wanted}, such as "a fluid". */
    public ScriptException wrongType(int index, String wanted) {
        return error("argument " + (index + 1) + " must be " + wanted + ", but is "
                + value(index).describe() + ".");
    }

    Budget budget() {
        return budget;
    }

    /** How many results the caller takes: 2 in {@code [m, i] = max(x)}. */
    int results() {
        return results;
    }

    void alsoReturn(Value... further) {
        furtherResults = List.of(further);
    }

    public List<Value> furtherResults() {
        return furtherResults;
    }
}
