package org.thermograder.thermo.states;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.thermograder.thermo.Branch;
import org.thermograder.thermo.ThermoException;
import org.thermograder.thermo.VaporPressureCurve;
import org.thermograder.thermo.cubic.CubicModel;
import org.thermograder.thermo.cubic.Isotherm;
import org.thermograder.thermo.cubic.Root;
import org.thermograder.thermo.cubic.Saturation;
import org.thermograder.thermo.numerics.RootFinder;

/** Finds the stable states of a cubic model from two properties. Thread-safe. */
public final class StateSolver {
    /** A pressure this near the vapor pressure is the vapor pressure, but for rounding. */
    private static final double SATURATED = 1e-12;

    private final CubicModel model;
    private final Caloric caloric;
    private final VaporPressureCurve curve;
    private final boolean ownCurve;

    public StateSolver(CubicModel model) {
        this(model, CaloricTerms.ALL, model);
    }

    /** A solver that may err as a student would: with terms left out, or a substitute for the model's own Psat. */
    public StateSolver(CubicModel model, CaloricTerms terms, VaporPressureCurve curve) {
        this.model = model;
        this.caloric = Caloric.of(model, terms);
        this.curve = curve;
        this.ownCurve = model.equals(curve);
    }

    public CubicModel model() {
        return model;
    }

    public Caloric caloric() {
        return caloric;
    }

    /** The vapor pressure curve in use. */
    public VaporPressureCurve curve() {
        return curve;
    }

    public Saturation saturationAtTemperature(double temperature) {
        if (ownCurve) {
            return model.saturationAtTemperature(temperature);
        }
        return Saturation.assumed(model.isotherm(temperature), curve.saturationPressure(temperature));
    }

    public Saturation saturationAtPressure(double pressure) {
        if (ownCurve) {
            return model.saturationAtPressure(pressure);
        }
        return Saturation.assumed(model.isotherm(curve.saturationTemperature(pressure)), pressure);
    }

    public Dome dome(Saturation saturation) {
        return new Dome(state(saturation.liquid()), state(saturation.vapor()));
    }

    /** The state of one root, stable or not. */
    public State state(Root root) {
        return State.of(caloric, root);
    }

    /** The one stable state with these values. Refuses if there is none, or more than one. */
    public State state(PropertyValue first, PropertyValue second) {
        return Selection.ONLY.pick(solutions(first, second));
    }

    /** Every stable state with these values, in order of pressure. */
    public List<State> solutions(PropertyValue first, PropertyValue second) {
        if (first.property() == second.property()) {
            throw ThermoException.invalidInput("a state needs two different properties.");
        }
        if (first.property().compareTo(second.property()) > 0) {
            return solutions(second, first);
        }
        for (PropertyValue given : List.of(first, second)) {
            if (given.property() == Property.VOLUME) {
                Isotherm.requireAboveCovolume(given.value(), model.b());
            }
        }
        if (second.property() == Property.QUALITY) {
            return withQuality(first, second.value());
        }
        return switch (first.property()) {
            case TEMPERATURE -> atTemperature(first.value(), second);
            case PRESSURE -> atPressure(first.value(), second).stream().toList();
            case VOLUME -> atVolume(first.value(), second).stream().toList();
            case ENTROPY -> atEntropy(first, second).stream().toList();
            default -> throw ThermoException.invalidInput("h and u do not fix a state.");
        };
    }

    private List<State> withQuality(PropertyValue other, double x) {
        return switch (other.property()) {
            case TEMPERATURE ->
                List.of(dome(saturationAtTemperature(other.value())).atQuality(x));
            case PRESSURE -> List.of(dome(saturationAtPressure(other.value())).atQuality(x));
            default -> QualityLine.solutions(this, x, other);
        };
    }

    private List<State> atTemperature(double temperature, PropertyValue other) {
        if (other.property() == Property.PRESSURE) {
            return atTemperatureAndPressure(temperature, other.value());
        }
        IsothermalPath path = new IsothermalPath(this, temperature);
        return other.property() == Property.VOLUME ? List.of(path.at(other.value())) : path.solutions(other);
    }

    private List<State> atTemperatureAndPressure(double temperature, double pressure) {
        Isotherm isotherm = model.isotherm(temperature);
        if (isotherm.hasLoop() && Math.abs(pressure / model.saturationPressure(temperature) - 1) < SATURATED) {
            Saturation both = model.saturationAtTemperature(temperature);
            return List.of(state(both.liquid()), state(both.vapor()));
        }
        return List.of(state(isotherm.stableRoot(pressure)));
    }

    /** Along an isobar v, h, s and u all rise with temperature, and jump across the dome. */
    private Optional<State> atPressure(double pressure, PropertyValue other) {
        if (pressure >= model.criticalPressure()) {
            return heatUntil(other, model.criticalTemperature(), onBranch(pressure, Branch.LIQUID));
        }
        Dome dome = dome(saturationAtPressure(pressure));
        Branch branch = other.excess(dome.liquid()) > 0 ? Branch.LIQUID : Branch.VAPOR;
        return dome.containing(other)
                .or(() -> heatUntil(other, dome.liquid().temperature(), onBranch(pressure, branch)));
    }

    private DoubleFunction<State> onBranch(double pressure, Branch branch) {
        return temperature -> state(model.isotherm(temperature).outerRoot(pressure, branch));
    }

    /** Along an isochore h, s and u all rise with temperature. */
    private Optional<State> atVolume(double volume, PropertyValue other) {
        return heatUntil(other, model.criticalTemperature(), t -> new IsothermalPath(this, t).at(volume));
    }

    /** Along an isentrope h and u rise with temperature. */
    private Optional<State> atEntropy(PropertyValue entropy, PropertyValue other) {
        // A cold liquid's isentrope ends below the critical temperature; the densest states continue it for the search.
        DoubleFunction<State> isentrope = t -> {
            IsothermalPath path = new IsothermalPath(this, t);
            return path.solutions(entropy).stream().findFirst().orElseGet(path::densest);
        };
        return heatUntil(other, model.criticalTemperature(), isentrope)
                .filter(state -> Math.abs(entropy.excess(state)) < 1e-6);
    }

    private Optional<State> heatUntil(PropertyValue target, double start, DoubleFunction<State> path) {
        OptionalDouble temperature = RootFinder.outward(
                t -> target.excess(path.apply(t)),
                start,
                model.lowestTemperature(),
                caloric.highestTemperature(target.property()));
        return temperature.isPresent() ? Optional.of(path.apply(temperature.getAsDouble())) : Optional.empty();
    }
}
