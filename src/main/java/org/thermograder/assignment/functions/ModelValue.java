package org.thermograder.assignment.functions;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thermograder.script.values.Value;
import org.thermograder.thermo.cubic.CubicEquation;
import org.thermograder.thermo.fluids.Fluid;
import org.thermograder.thermo.states.StateSolver;

/**
 * A cubic model in a script. Its components are what the script asked for, and its solver what the assumptions made of that.
 */
record ModelValue(Fluid fluid, CubicEquation equation, double gasConstant, StateSolver solver) implements Value.Handle {
    @Override
    public @Nullable Value field(String name) {
        Value ofFluid = new FluidValue(fluid).field(name);
        return ofFluid != null ? ofFluid : ownFields().get(name);
    }

    @Override
    public Map<String, Value> fields() {
        Map<String, Value> fields = new LinkedHashMap<>(new FluidValue(fluid).fields());
        fields.putAll(ownFields());
        return fields;
    }

    private Map<String, Value> ownFields() {
        Map<String, Value> fields = new LinkedHashMap<>();
        fields.put("eos", Value.of(equation.name()));
        // Someone who uses another equation uses its constants too, in the steps that a script works by hand.
        CubicEquation used = solver.model().equation();
        fields.put("Omega", Value.of(used.omega()));
        fields.put("Psi", Value.of(used.psi()));
        fields.put("epsilon", Value.of(used.family().epsilon()));
        fields.put("sigma", Value.of(used.family().sigma()));
        fields.put("R", Value.of(gasConstant));
        return fields;
    }

    @Override
    public String describe() {
        return "a model";
    }
}
