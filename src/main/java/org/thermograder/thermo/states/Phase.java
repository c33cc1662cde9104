package org.thermograder.thermo.states;

import org.thermograder.thermo.Branch;
import org.thermograder.thermo.fluids.Fluid;

/** What a state is called. */
public enum Phase {
    LIQUID("liquid"),
    VAPOR("vapor"),
    /** Saturated, with a quality from 0 to 1 inclusive. */
    TWO_PHASE("two-phase"),
    /** Above both the critical temperature and the critical pressure. */
    SUPERCRITICAL("supercritical");

    private final String label;

    Phase(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** The name of a single phase, which lies on this side of the critical density. */
    public static Phase of(Fluid fluid, double temperature, double pressure, Branch side) {
        if (temperature > fluid.criticalTemperature()) {
            return pressure > fluid.criticalPressure() ? SUPERCRITICAL : VAPOR;
        }
        return side == Branch.LIQUID ? LIQUID : VAPOR;
    }
}
