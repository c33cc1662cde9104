package org.thermograder.assignment.functions;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.thermograder.script.library.ScriptFunction;
import org.thermograder.script.values.ScriptException;
import org.thermograder.script.values.Value;
import org.thermograder.thermo.Constants;
import org.thermograder.thermo.ThermoException;
import org.thermograder.thermo.fluids.Fluid;
import org.thermograder.thermo.fluids.FluidCatalog;

/** The thermodynamic functions that reference solutions can call. */
public final class ThermoFunctions {
    private static final List<Definition> DEFINITIONS = Stream.of(
                    FluidFunctions.ALL,
                    VaporPressureFunctions.ALL,
                    StateFunctions.ALL,
                    IsothermFunctions.ALL,
                    IterationFunctions.ALL,
                    CorrelationFunctions.ALL,
                    MixtureFunctions.ALL)
            .flatMap(List::stream)
            .toList();

    private ThermoFunctions() {}

    /** The functions by name. The map is immutable and thread-safe, so keep it for many runs. */
    public static Map<String, ScriptFunction> of(FluidCatalog catalog, Assumptions assumptions) {
        Map<String, ScriptFunction> functions = new HashMap<>();
        for (Definition definition : DEFINITIONS) {
            functions.put(definition.help().name(), call -> run(definition, new Arguments(call, catalog, assumptions)));
        }
        return Map.copyOf(functions);
    }

    private static Value run(Definition definition, Arguments arguments) {
        try {
            return definition.body().apply(arguments);
        } catch (ThermoException e) {
            throw new ScriptException(arguments.call().line(), definition.help().name() + ": " + e.getMessage(), e);
        }
    }

    /** Every function, in the order of the manual. */
    public static List<FunctionHelp> help() {
        return DEFINITIONS.stream().map(Definition::help).toList();
    }

    /** The names of the functions that take this for granted. */
    public static List<String> restingOn(Premise premise) {
        return DEFINITIONS.stream()
                .filter(definition -> definition.premises().contains(premise))
                .map(definition -> definition.help().name())
                .toList();
    }

    /** The molar mass, in g/mol, if a script's variables hold or name exactly one fluid and no mixture. */
    public static OptionalDouble molarMass(Collection<Value> variables, FluidCatalog catalog) {
        List<Fluid> held = new ArrayList<>();
        List<Fluid> named = new ArrayList<>();
        for (Value value : variables) {
            if (value instanceof MixtureValue) {
                return OptionalDouble.empty();
            } else if (value instanceof FluidValue fluid) {
                held.add(fluid.fluid());
            } else if (value instanceof ModelValue model) {
                held.add(model.fluid());
            } else if (value instanceof Value.Text text) {
                catalog.find(text.text()).ifPresent(named::add);
            }
        }
        // A script may have changed the constants of a fluid that it names, and then those count.
        named.removeIf(fluid -> held.stream().anyMatch(other -> other.id().equals(fluid.id())));
        List<OptionalDouble> masses = Stream.concat(held.stream(), named.stream())
                .map(Fluid::molarMass)
                .distinct()
                .toList();
        if (masses.size() != 1 || masses.get(0).isEmpty()) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(CourseUnits.tidy(masses.get(0).getAsDouble() * Constants.KILO));
    }
}
