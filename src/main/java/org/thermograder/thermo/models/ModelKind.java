package org.thermograder.thermo.models;

import java.util.List;
import java.util.Optional;
import org.thermograder.thermo.cubic.CubicEquation;
import org.thermograder.thermo.fluids.Fluid;

/** A way to model fluids, such as the Peng-Robinson equation. Each is listed in {@link PropertyModels}. */
public interface ModelKind {
    /** Short, and used in scripts and addresses, so it never changes: "PR". */
    String name();

    /** As in "the Peng-Robinson equation". */
    String title();

    /** Refuses a fluid that it has no data for. */
    PropertyModel of(Fluid fluid);

    /** The call that makes this model in a script, of the fluid in a variable. */
    String scriptCall(String fluidVariable);

    /** The fluid's constants that a student needs to work with it, by their names in scripts. */
    List<String> constants();

    /** Its equation, if it is a cubic. */
    default Optional<CubicEquation> cubic() {
        return Optional.empty();
    }
}
