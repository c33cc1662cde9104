package org.thermograder.grading.mistakes.known;

import java.util.List;
import org.thermograder.assignment.Variant;
import org.thermograder.assignment.functions.Premise;
import org.thermograder.grading.mistakes.MethodMistake;
import org.thermograder.grading.mistakes.Slip;
import org.thermograder.thermo.states.CaloricTerms;

/** The residual property given as if it were the whole of h or s. */
final class ResidualAlone extends MethodMistake {
    ResidualAlone() {
        super("residual-only", "Residual term alone");
    }

    @Override
    public List<Slip> slips(Variant variant) {
        if (!Slip.restsOn(variant, Premise.CALORIC_TERMS)) {
            return List.of();
        }
        return List.of(Slip.assuming(
                variant,
                new NoResidual.Counting(CaloricTerms.RESIDUAL_ALONE),
                "giving the residual term alone",
                "This is the residual part alone. Add the ideal gas's part, counted from the reference state."));
    }
}
