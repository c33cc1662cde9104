package org.thermograder.assignment.functions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.thermograder.script.Script;
import org.thermograder.script.run.Run;
import org.thermograder.script.values.Value;
import org.thermograder.thermo.fluids.FluidCatalog;

/** Runs scripts with the solver's functions. */
final class Scripts {
    private Scripts() {}

    static Run run(String source) {
        return run(source, Assumptions.CORRECT);
    }

    static Run run(String source, Assumptions assumptions) {
        return Script.parse(source).run(Map.of(), ThermoFunctions.of(FluidCatalog.bundled(), assumptions), Map.of());
    }

    /** The number that a script leaves in {@code y}. */
    static double y(String source) {
        return y(source, Assumptions.CORRECT);
    }

    static double y(String source, Assumptions assumptions) {
        Value.Matrix y = (Value.Matrix) run(source, assumptions).variables().get("y");
        assertThat(y.isScalar()).isTrue();
        return y.get(0);
    }
}
