package org.thermograder.thermo.states;

import java.util.Optional;
import org.thermograder.thermo.Require;

/** The saturated liquid and vapor at one temperature. */
public record Dome(State liquid, State vapor) {
    public State atQuality(double x) {
        return State.mixed(liquid, vapor, Require.between(x, 0, 1, "the quality x"));
    }

    /** The two-phase state with this value, if it lies between those of the two phases. */
    Optional<State> containing(PropertyValue given) {
        if (given.fits(liquid) || given.fits(vapor)) {
            return Optional.of(atQuality(given.fits(liquid) ? 0 : 1));
        }
        double low = given.property().of(liquid);
        double x = (given.value() - low) / (given.property().of(vapor) - low);
        return x >= 0 && x <= 1 ? Optional.of(atQuality(x)) : Optional.empty();
    }
}
