package org.thermograder.thermo.states;

import static org.thermograder.thermo.Checks.assertClose;

import org.junit.jupiter.api.Test;

class DomeTest {
    private static State saturated(Phase phase, double v, double h, double s) {
        return new State(new Energy.Known(h, s), 8.314, phase, 373.15, 101_420, v, Double.NaN, 0, 0, 0);
    }

    @Test
    void phasesThatCarryTheirOwnEnergiesMixByTheLeverRule() {
        Dome dome = new Dome(saturated(Phase.LIQUID, 2e-5, 7_000, 24), saturated(Phase.VAPOR, 0.03, 47_000, 132));

        State wet = dome.containing(Property.ENTHALPY.is(17_000)).orElseThrow();

        assertClose("x", wet.quality(), 0.25, 1e-12);
        assertClose("h", wet.enthalpy(), 17_000, 1e-12);
        assertClose("s", wet.entropy(), 51, 1e-12);
    }
}
