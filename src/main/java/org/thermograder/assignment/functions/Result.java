package org.thermograder.assignment.functions;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.thermograder.script.values.ScriptException;
import org.thermograder.script.values.Value;
import org.thermograder.thermo.Require;
import org.thermograder.thermo.ThermoException;
import org.thermograder.thermo.fluids.Fluid;

/**
 * A function's named results. Each is worked out when it is read, so a fluid with no Cp still has a volume, and only
 * asking for its enthalpy is refused.
 */
final class Result implements Value.Handle {
    private static final int FIELD_BYTES = 150;
    private static final int SOLUTION_BYTES = 400;

    private final long solutionBytes;
    private final String function;
    private final Map<String, Supplier<Value>> fields;

    Result(String function, Map<String, Supplier<Value>> fields) {
        this(function, fields, 0);
    }

    private Result(String function, Map<String, Supplier<Value>> fields, long solutionBytes) {
        this.solutionBytes = solutionBytes;
        this.function = function;
        this.fields = fields;
    }

    @Override
    public @Nullable Value field(String name) {
        Supplier<Value> field = fields.get(name);
        try {
            return field == null ? null : field.get();
        } catch (ThermoException e) {
            throw new ScriptException(0, function + " has no ." + name + " here: " + e.getMessage(), e);
        }
    }

    /** The fields that have a value. */
    @Override
    public Map<String, Value> fields() {
        Map<String, Value> known = new LinkedHashMap<>();
        fields.forEach((name, field) -> valueIfAny(field).ifPresent(value -> known.put(name, value)));
        return known;
    }

    private static Optional<Value> valueIfAny(Supplier<Value> field) {
        try {
            return Optional.of(field.get());
        } catch (ThermoException e) {
            return Optional.empty();
        }
    }

    @Override
    public long bytes() {
        return (long) FIELD_BYTES * fields.size() + solutionBytes;
    }

    @Override
    public String describe() {
        return "a struct";
    }

    /** Names the fields of a result that has one solution of type T for each element. */
    static final class Builder<T> {
        private final Elements elements;
        private final List<T> solutions;
        private final Map<String, Supplier<Value>> fields = new LinkedHashMap<>();

        private long listItems;

        Builder(Elements elements, List<T> solutions) {
            this.elements = elements;
            this.solutions = solutions;
        }

        Builder<T> number(String name, ToDoubleFunction<T> number) {
            fields.put(name, () -> elements.numbers(i -> number.applyAsDouble(solutions.get(i))));
            return this;
        }

        /** A number that is NaN where it does not apply. */
        Builder<T> numberOrNan(String name, ToDoubleFunction<T> number) {
            fields.put(
                    name,
                    () -> elements.shape()
                            .withValues(solutions.stream().mapToDouble(number).toArray()));
            return this;
        }

        Builder<T> pressure(String name, ToDoubleFunction<T> pascals) {
            return number(name, solution -> CourseUnits.bar(pascals.applyAsDouble(solution)));
        }

        /** Two fields: v and the suffix in m³/kg, and V and the suffix in cm³/mol. */
        Builder<T> volumes(String suffix, Fluid fluid, ToDoubleFunction<T> molar) {
            number("v" + suffix, solution -> CourseUnits.perKilogram(molar.applyAsDouble(solution), fluid));
            return number("V" + suffix, solution -> CourseUnits.cm3(molar.applyAsDouble(solution)));
        }

        /** The volumes, and the density rho in kg/m³. */
        Builder<T> volumesAndDensity(Fluid fluid, ToDoubleFunction<T> molar) {
            return volumes("", fluid, molar)
                    .number("rho", solution -> fluid.requireMolarMass() / molar.applyAsDouble(solution));
        }

        /** An energy or entropy, per kilogram. */
        Builder<T> specific(String name, Fluid fluid, ToDoubleFunction<T> molar) {
            return number(name, solution -> CourseUnits.kilojoulesPerKilogram(molar.applyAsDouble(solution), fluid));
        }

        /** Text for one element, and a cell array for several. */
        Builder<T> text(String name, Function<T, String> text) {
            fields.put(name, () -> {
                List<String> texts = solutions.stream().map(text).toList();
                return texts.size() == 1 ? Value.of(texts.get(0)) : Value.Cells.ofTexts(texts);
            });
            return this;
        }

        /** A vector that belongs to one solution, such as a column of an iteration table. */
        <R> Builder<T> list(String name, Function<T, List<R>> rows, ToDoubleFunction<R> cell) {
            listItems += solutions.stream()
                    .mapToLong(solution -> rows.apply(solution).size())
                    .sum();
            fields.put(name, () -> {
                if (solutions.size() != 1) {
                    throw ThermoException.invalidInput(
                            "it is a list for one case, so give single numbers, not vectors.");
                }
                return Value.row(rows.apply(solutions.get(0)).stream()
                        .mapToDouble(row -> Require.finite(cell.applyAsDouble(row), "the result"))
                        .toArray());
            });
            return this;
        }

        Value build() {
            return new Result(
                    elements.function(),
                    fields,
                    (long) SOLUTION_BYTES * solutions.size() + 2 * Double.BYTES * listItems);
        }
    }
}
