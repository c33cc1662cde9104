package org.thermograder.thermo.states;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.thermograder.thermo.Branch;
import org.thermograder.thermo.Require;
import org.thermograder.thermo.ThermoException;
import org.thermograder.thermo.cubic.CubicModel;
import org.thermograder.thermo.cubic.Root;
import org.thermograder.thermo.fluids.Fluid;
import org.thermograder.thermo.fluids.ReferenceState;

/**
 * Turns residual properties into enthalpy and entropy, with a fluid's Cp and reference state. A fluid that lacks those
 * is refused only when one of the two is asked for. Thread-safe.
 */
public final class Caloric {
    private final Fluid fluid;
    private final double gasConstant;
    private final CaloricTerms terms;
    private final @Nullable CubicModel model;

    /** Found on first use. Two threads may both find it, which does no harm. */
    private volatile @Nullable Offsets offsets;

    private record Offsets(double enthalpy, double entropy) {}

    private Caloric(Fluid fluid, double gasConstant, CaloricTerms terms, @Nullable CubicModel model) {
        this.fluid = fluid;
        this.gasConstant = gasConstant;
        this.terms = terms;
        this.model = model;
    }

    public static Caloric of(CubicModel model, CaloricTerms terms) {
        return new Caloric(model.fluid(), model.gasConstant(), terms, model);
    }

    /** With no equation of state, a reference on a real root has no meaning: the standard ideal gas replaces it. */
    public static Caloric withoutModel(Fluid fluid, double gasConstant) {
        return new Caloric(fluid, gasConstant, CaloricTerms.ALL, null);
    }

    public Fluid fluid() {
        return fluid;
    }

    public double gasConstant() {
        return gasConstant;
    }

    double enthalpy(double temperature, double residual) {
        double ideal = offsets().enthalpy() + fluid.requireHeatCapacity().enthalpyIntegral(temperature);
        return terms.idealGas() * ideal + terms.residual() * residual;
    }

    double entropy(double temperature, double pressure, double residual) {
        double ideal = offsets().entropy() + entropyIntegral(temperature, pressure);
        return terms.idealGas() * ideal + terms.residual() * residual;
    }

    private double entropyIntegral(double temperature, double pressure) {
        return fluid.requireHeatCapacity().entropyIntegral(temperature) - gasConstant * Math.log(pressure);
    }

    /** The top of a search for the temperature at which a property has some value. */
    double highestTemperature(Property property) {
        if (property == Property.VOLUME) {
            return Require.MAX_TEMPERATURE;
        }
        return fluid.requireHeatCapacity().usableUpTo(fluid.criticalTemperature());
    }

    private Offsets offsets() {
        Offsets known = offsets;
        if (known == null) {
            ReferenceState.Datum h = usable(fluid.reference().enthalpy());
            ReferenceState.Datum s = usable(fluid.reference().entropy());
            known = new Offsets(
                    idealValue(h, Root::residualEnthalpy)
                            - fluid.requireHeatCapacity().enthalpyIntegral(h.temperature()),
                    idealValue(s, Root::residualEntropy) - entropyIntegral(s.temperature(), s.pressure()));
            offsets = known;
        }
        return known;
    }

    private ReferenceState.Datum usable(ReferenceState.Datum datum) {
        boolean meaningless = model == null && datum.form() != ReferenceState.Form.IDEAL_GAS;
        return meaningless ? ReferenceState.STANDARD_IDEAL_GAS.enthalpy() : datum;
    }

    /** The ideal gas's molar value at the datum: M₀ − M₀ᴿ. */
    private double idealValue(ReferenceState.Datum datum, ToDoubleFunction<Root> residual) {
        double value = datum.valuePerKilogram() == 0 ? 0 : datum.valuePerKilogram() * fluid.requireMolarMass();
        if (model == null || datum.form() == ReferenceState.Form.IDEAL_GAS) {
            return value;
        }
        Branch branch = datum.form() == ReferenceState.Form.LIQUID ? Branch.LIQUID : Branch.VAPOR;
        try {
            Root root = model.isotherm(datum.temperature()).root(datum.pressure(), branch);
            return value - terms.referenceResidual() * residual.applyAsDouble(root);
        } catch (ThermoException e) {
            throw ThermoException.invalidInput("the reference state cannot be used: " + e.getMessage());
        }
    }
}
