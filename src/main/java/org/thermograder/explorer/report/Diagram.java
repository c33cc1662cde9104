package org.thermograder.explorer.report;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.thermograder.thermo.states.Property;
import org.thermograder.thermo.states.State;

/** The properties on a plot's axes, in the order x, y, z. A volume's axis is logarithmic. */
public record Diagram(Scales scales, List<Property> properties, boolean logPressure) {

    public static Property property(char symbol) {
        return Stream.of(Property.values())
                .filter(property -> property.symbol().equalsIgnoreCase(String.valueOf(symbol)))
                .findFirst()
                .orElseThrow();
    }

    public Plot.Axis[] axes() {
        return properties.stream()
                .map(property -> new Plot.Axis(
                        scales.label(property),
                        property == Property.VOLUME || (logPressure && property == Property.PRESSURE)))
                .toArray(Plot.Axis[]::new);
    }

    public boolean needsHeatCapacity() {
        return properties.contains(Property.ENTHALPY) || properties.contains(Property.ENTROPY);
    }

    public List<List<Double>> points(List<State> states) {
        return states.stream()
                .map(state -> point(property -> property.of(state)))
                .toList();
    }

    /** From values in the solver's units. */
    public List<Double> point(ToDoubleFunction<Property> values) {
        return properties.stream()
                .map(property -> scales.shown(Magnitude.of(property), values.applyAsDouble(property)))
                .toList();
    }
}
