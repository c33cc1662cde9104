package org.thermograder.assignment;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.thermograder.assignment.functions.Assumptions;
import org.thermograder.assignment.functions.ThermoFunctions;
import org.thermograder.script.library.ScriptFunction;
import org.thermograder.thermo.fluids.FluidCatalog;

/** The solver's script functions for one catalogue, built once for each set of assumptions. */
public final class SolverFunctions {
    private final FluidCatalog fluids;
    private final Map<Assumptions, Map<String, ScriptFunction>> built = new ConcurrentHashMap<>();

    public SolverFunctions(FluidCatalog fluids) {
        this.fluids = fluids;
    }

    FluidCatalog fluids() {
        return fluids;
    }

    Map<String, ScriptFunction> under(Assumptions assumptions) {
        return built.computeIfAbsent(assumptions, key -> ThermoFunctions.of(fluids, key));
    }
}
