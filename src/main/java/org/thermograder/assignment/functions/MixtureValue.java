package org.thermograder.assignment.functions;

import java.util.LinkedHashMap;
import java.util.Map;
import org.thermograder.script.values.Value;
import org.thermograder.thermo.Constants;
import org.thermograder.thermo.fluids.Fluid;
import org.thermograder.thermo.mixtures.Mixture;

/** A mixture in a script. */
record MixtureValue(Mixture mixture) implements Value.Handle {
    @Override
    public Map<String, Value> fields() {
        Map<String, Value> fields = new LinkedHashMap<>();
        fields.put(
                "names",
                Value.Cells.ofTexts(mixture.fluids().stream().map(Fluid::name).toList()));
        fields.put(
                "x",
                Value.row(mixture.fractions().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray()));
        mixture.molarMass().ifPresent(mass -> fields.put("M", Value.of(mass * Constants.KILO)));
        return fields;
    }

    @Override
    public String describe() {
        return "a mixture";
    }
}
