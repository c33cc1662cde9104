package org.thermograder.thermo.models;

import java.util.List;
import java.util.Optional;
import org.thermograder.thermo.cubic.CubicEquation;
import org.thermograder.thermo.cubic.CubicModel;
import org.thermograder.thermo.fluids.Fluid;

/** A cubic equation as a kind of model. */
public record CubicKind(CubicEquation equation) implements ModelKind {
    @Override
    public String name() {
        return equation.name();
    }

    @Override
    public String title() {
        return switch (equation.alpha()) {
            case VAN_DER_WAALS -> "van der Waals";
            case REDLICH_KWONG -> "Redlich-Kwong";
            case SOAVE, GRABOSKI_DAUBERT -> "Soave-Redlich-Kwong";
            case PENG_ROBINSON_1976, PENG_ROBINSON_1978 -> "Peng-Robinson";
        };
    }

    @Override
    public PropertyModel of(Fluid fluid) {
        return new CubicStates(new CubicModel(fluid, equation));
    }

    @Override
    public String scriptCall(String fluidVariable) {
        return "cubic(" + fluidVariable + ", '" + name() + "')";
    }

    @Override
    public List<String> constants() {
        return switch (equation.alpha()) {
            case VAN_DER_WAALS, REDLICH_KWONG -> List.of("Tc", "Pc");
            default -> List.of("Tc", "Pc", "omega");
        };
    }

    @Override
    public Optional<CubicEquation> cubic() {
        return Optional.of(equation);
    }
}
