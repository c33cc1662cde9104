package org.thermograder.script.run;

import java.util.List;
import java.util.Map;
import org.thermograder.script.values.Indexing;
import org.thermograder.script.values.LinearAlgebra;
import org.thermograder.script.values.Operator;
import org.thermograder.script.values.ScriptException;
import org.thermograder.script.values.Spelling;
import org.thermograder.script.values.Value;
import org.thermograder.script.values.Value.Matrix;

/** Something done to the value on its left: an operator with its right side, a field, an index or a transpose. */
public sealed interface Step {
    Value apply(Value value, Frame frame);

    record Binary(Operator operator, Expression right) implements Step {
        @Override
        public Value apply(Value value, Frame frame) {
            return operator.apply(value, () -> right.evaluate(frame), frame.budget());
        }
    }

    record Transpose() implements Step {
        @Override
        public Value apply(Value value, Frame frame) {
            if (value instanceof Matrix matrix) {
                return LinearAlgebra.transpose(matrix, frame.budget());
            }
            throw new ScriptException("Only numbers can be transposed, not " + value.describe() + ".");
        }
    }

    /** {@code .name} */
    record Field(String name) implements Step {
        @Override
        public Value apply(Value value, Frame frame) {
            Value found = value instanceof Value.Handle handle
                    ? handle.field(name)
                    : fields(value).get(name);
            if (found == null) {
                Map<String, Value> fields = fields(value);
                throw new ScriptException(
                        "There is no field '" + name + "'." + Spelling.suggestion(name, fields.keySet())
                                + " The fields are " + String.join(", ", fields.keySet()) + ".");
            }
            if (value instanceof Value.Handle) {
                frame.budget().chargeField(found);
            }
            return found;
        }

        private Map<String, Value> fields(Value value) {
            if (value instanceof Value.Struct struct) {
                return struct.fields();
            }
            if (value instanceof Value.Handle handle) {
                return handle.fields();
            }
            throw new ScriptException("'." + name + "' asks for a field, but " + value.describe() + " has none.");
        }
    }

    /** {@code (i, j)} */
    record Index(List<Expression> arguments) implements Step {
        @Override
        public Value apply(Value value, Frame frame) {
            return arguments.isEmpty()
                    ? value
                    : Indexing.read(value, frame.subscripts(value, arguments), frame.budget());
        }
    }

    /** <code>{i}</code> */
    record Content(List<Expression> arguments) implements Step {
        @Override
        public Value apply(Value value, Frame frame) {
            if (!(value instanceof Value.Cells)) {
                throw new ScriptException("Braces index a cell array. For " + value.describe() + ", use parentheses.");
            }
            Value picked = Indexing.read(value, frame.subscripts(value, arguments), frame.budget());
            if (picked instanceof Value.Cells cells && cells.items().size() == 1) {
                return cells.items().get(0);
            }
            throw new ScriptException("An index in braces must pick exactly one cell.");
        }
    }
}
