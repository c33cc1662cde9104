package org.thermograder.grading.mistakes.known;

import java.util.List;
import org.thermograder.assignment.Variant;
import org.thermograder.assignment.functions.Assumptions;
import org.thermograder.assignment.functions.Premise;
import org.thermograder.grading.mistakes.MethodMistake;
import org.thermograder.grading.mistakes.Slip;

/** The liquid root for the vapor, or the reverse. */
final class WrongRoot extends MethodMistake {
    private record Swapped() implements Assumptions {
        @Override
        public boolean otherRoot() {
            return true;
        }
    }

    WrongRoot() {
        super("wrong-root", "The other root of the cubic");
    }

    @Override
    public List<Slip> slips(Variant variant) {
        String message = "This comes from the other root of the cubic. The smallest root is the liquid and the largest"
                + " the vapor; away from saturation, the stable one has the lower fugacity.";
        return Slip.restsOn(variant, Premise.ROOT)
                ? List.of(Slip.assuming(variant, new Swapped(), "taking the other root", message))
                : List.of();
    }
}
