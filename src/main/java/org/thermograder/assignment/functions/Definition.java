package org.thermograder.assignment.functions;

import java.util.Set;
import java.util.function.Function;
import org.thermograder.script.values.Value;

/** A script function: its help, what it does, and what it takes for granted. */
record Definition(FunctionHelp help, Function<Arguments, Value> body, Set<Premise> premises) {
    /** The function's name is the start of its signature. */
    static Definition of(String signature, String summary, Function<Arguments, Value> body) {
        return new Definition(
                new FunctionHelp(signature.substring(0, signature.indexOf('(')), signature, summary), body, Set.of());
    }

    Definition restingOn(Premise... declared) {
        return new Definition(help, body, Set.of(declared));
    }
}
