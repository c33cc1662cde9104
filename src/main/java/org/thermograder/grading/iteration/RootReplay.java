package org.thermograder.grading.iteration;

import java.util.Map;
import org.thermograder.grading.mistakes.SolverCall;
import org.thermograder.script.values.Value;
import org.thermograder.thermo.Branch;
import org.thermograder.thermo.Constants;
import org.thermograder.thermo.cubic.Isotherm;
import org.thermograder.thermo.procedures.RootIteration;
import org.thermograder.units.Unit;

/** Steps through {@code root_iteration(m, T, P, branch, Er)} with a student's values. */
final class RootReplay implements Iteration.Procedure {
    private static final Unit MOLAR_VOLUME = Unit.parse("cm3/mol");

    @Override
    public Map<String, Unit> fields() {
        return Map.of("Z", Unit.NONE, "V", MOLAR_VOLUME);
    }

    @Override
    public void replay(SolverCall call, StudentRows rows) {
        Isotherm isotherm = call.isotherm();
        double pressure = call.number(2) * Constants.PASCALS_PER_BAR;
        boolean vapor = ((Value.Text) call.arguments().get(3)).text().equalsIgnoreCase("vapor");
        double idealVolume = call.field("V")[0] / call.field("Z")[0];
        double next = call.field("Z")[0];
        for (int row = 0, size = rows.size(); row < size; row++) {
            double z = rows.evaluation("Z", row, next, 1);
            double volume = rows.evaluation("V", row, z * idealVolume, idealVolume);
            next = RootIteration.next(isotherm, pressure, vapor ? Branch.VAPOR : Branch.LIQUID, volume / idealVolume);
        }
    }
}
