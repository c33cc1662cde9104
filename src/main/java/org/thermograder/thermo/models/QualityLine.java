package org.thermograder.thermo.models;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.thermograder.thermo.numerics.RootFinder;
import org.thermograder.thermo.states.PropertyValue;
import org.thermograder.thermo.states.State;

/** Searches a line of constant quality. Along it v, h and s can each turn back, so a value may occur several times. */
final class QualityLine {
    private static final int INTERVALS = 24;

    private QualityLine() {}

    /** The states with this quality and one more property, in order of pressure. */
    static List<State> solutions(PropertyModel model, double coldest, double x, PropertyValue given) {
        double critical = model.criticalPoint().temperature();
        double span = critical - coldest;
        // The dome closes like √(Tc − T), so the line is smooth in that variable. It runs from 1, cold, to 2, critical.
        DoubleFunction<State> line = position -> {
            double temperature = critical - span * (2 - position) * (2 - position);
            return model.domeAtTemperature(Math.max(temperature, coldest)).atQuality(x);
        };
        double[] grid = IntStream.rangeClosed(0, INTERVALS)
                .mapToDouble(i -> 1 + (double) i / INTERVALS)
                .toArray();
        return RootFinder.all(position -> given.excess(line.apply(position)), grid).stream()
                .map(line::apply)
                .toList();
    }
}
