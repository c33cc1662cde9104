package org.thermograder.grading.mistakes.known;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.thermograder.assignment.Variant;
import org.thermograder.assignment.functions.Assumptions;
import org.thermograder.assignment.functions.Premise;
import org.thermograder.grading.mistakes.MethodMistake;
import org.thermograder.grading.mistakes.Slip;
import org.thermograder.thermo.VaporPressureCurve;
import org.thermograder.thermo.correlations.Shortcut;
import org.thermograder.thermo.cubic.CubicModel;
import org.thermograder.thermo.procedures.FugacityTest;
import org.thermograder.thermo.procedures.Stopping;

/** An iteration stopped before it met its tolerance. */
final class NotConverged extends MethodMistake {
    /** Bisection is the slowest: it takes about this many rows to come within a usual tolerance. */
    private static final int MOST_ROWS = 12;

    private static final String NAME = "stopping early";
    private static final String MESSAGE = "This is a value from partway through the iteration. Keep going until your"
            + " error is below the stopping tolerance.";

    private record StoppedAfter(int rows) implements Assumptions {
        @Override
        public Stopping stopping(Stopping asked) {
            return asked.after(rows);
        }
    }

    /** Where the script asks the solver for Psat outright, the student still iterates, from one of the usual starts. */
    private enum Unfinished implements Assumptions {
        ONE_STEP_FROM_ANTOINE,
        ONE_STEP_FROM_SHORTCUT,
        ONE_STEP_FROM_MAXIMUM,
        TWO_STEPS_FROM_MAXIMUM;

        @Override
        public VaporPressureCurve vaporPressure(CubicModel model) {
            Stopping stopping = Stopping.at(1e-12).after(this == TWO_STEPS_FROM_MAXIMUM ? 3 : 2);
            return switch (this) {
                case ONE_STEP_FROM_ANTOINE ->
                    FugacityTest.curve(model, model.fluid().requireAntoine(), stopping);
                case ONE_STEP_FROM_SHORTCUT -> FugacityTest.curve(model, new Shortcut(model.fluid()), stopping);
                case ONE_STEP_FROM_MAXIMUM, TWO_STEPS_FROM_MAXIMUM -> FugacityTest.curve(model, stopping);
            };
        }
    }

    NotConverged() {
        super("not-converged", "Iteration stopped early");
    }

    /** An iterate that is already within the tolerance is a right answer. */
    @Override
    public boolean mustLoseMarks() {
        return false;
    }

    @Override
    public List<Slip> slips(Variant variant) {
        List<Assumptions> early = new ArrayList<>();
        if (Slip.restsOn(variant, Premise.STOPPING)) {
            IntStream.rangeClosed(1, MOST_ROWS).mapToObj(StoppedAfter::new).forEach(early::add);
        }
        if (Slip.restsOn(variant, Premise.CONVERGED_VAPOR_PRESSURE)) {
            early.addAll(List.of(Unfinished.values()));
        }
        return early.stream()
                .map(assumptions -> Slip.assuming(variant, assumptions, NAME, MESSAGE))
                .toList();
    }
}
