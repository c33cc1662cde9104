package org.thermograder.explorer.report;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.thermograder.thermo.states.Property;
import org.thermograder.thermo.states.State;
import org.thermograder.units.Numbers;
import org.thermograder.units.Unit;

/** Converts between the solver's units and those that a view shows. */
public final class Scales {
    /** shown = zero + slope × the solver's value. Found once, since a plot converts thousands of values. */
    private record Scale(Unit unit, double zero, double slope) {}

    private final Map<Magnitude, Scale> scales = new EnumMap<>(Magnitude.class);
    private final OptionalDouble gramsPerMole;

    public Scales(UnitSystem system, boolean molar, OptionalDouble gramsPerMole) {
        this.gramsPerMole = gramsPerMole;
        for (Magnitude measure : Magnitude.values()) {
            Unit unit = system.unit(measure, molar);
            double zero = measure.solverUnit().convert(0, unit, gramsPerMole).orElseThrow();
            double slope = measure.solverUnit()
                    .asDifference()
                    .convert(1, unit, gramsPerMole)
                    .orElseThrow();
            scales.put(measure, new Scale(unit, zero, slope));
        }
    }

    public OptionalDouble gramsPerMole() {
        return gramsPerMole;
    }

    public Unit unit(Magnitude measure) {
        return scale(measure).unit();
    }

    public double shown(Magnitude measure, double value) {
        Scale scale = scale(measure);
        double shown = scale.zero() + scale.slope() * value;
        // Adding the zero of a temperature scale leaves noise, which would print 0 °F as 6e-14.
        return scale.zero() == 0 ? shown : Math.rint(shown * 1e10) / 1e10;
    }

    public double shown(Property property, State state) {
        return shown(Magnitude.of(property), property.of(state));
    }

    public double toSolver(Magnitude measure, double shown) {
        return (shown - scale(measure).zero()) / scale(measure).slope();
    }

    /** Such as "T (K)". */
    public String label(String symbol, Magnitude measure) {
        return measure == Magnitude.NONE
                ? symbol
                : symbol + " (" + unit(measure).symbol() + ")";
    }

    public String label(Property property) {
        return label(property.symbol(), Magnitude.of(property));
    }

    /** Such as "150 K". */
    public String text(Magnitude measure, double value) {
        return unit(measure).after(number(measure, value));
    }

    public String number(Magnitude measure, double value) {
        return Numbers.format(shown(measure, value), 6);
    }

    /** A round number near a positive value, within 5% of it. */
    public String round(Magnitude measure, double value) {
        double step = Math.pow(10, Math.floor(Math.log10(value * scale(measure).slope())) - 1);
        return Numbers.format(Math.rint(shown(measure, value) / step) * step);
    }

    /** "first:step:last" in round numbers, for at most this many steps between two values. */
    public String range(Magnitude measure, double low, double high, int steps) {
        double step = roundStep(measure, high - low, steps);
        return Numbers.format(Math.ceil(shown(measure, low) / step) * step) + ":" + Numbers.format(step) + ":"
                + Numbers.format(Math.floor(shown(measure, high) / step) * step);
    }

    /** 1, 2 or 5 times a power of ten, in the shown unit. */
    public double roundStep(Magnitude measure, double span, int steps) {
        double least = span * scale(measure).slope() / steps;
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        return DoubleStream.of(1, 2, 5)
                .map(times -> times * decade)
                .filter(step -> step >= least)
                .findFirst()
                .orElse(10 * decade);
    }

    private Scale scale(Magnitude measure) {
        return requireNonNull(scales.get(measure));
    }
}
