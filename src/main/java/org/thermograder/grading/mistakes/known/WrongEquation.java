package org.thermograder.grading.mistakes.known;

import java.util.List;
import java.util.Map;
import org.thermograder.assignment.Variant;
import org.thermograder.assignment.functions.Assumptions;
import org.thermograder.assignment.functions.Premise;
import org.thermograder.grading.mistakes.MethodMistake;
import org.thermograder.grading.mistakes.Slip;
import org.thermograder.thermo.cubic.CubicEquation;

/** Another cubic equation than the one asked for. */
final class WrongEquation extends MethodMistake {
    private static final Map<String, String> FULL_NAMES = Map.of(
            "vdW", "van der Waals",
            "RK", "Redlich-Kwong",
            "SRK", "Soave-Redlich-Kwong",
            "PR", "Peng-Robinson");

    private record Using(CubicEquation other) implements Assumptions {
        @Override
        public CubicEquation equation(CubicEquation asked) {
            return asked.name().equals(other.name()) ? asked : other;
        }
    }

    WrongEquation() {
        super("wrong-eos", "Another equation of state");
    }

    @Override
    public List<Slip> slips(Variant variant) {
        if (!Slip.restsOn(variant, Premise.EQUATION)) {
            return List.of();
        }
        return CubicEquation.ALL.stream()
                .map(other -> Slip.assuming(
                        variant,
                        new Using(other),
                        "using the " + other.name() + " equation",
                        "This is what the " + FULL_NAMES.get(other.name()) + " (" + other.name() + ") equation gives."
                                + " Check which equation is asked for, and its α, Ω, Ψ, ε and σ."))
                .toList();
    }
}
