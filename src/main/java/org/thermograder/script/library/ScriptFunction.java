package org.thermograder.script.library;

import org.thermograder.script.values.Value;

/** A function that scripts can call. It must be thread-safe, and reports bad arguments by {@link Call#error}. */
@FunctionalInterface
public interface ScriptFunction {
    Value call(Call call);
}
