package org.thermograder.assignment.functions;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thermograder.script.values.Value;
import org.thermograder.thermo.fluids.Fluid;
import org.thermograder.thermo.models.ModelKind;
import org.thermograder.thermo.models.PropertyModel;

/**
 * A model in a script. {@code model} is what the assumptions made of the rest, which the script asked for.
 */
record ModelValue(Fluid fluid, ModelKind kind, double gasConstant, PropertyModel model) implements Value.Handle {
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
        fields.put("eos", Value.of(kind.name()));
        // Someone who uses another equation uses its constants too, in the steps that a script works by hand.
        model.asCubic().map(cubic -> cubic.model().equation()).or(kind::cubic).ifPresent(used -> {
            fields.put("Omega", Value.of(used.omega()));
            fields.put("Psi", Value.of(used.psi()));
            fields.put("epsilon", Value.of(used.family().epsilon()));
            fields.put("sigma", Value.of(used.family().sigma()));
        });
        fields.put("R", Value.of(gasConstant));
        return fields;
    }

    @Override
    public String describe() {
        return "a model";
    }
}
