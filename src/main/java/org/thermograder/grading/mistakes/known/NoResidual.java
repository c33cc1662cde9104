package org.thermograder.grading.mistakes.known;

import java.util.List;
import org.thermograder.assignment.Variant;
import org.thermograder.assignment.functions.Assumptions;
import org.thermograder.assignment.functions.Premise;
import org.thermograder.grading.mistakes.MethodMistake;
import org.thermograder.grading.mistakes.Slip;
import org.thermograder.thermo.states.CaloricTerms;

/** A residual term left out of h or s. */
final class NoResidual extends MethodMistake {
    /** Counts only some of the terms of h and s. */
    record Counting(CaloricTerms terms) implements Assumptions {}

    NoResidual() {
        super("no-residual", "Residual term left out");
    }

    @Override
    public List<Slip> slips(Variant variant) {
        if (!Slip.restsOn(variant, Premise.CALORIC_TERMS)) {
            return List.of();
        }
        return List.of(
                Slip.assuming(
                        variant,
                        new Counting(CaloricTerms.NO_RESIDUAL),
                        "leaving out the residual term",
                        "The residual term seems to be missing. A real fluid's h or s is the ideal gas's plus the"
                                + " residual at the same T and P."),
                Slip.assuming(
                        variant,
                        new Counting(CaloricTerms.NEITHER_RESIDUAL),
                        "leaving out both residual terms",
                        "The residual terms seem to be missing. Subtract the residual at the reference state, follow"
                                + " the ideal gas, then add the residual at your state."),
                Slip.assuming(
                        variant,
                        new Counting(CaloricTerms.NO_REFERENCE_RESIDUAL),
                        "leaving out the reference state's residual",
                        "The residual at the reference state seems to be missing. That state is a real fluid too, so"
                                + " subtract its residual before you follow the ideal gas."));
    }
}
