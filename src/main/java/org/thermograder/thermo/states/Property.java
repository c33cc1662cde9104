package org.thermograder.thermo.states;

/** A property that can be given to fix a state. */
public enum Property {
    TEMPERATURE("T"),
    PRESSURE("P"),
    VOLUME("v"),
    ENTROPY("s"),
    ENTHALPY("h"),
    INTERNAL_ENERGY("u"),
    QUALITY("x");

    private final String symbol;

    Property(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }

    public double of(State state) {
        return switch (this) {
            case TEMPERATURE -> state.temperature();
            case PRESSURE -> state.pressure();
            case VOLUME -> state.volume();
            case ENTROPY -> state.entropy();
            case ENTHALPY -> state.enthalpy();
            case INTERNAL_ENERGY -> state.internalEnergy();
            case QUALITY -> state.quality();
        };
    }

    /** This property with a value, in SI per mole. Refuses an impossible value. */
    public PropertyValue is(double value) {
        return new PropertyValue(this, value);
    }
}
