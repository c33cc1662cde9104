package org.thermograder.script.run;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.thermograder.script.library.BuiltIns;
import org.thermograder.script.library.Call;
import org.thermograder.script.library.ScriptFunction;
import org.thermograder.script.values.Budget;
import org.thermograder.script.values.Indexing;
import org.thermograder.script.values.ScriptException;
import org.thermograder.script.values.ScriptWarning;
import org.thermograder.script.values.Spelling;
import org.thermograder.script.values.Subscript;
import org.thermograder.script.values.Value;

/** The state of one run: its variables, functions, warnings and budget. */
public final class Frame {
    private static final int MAX_VALUE_DEPTH = 8;
    private static final int MAX_WARNINGS = 100;
    private static final int NO_END = -1;

    private final Map<String, Value> variables;
    private final Map<String, ScriptFunction> extraFunctions;
    private final List<ScriptWarning> warnings = new ArrayList<>();
    private final Set<String> blanks = new HashSet<>();
    private final Budget budget;
    private final boolean lenient;
    private int end = NO_END;

    public Frame(
            Map<String, Value> givens, Map<String, ScriptFunction> extraFunctions, Budget budget, boolean lenient) {
        this.budget = budget;
        this.lenient = lenient;
        this.variables = new LinkedHashMap<>(givens);
        this.extraFunctions = extraFunctions;
    }

    public void execute(Statement statement) {
        try {
            budget.charge(1);
            end = NO_END;
            statement.action().run(this);
        } catch (ScriptException e) {
            if (!lenient) {
                throw e.at(statement.line());
            }
            statement.targets().forEach(variables::remove);
        }
    }

    Budget budget() {
        return budget;
    }

    @Nullable
    Value variable(String name) {
        return variables.get(name);
    }

    void assign(String name, Value value) {
        weigh(value, 0);
        variables.put(name, value);
    }

    /** Sets a variable to a value from outside the script, which the script does not pay for. */
    public void replace(String name, Value value) {
        variables.put(name, value);
    }

    void leaveBlank(String name) {
        blanks.add(name);
    }

    /** Pays for a value's whole size, so that sharing parts cannot build a result too large to print. */
    private void weigh(Value value, int depth) {
        if (value instanceof Value.Matrix matrix) {
            budget.charge(1L + matrix.size());
        } else if (value instanceof Value.Text text) {
            budget.charge(1L + text.text().length());
        } else if (value instanceof Value.Cells cells) {
            weighAll(cells.items(), depth);
        } else if (value instanceof Value.Struct struct) {
            weighAll(struct.fields().values(), depth);
        }
    }

    private void weighAll(Collection<Value> parts, int depth) {
        if (depth == MAX_VALUE_DEPTH) {
            throw new ScriptException("Cell arrays and structs can be nested at most " + MAX_VALUE_DEPTH + " deep.");
        }
        budget.charge(parts.size());
        for (Value part : parts) {
            weigh(part, depth + 1);
        }
    }

    List<Value> evaluateAll(List<Expression> expressions) {
        List<Value> values = new ArrayList<>(expressions.size());
        for (Expression expression : expressions) {
            values.add(expression.evaluate(this));
        }
        return values;
    }

    /** Calls a function, and returns its results: at least one, and maybe fewer than are wanted. */
    List<Value> call(Expression.Name use, int wanted) {
        ScriptFunction extra = extraFunctions.get(use.name());
        ScriptFunction function = extra != null ? extra : BuiltIns.find(use.name());
        if (function == null) {
            // No one reads a lenient run's messages, so it skips the search for a near name.
            throw new ScriptException(use.line(), lenient ? "Unknown name." : unknown(use.name()));
        }
        Call call = new Call(use.name(), evaluateAll(use.arguments()), wanted, use.line(), budget, this::warn);
        Value first = function.call(call);
        if (wanted == 1) {
            return List.of(first);
        }
        List<Value> results = new ArrayList<>(call.furtherResults());
        results.add(0, first);
        return results;
    }

    private String unknown(String name) {
        if (blanks.contains(name)) {
            return "'" + name + "' is used here, but is still blank.";
        }
        Set<String> functions = new TreeSet<>(extraFunctions.keySet());
        functions.addAll(BuiltIns.names());
        List<String> known = new ArrayList<>(variables.keySet());
        known.addAll(functions);
        String advice = BuiltIns.adviceOn(name).orElseGet(() -> Spelling.suggestion(name, known));
        return "Unknown name '" + name + "'." + advice;
    }

    private void warn(ScriptWarning warning) {
        if (warnings.size() < MAX_WARNINGS && !warnings.contains(warning)) {
            warnings.add(warning);
        }
    }

    /** Evaluates the indices into a value, with {@code end} standing for the extent of each. */
    List<Subscript> subscripts(Value indexed, List<Expression> indices) {
        if (indices.isEmpty() || indices.size() > 2) {
            throw new ScriptException("An index has one or two parts, but this has " + indices.size() + ".");
        }
        int outerEnd = end;
        List<Subscript> subscripts = new ArrayList<>(indices.size());
        for (int i = 0; i < indices.size(); i++) {
            end = Indexing.extent(indexed, i, indices.size());
            Expression index = indices.get(i);
            subscripts.add(
                    index == Expression.Marker.COLON
                            ? Subscript.all(end, budget)
                            : Subscript.of(index.evaluate(this), budget));
        }
        end = outerEnd;
        return subscripts;
    }

    double end() {
        if (end == NO_END) {
            throw new ScriptException("'end' can be used only inside the index of a variable.");
        }
        return end;
    }

    public Run finish() {
        return new Run(Collections.unmodifiableMap(variables), List.copyOf(warnings), budget.spent());
    }
}
