package org.thermograder.grading.iteration;

import java.util.Map;
import org.thermograder.grading.mistakes.SolverCall;
import org.thermograder.thermo.Branch;
import org.thermograder.thermo.Constants;
import org.thermograder.thermo.cubic.Isotherm;
import org.thermograder.thermo.cubic.Root;
import org.thermograder.thermo.procedures.FugacityTest;
import org.thermograder.units.Unit;

/** Steps through {@code fugacity_test(m, T, P0, Er)} with a student's values. */
final class FugacityReplay implements Iteration.Procedure {
    private static final Unit BAR = Unit.parse("bar");

    @Override
    public Map<String, Unit> fields() {
        return Map.of("P", BAR, "fl", BAR, "fv", BAR, "Zl", Unit.NONE, "Zv", Unit.NONE, "error", Unit.NONE);
    }

    @Override
    public void replay(SolverCall call, StudentRows rows) {
        Isotherm isotherm = call.isotherm();
        double next = call.field("P")[0];
        for (int row = 0, size = rows.size(); row < size; row++) {
            double pressure = rows.step("P", row, next);
            double pascals = pressure * Constants.PASCALS_PER_BAR;
            double liquidZ = rows.evaluation(
                    "Zl", row, isotherm.outerRoot(pascals, Branch.LIQUID).z(), 0);
            double vaporZ = rows.evaluation(
                    "Zv", row, isotherm.outerRoot(pascals, Branch.VAPOR).z(), 1);
            double ourLiquid = fugacity(isotherm, pascals, liquidZ);
            double ourVapor = fugacity(isotherm, pascals, vaporZ);
            double liquid = rows.evaluation("fl", row, ourLiquid, pressure);
            double vapor = rows.evaluation("fv", row, ourVapor, pressure);
            // One number copied into every cell would otherwise follow from itself all the way down.
            if (liquid == vapor) {
                liquid = ourLiquid;
                vapor = ourVapor;
            }
            rows.step("error", row, Math.abs(1 - liquid / vapor));
            next = FugacityTest.nextPressure(pressure, liquid, vapor);
        }
    }

    /** In bar, from a Z that need not be a root. */
    private static double fugacity(Isotherm isotherm, double pascals, double z) {
        return new Root(isotherm, pascals, isotherm.beta(pascals) / z).fugacity() / Constants.PASCALS_PER_BAR;
    }
}
