package org.thermograder.assignment.tasks;

import java.util.Map;
import java.util.Objects;
import org.thermograder.script.Script;
import org.thermograder.script.library.ScriptFunction;
import org.thermograder.script.values.Value;

/** A wrong answer that the author expects, as an expression in the reference solution's variables. */
public final class ForeseenMistake {
    /** The diagnosis of a mistake to which the author gave no code. */
    public static final String DEFAULT_CODE = "foreseen";

    private final String code;
    private final String message;
    private final Script script;
    private final int line;

    /** Throws a ScriptException if the expression cannot be parsed. */
    public ForeseenMistake(String code, String expression, String message, int line) {
        this.code = code;
        this.message = message;
        this.script = Script.parseExpression(expression.replace('\n', ' '));
        this.line = line;
    }

    public String code() {
        return code;
    }

    /** What the student is told. */
    public String message() {
        return message;
    }

    /** The expression's line in the YAML file. */
    public int line() {
        return line;
    }

    public Value evaluate(Map<String, Value> variables, Map<String, ScriptFunction> functions) {
        return Objects.requireNonNull(
                script.run(variables, functions, Map.of()).variables().get("ans"));
    }
}
