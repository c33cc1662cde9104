package org.thermograder.explorer.report;

import org.thermograder.thermo.states.Property;
import org.thermograder.units.Unit;

/** The kinds of quantity whose unit depends on the choice of units. */
public enum Magnitude {
    TEMPERATURE("K"),
    PRESSURE("Pa"),
    VOLUME("m3/mol"),
    ENERGY("J/mol"),
    ENTROPY("J/(mol K)"),
    NONE("");

    private final String solverUnit;

    Magnitude(String solverUnit) {
        this.solverUnit = solverUnit;
    }

    public static Magnitude of(Property property) {
        return switch (property) {
            case TEMPERATURE -> TEMPERATURE;
            case PRESSURE -> PRESSURE;
            case VOLUME -> VOLUME;
            case ENTHALPY, INTERNAL_ENERGY -> ENERGY;
            case ENTROPY -> ENTROPY;
            case QUALITY -> NONE;
        };
    }

    Unit solverUnit() {
        return Unit.parse(solverUnit);
    }
}
