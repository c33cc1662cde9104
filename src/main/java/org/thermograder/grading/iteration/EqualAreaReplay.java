package org.thermograder.grading.iteration;

import java.util.Map;
import org.thermograder.grading.mistakes.SolverCall;
import org.thermograder.thermo.Branch;
import org.thermograder.thermo.Constants;
import org.thermograder.thermo.cubic.Isotherm;
import org.thermograder.thermo.cubic.Root;
import org.thermograder.units.Unit;

/** Steps through {@code equal_area(m, T, P0, Er)} with a student's values. */
final class EqualAreaReplay implements Iteration.Procedure {
    private static final Unit BAR = Unit.parse("bar");
    private static final Unit MOLAR_VOLUME = Unit.parse("cm3/mol");
    private static final double CM3_PER_M3 = 1e6;

    @Override
    public Map<String, Unit> fields() {
        return Map.of("P", BAR, "Vl", MOLAR_VOLUME, "Vv", MOLAR_VOLUME, "Pnext", BAR);
    }

    @Override
    public void replay(SolverCall call, StudentRows rows) {
        Isotherm isotherm = call.isotherm();
        double next = call.field("P")[0];
        for (int row = 0, size = rows.size(); row < size; row++) {
            double pascals = rows.step("P", row, next) * Constants.PASCALS_PER_BAR;
            double liquid = volume(rows, "Vl", row, isotherm.outerRoot(pascals, Branch.LIQUID));
            double vapor = volume(rows, "Vv", row, isotherm.outerRoot(pascals, Branch.VAPOR));
            double ours = isotherm.area(liquid, vapor) / (vapor - liquid) / Constants.PASCALS_PER_BAR;
            double theirs = rows.evaluation("Pnext", row, ours, 0);
            // One number copied into every cell would otherwise follow from itself all the way down.
            next = rows.typed("Pnext", row) == rows.typed("P", row) ? ours : theirs;
        }
    }

    /** In m³/mol. */
    private static double volume(StudentRows rows, String field, int row, Root root) {
        double volume = root.volume() * CM3_PER_M3;
        return rows.evaluation(field, row, volume, volume / root.z()) / CM3_PER_M3;
    }
}
