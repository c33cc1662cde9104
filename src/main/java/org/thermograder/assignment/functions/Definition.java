package org.thermograder.assignment.functions;

import java.util.function.Function;
import org.thermograder.script.values.Value;

/** A script function: its help, and what it does. */
record Definition(FunctionHelp help, Function<Arguments, Value> body) {
    /** The function's name is the start of its signature. */
    static Definition of(String signature, String summary, Function<Arguments, Value> body) {
        return new Definition(
                new FunctionHelp(signature.substring(0, signature.indexOf('(')), signature, summary), body);
    }
}
