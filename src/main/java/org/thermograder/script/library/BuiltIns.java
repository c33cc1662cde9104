package org.thermograder.script.library;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The functions that every script has. */
public final class BuiltIns {
    private static final Map<String, ScriptFunction> FUNCTIONS = collect();
    private static final Set<String> NAMES = Collections.unmodifiableSet(new TreeSet<>(FUNCTIONS.keySet()));
    private static final String COMPLEX = " Complex numbers are not supported.";
    private static final Map<String, String> ADVICE = Map.of(
            "ln",
            " The natural logarithm is log.",
            "e",
            " For e to the power x, write exp(x).",
            "imag",
            COMPLEX + " For the real roots of a polynomial, use real_roots.",
            "real",
            COMPLEX + " For the real roots of a polynomial, use real_roots.");

    private BuiltIns() {}

    private static Map<String, ScriptFunction> collect() {
        Map<String, ScriptFunction> functions = new HashMap<>();
        MathFunctions.addTo(functions);
        ArrayFunctions.addTo(functions);
        Reductions.addTo(functions);
        Ordering.addTo(functions);
        Polynomials.addTo(functions);
        functions.put("interp1", Interpolation::interp1);
        return functions;
    }

    public static @Nullable ScriptFunction find(String name) {
        return FUNCTIONS.get(name);
    }

    public static Set<String> names() {
        return NAMES;
    }

    /** What to write in place of a name that people expect and the language lacks. */
    public static Optional<String> adviceOn(String name) {
        return Optional.ofNullable(ADVICE.get(name));
    }
}
