package org.thermograder.script.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.thermograder.script.values.Indexing;
import org.thermograder.script.values.ScriptException;
import org.thermograder.script.values.Subscript;
import org.thermograder.script.values.Value;
import org.thermograder.script.values.Value.Matrix;

/**
 * One statement of a script.
 *
 * @param targets the variables it assigns
 * @param reads every name it uses, variable or function
 */
public record Statement(int line, List<String> targets, Set<String> reads, Action action) {
    /** Stands for a result that is thrown away, in {@code [~, i] = max(x)}. */
    public static final String IGNORED = "~";

    public static final String ANSWER = "ans";

    public sealed interface Action {
        void run(Frame frame);
    }

    /** {@code x = value} */
    public record Assign(String name, Expression value) implements Action {
        @Override
        public void run(Frame frame) {
            frame.assign(name, value.evaluate(frame));
        }
    }

    /** {@code x =} with nothing after it, as a template leaves it. */
    public record Blank(String name) implements Action {
        @Override
        public void run(Frame frame) {
            frame.leaveBlank(name);
        }
    }

    /** An expression by itself, whose value goes to {@code ans} unless it is just a variable. */
    public record Show(Expression value) implements Action {
        @Override
        public void run(Frame frame) {
            boolean justVariable = value instanceof Expression.Name name
                    && name.arguments().isEmpty()
                    && frame.variable(name.name()) != null;
            if (!justVariable) {
                frame.assign(ANSWER, value.evaluate(frame));
            }
        }
    }

    /** {@code x(i) = value}, which deletes when the value is written {@code []}. */
    public record AssignElements(String name, List<Expression> indices, Expression value) implements Action {
        @Override
        public void run(Frame frame) {
            Value current = frame.variable(name);
            Matrix target = current == null ? Matrix.EMPTY : numbers(current);
            List<Subscript> subscripts = frame.subscripts(target, indices);
            if (value instanceof Expression.Brackets brackets && brackets.rows().isEmpty()) {
                frame.assign(name, Indexing.delete(target, subscripts, frame.budget()));
            } else {
                Matrix source = numbers(value.evaluate(frame));
                Matrix written = Indexing.write(target, subscripts, source, frame.budget());
                frame.assign(name, written.asLogical(source.isLogical() && (current == null || target.isLogical())));
            }
        }

        private static Matrix numbers(Value value) {
            if (value instanceof Matrix matrix) {
                return matrix;
            }
            throw new ScriptException("Assigning by index works on numbers only, not on " + value.describe() + ".");
        }
    }

    /** {@code s.field = value} */
    public record AssignField(String name, String field, Expression value) implements Action {
        @Override
        public void run(Frame frame) {
            Value current = frame.variable(name);
            Map<String, Value> fields = new LinkedHashMap<>();
            if (current instanceof Value.Struct struct) {
                fields.putAll(struct.fields());
            } else if (current != null) {
                throw new ScriptException("'" + name + "' is " + current.describe() + ", whose fields cannot be set.");
            }
            fields.put(field, value.evaluate(frame));
            frame.assign(name, new Value.Struct(fields));
        }
    }

    /** {@code [a, b] = f(x)} */
    public record AssignSeveral(List<String> names, Expression.Name function) implements Action {
        @Override
        public void run(Frame frame) {
            List<Value> results = frame.variable(function.name()) == null
                    ? frame.call(function, names.size())
                    : List.of(function.evaluate(frame));
            if (results.size() < names.size()) {
                throw new ScriptException("'" + function.name() + "' does not give " + names.size() + " results here.");
            }
            for (int i = 0; i < names.size(); i++) {
                if (!names.get(i).equals(IGNORED)) {
                    frame.assign(names.get(i), results.get(i));
                }
            }
        }
    }
}
