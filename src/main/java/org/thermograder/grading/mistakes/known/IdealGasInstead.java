package org.thermograder.grading.mistakes.known;

import java.util.List;
import org.thermograder.assignment.Variant;
import org.thermograder.assignment.functions.Assumptions;
import org.thermograder.assignment.functions.Premise;
import org.thermograder.grading.mistakes.MethodMistake;
import org.thermograder.grading.mistakes.Slip;

/** The ideal gas where a real one is asked for. */
final class IdealGasInstead extends MethodMistake {
    private record Ideal() implements Assumptions {
        @Override
        public boolean idealGas() {
            return true;
        }
    }

    IdealGasInstead() {
        super("ideal-gas", "Ideal gas assumed");
    }

    @Override
    public List<Slip> slips(Variant variant) {
        String message = "This is the value for an ideal gas. The fluid is not ideal here, so find Z from the"
                + " equation of state.";
        return Slip.restsOn(variant, Premise.REAL_GAS)
                ? List.of(Slip.assuming(variant, new Ideal(), "assuming an ideal gas", message))
                : List.of();
    }
}
