package org.thermograder.grading.mistakes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.thermograder.assignment.Variant;
import org.thermograder.assignment.functions.Models;
import org.thermograder.assignment.functions.Premise;
import org.thermograder.assignment.functions.ThermoFunctions;
import org.thermograder.script.library.ScriptFunction;
import org.thermograder.script.values.ScriptException;
import org.thermograder.script.values.Value;
import org.thermograder.thermo.cubic.Isotherm;
import org.thermograder.thermo.procedures.BracketingMethod;

/** One call of a row-by-row iteration that a reference solution made, and its position among them. */
public record SolverCall(String name, int position, List<Value> arguments, Value result) {
    private static final List<String> ITERATIONS = ThermoFunctions.restingOn(Premise.STOPPING);

    private record Recorded(List<SolverCall> calls) {}

    private record Altered(Value.Handle result, Map<String, double[]> vectors) implements Value.Handle {
        @Override
        public @Nullable Value field(String name) {
            Value own = result.field(name);
            double[] other = vectors.get(name);
            return other != null && own instanceof Value.Matrix matrix ? matrix.withValues(other) : own;
        }

        @Override
        public Map<String, Value> fields() {
            Map<String, Value> fields = new LinkedHashMap<>(result.fields());
            fields.replaceAll((name, own) -> Objects.requireNonNullElse(field(name), own));
            return fields;
        }
    }

    /** The calls that a variant makes, in order. */
    public static List<SolverCall> allOf(Variant variant) {
        return variant.derived(Recorded.class, SolverCall::record).calls();
    }

    private static Recorded record(Variant variant) {
        List<SolverCall> calls = new ArrayList<>();
        rerun(variant, call -> {
            calls.add(call);
            return call.result();
        });
        return new Recorded(List.copyOf(calls));
    }

    /** The reference solution's variables, had this call returned these vectors in place of its own. */
    public Map<String, Value> rerunReturning(Variant variant, Map<String, double[]> vectors) {
        return rerun(
                variant,
                call -> call.position == position && call.result instanceof Value.Handle handle
                        ? new Altered(handle, vectors)
                        : call.result);
    }

    private static Map<String, Value> rerun(Variant variant, Function<SolverCall, Value> reply) {
        Map<String, ScriptFunction> solver = Slip.solver(variant);
        Map<String, ScriptFunction> watched = new HashMap<>(solver);
        AtomicInteger made = new AtomicInteger();
        for (String name : ITERATIONS) {
            watched.put(name, call -> {
                Value result = Objects.requireNonNull(solver.get(name)).call(call);
                return reply.apply(new SolverCall(name, made.getAndIncrement(), call.arguments(), result));
            });
        }
        return variant.rerun(watched, Map.of());
    }

    /** For the iterations that start with a cubic and a temperature. */
    public Isotherm isotherm() {
        return Models.of(arguments.get(0)).asCubic().orElseThrow().model().isotherm(number(1));
    }

    public double number(int index) {
        return ((Value.Matrix) arguments.get(index)).get(0);
    }

    public BracketingMethod method(int index) {
        String label = ((Value.Text) arguments.get(index)).text();
        return Arrays.stream(BracketingMethod.values())
                .filter(method -> method.label().equalsIgnoreCase(label))
                .findFirst()
                .orElseThrow();
    }

    /** A numeric field of the result; empty if it has none, as a call on several cases has no rows. */
    public double[] field(String field) {
        try {
            return result instanceof Value.Handle handle && handle.field(field) instanceof Value.Matrix matrix
                    ? matrix.toArray()
                    : new double[0];
        } catch (ScriptException e) {
            return new double[0];
        }
    }
}
