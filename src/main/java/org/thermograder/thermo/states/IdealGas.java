package org.thermograder.thermo.states;

import org.thermograder.thermo.Constants;
import org.thermograder.thermo.ThermoException;
import org.thermograder.thermo.numerics.RootFinder;

/** States of a fluid's ideal gas, PV = RT, with its temperature-dependent Cp. */
public record IdealGas(Caloric caloric) {
    private static final double LOWEST_TEMPERATURE = 1;

    public State at(double temperature, double pressure) {
        return State.idealGas(caloric, temperature, pressure);
    }

    /** The state with these two values. Refuses a pair that does not fix one, such as T and h. */
    public State state(PropertyValue first, PropertyValue second) {
        if (first.property().compareTo(second.property()) > 0) {
            return state(second, first);
        }
        if (second.property() == Property.QUALITY) {
            throw ThermoException.invalidInput("an ideal gas has no quality.");
        }
        if (first.property() == Property.TEMPERATURE) {
            return atTemperature(first.value(), second);
        }
        if (first.property() == second.property() || first.property() == Property.ENTHALPY) {
            throw undetermined(first.property(), second.property());
        }
        if (first.property() == Property.PRESSURE && second.property() == Property.VOLUME) {
            return at(first.value() * second.value() / caloric.gasConstant(), first.value());
        }
        // h and u depend on T alone, so any pressure serves while searching for them.
        PropertyValue path =
                second.property() == Property.ENTROPY ? first : Property.PRESSURE.is(Constants.PASCALS_PER_BAR);
        double temperature = RootFinder.outward(
                        t -> second.excess(atTemperature(t, path)),
                        caloric.fluid().criticalTemperature(),
                        LOWEST_TEMPERATURE,
                        caloric.highestTemperature(second.property()))
                .orElseThrow(() -> ThermoException.noSolution("no state of the ideal gas has these two values."));
        return atTemperature(temperature, first);
    }

    private State atTemperature(double temperature, PropertyValue other) {
        double r = caloric.gasConstant();
        double pressure = switch (other.property()) {
            case PRESSURE -> other.value();
            case VOLUME -> r * temperature / other.value();
            case ENTROPY -> Math.exp(other.excess(at(temperature, 1)) / r);
            default -> throw undetermined(Property.TEMPERATURE, other.property());
        };
        return at(temperature, pressure);
    }

    private static ThermoException undetermined(Property first, Property second) {
        return ThermoException.severalSolutions(
                first.symbol() + " and " + second.symbol() + " do not fix the pressure of an ideal gas.");
    }
}
