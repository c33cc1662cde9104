package org.thermograder.assignment.functions;

import org.thermograder.thermo.VaporPressureCurve;
import org.thermograder.thermo.correlations.Shortcut;
import org.thermograder.thermo.cubic.CubicEquation;
import org.thermograder.thermo.cubic.CubicModel;
import org.thermograder.thermo.fluids.Antoine;
import org.thermograder.thermo.fluids.Fluid;
import org.thermograder.thermo.fluids.ReferenceState;
import org.thermograder.thermo.models.ModelKind;
import org.thermograder.thermo.procedures.BracketingMethod;
import org.thermograder.thermo.procedures.FugacityTest;
import org.thermograder.thermo.procedures.Stopping;
import org.thermograder.thermo.states.CaloricTerms;

/**
 * What the script functions take for granted. Every default is right; override one method to run a reference solution
 * as a student with one misconception would. A record that implements this can serve as a cache key.
 *
 * <p>The constants that a script reads from a fluid or model, such as {@code m.Tc}, never change. A run that has no
 * answer under the assumptions fails with a {@code ScriptException}, like any other.
 */
public interface Assumptions {
    Assumptions CORRECT = new Assumptions() {};

    /** The kind of model to use for a pure fluid, in place of the one that the script names. */
    default ModelKind model(ModelKind asked) {
        return asked;
    }

    /** The equation to use wherever a cubic is used, for a mixture too. */
    default CubicEquation equation(CubicEquation asked) {
        return asked;
    }

    /** In J/(mol·K). */
    default double gasConstant(double asked) {
        return asked;
    }

    /** The constants to compute with. */
    default Fluid fluid(Fluid asked) {
        return asked;
    }

    /** The reference state for h and s. */
    default ReferenceState reference(ReferenceState asked) {
        return asked;
    }

    /**
     * The curve to use wherever the model's Psat or Tsat is needed: its fluid's {@link Antoine} constants, a {@link
     * Shortcut}, or an unfinished {@link FugacityTest#curve}. Saturated phases are then the outer roots on that curve.
     */
    default VaporPressureCurve vaporPressure(CubicModel model) {
        return model;
    }

    /** Whether the liquid and vapor roots are taken for each other, wherever there are both. */
    default boolean otherRoot() {
        return false;
    }

    /** Whether gases are taken to be ideal. A saturated liquid stays real. */
    default boolean idealGas() {
        return false;
    }

    /** Which terms of h and s are counted. */
    default CaloricTerms terms() {
        return CaloricTerms.ALL;
    }

    /** When the iterations that a script runs row by row are ended. */
    default Stopping stopping(Stopping asked) {
        return asked;
    }

    default BracketingMethod method(BracketingMethod asked) {
        return asked;
    }

    /** The number used for each temperature that a script passes to a function; 273.15 less takes it in °C. */
    default double temperature(double kelvin) {
        return kelvin;
    }
}
