package org.thermograder.script.run;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thermograder.script.library.Ranges;
import org.thermograder.script.values.Concatenation;
import org.thermograder.script.values.Indexing;
import org.thermograder.script.values.Operator;
import org.thermograder.script.values.ScriptException;
import org.thermograder.script.values.Value;
import org.thermograder.script.values.Value.Matrix;

/** A part of a statement that has a value. */
public sealed interface Expression {
    Value evaluate(Frame frame);

    record Literal(Value value) implements Expression {
        @Override
        public Value evaluate(Frame frame) {
            return value;
        }
    }

    /** A variable or a function, with any arguments. As in MATLAB, only the run can tell which it is. */
    record Name(String name, List<Expression> arguments, int line) implements Expression {
        @Override
        public Value evaluate(Frame frame) {
            Value variable = frame.variable(name);
            if (variable == null) {
                return frame.call(this, 1).get(0);
            }
            return arguments.isEmpty()
                    ? variable
                    : Indexing.read(variable, frame.subscripts(variable, arguments), frame.budget());
        }
    }

    /** A value and what is done to it from left to right. A list, so that a long sum needs no deep recursion. */
    record Chain(Expression first, List<Step> steps) implements Expression {
        @Override
        public Value evaluate(Frame frame) {
            Value value = first.evaluate(frame);
            for (Step step : steps) {
                value = step.apply(value, frame);
            }
            return value;
        }
    }

    record Unary(String symbol, Expression operand) implements Expression {
        @Override
        public Value evaluate(Frame frame) {
            Matrix value = numbers(operand.evaluate(frame), "'" + symbol + "'");
            frame.budget().charge(value.size());
            return switch (symbol) {
                case "-" -> value.map(x -> -x);
                case "~" -> value.map(x -> Operator.bit(!Operator.truth(x))).asLogical(true);
                default -> value.asLogical(false);
            };
        }
    }

    record Range(Expression from, @Nullable Expression step, Expression to) implements Expression {
        @Override
        public Value evaluate(Frame frame) {
            double first = bound(from, frame);
            double increment = step == null ? 1 : bound(step, frame);
            return Ranges.colon(first, increment, bound(to, frame), frame.budget());
        }

        private static double bound(Expression part, Frame frame) {
            Matrix value = numbers(part.evaluate(frame), "A range");
            if (!value.isScalar()) {
                throw new ScriptException("Each part of a range must be one number, not " + value.describe() + ".");
            }
            return value.get(0);
        }
    }

    /** Rows in square brackets. */
    record Brackets(List<List<Expression>> rows) implements Expression {
        @Override
        public Value evaluate(Frame frame) {
            List<Value> joined = new ArrayList<>(rows.size());
            for (List<Expression> row : rows) {
                joined.add(Concatenation.sideBySide(frame.evaluateAll(row), frame.budget()));
            }
            return Concatenation.stacked(joined, frame.budget());
        }
    }

    /** A cell array in braces. */
    record Braces(List<Expression> items) implements Expression {
        @Override
        public Value evaluate(Frame frame) {
            return new Value.Cells(frame.evaluateAll(items));
        }
    }

    /** The two words that mean something only in an index. */
    enum Marker implements Expression {
        END {
            @Override
            public Value evaluate(Frame frame) {
                return Value.of(frame.end());
            }
        },
        COLON {
            @Override
            public Value evaluate(Frame frame) {
                throw new ScriptException("A colon by itself can be used only to index a variable.");
            }
        }
    }

    private static Matrix numbers(Value value, String user) {
        if (value instanceof Matrix matrix) {
            return matrix;
        }
        throw new ScriptException(user + " needs numbers, not " + value.describe() + ".");
    }
}
