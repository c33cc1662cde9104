package org.thermograder.grading.mistakes;

import java.util.HashMap;
import java.util.Map;
import org.thermograder.grading.TextbookCubic;
import org.thermograder.grading.TextbookSearch;
import org.thermograder.script.values.Value;

/**
 * A student's property calculations, with at most one planted mistake. Only the fluid's constants come from the
 * product.
 */
final class TextbookModel {
    private static final double R = TextbookCubic.R;

    private final Value.Handle constants;
    private final String plant;
    final TextbookCubic cubic;

    /** @param plant the name of the mistake to make, or "" for none */
    TextbookModel(Value model, String plant) {
        this.constants = (Value.Handle) model;
        this.plant = plant;
        this.cubic = TextbookCubic.of(text("eos"), number("Tc"), number("Pc"), number("omega"));
    }

    private String text(String name) {
        return ((Value.Text) constants.field(name)).text();
    }

    private double[] numbers(String name) {
        return ((Value.Matrix) constants.field(name)).toArray();
    }

    private double number(String name) {
        return numbers(name)[0];
    }

    double antoine(double t) {
        double[] abc = numbers("antoine");
        return Math.exp(abc[0] - abc[1] / (t + abc[2])) / 100;
    }

    double shortcut(double t) {
        return cubic.pc() * Math.pow(10, 7.0 / 3 * (1 + number("omega")) * (1 - cubic.tc() / t));
    }

    boolean usesCorrelation() {
        return plant.equals("antoine") || plant.equals("shortcut");
    }

    double psat(double t) {
        if (usesCorrelation()) {
            return plant.equals("antoine") ? antoine(t) : shortcut(t);
        }
        return cubic.psat(t);
    }

    double tsat(double p) {
        return p >= cubic.pc() ? Double.NaN : TextbookSearch.halve(t -> psat(t) > p, 0.3 * cubic.tc(), cubic.tc());
    }

    Map<String, Double> stable(double t, double p) {
        Map<String, Double> state = phase(t, p, t < cubic.tc() && p > psat(t), true);
        state.put("x", Double.NaN);
        return state;
    }

    Map<String, Double> saturated(double t, double p, double x) {
        Map<String, Double> vapor = phase(t, p, false, false);
        Map<String, Double> state = phase(t, p, true, false);
        state.replaceAll((name, liquid) -> liquid * (1 - x) + x * vapor.get(name));
        state.put("x", x);
        state.put("rho", 1 / state.get("v"));
        return state;
    }

    private Map<String, Double> phase(double t, double p, boolean isLiquid, boolean alone) {
        boolean liquid = plant.equals("wrong-root") != isLiquid;
        boolean ideal = plant.equals("ideal-gas") && (alone || !isLiquid);
        double z = ideal ? 1 : cubic.z(t, p, liquid);
        double hr = ideal ? 0 : cubic.residualEnthalpy(t, p, liquid);
        double sr = ideal ? 0 : cubic.residualEntropy(t, p, liquid);
        double f = ideal ? p : cubic.fugacity(t, p, liquid);
        double m = number("M");
        double v = z * R * t / (100 * p * m);
        double h = total("h0", t, p, hr);
        double s = total("s0", t, p, sr);
        Map<String, Double> state =
                new HashMap<>(Map.of("T", t, "P", p, "Z", z, "v", v, "V", 1000 * m * v, "rho", 1 / v));
        state.putAll(
                Map.of("h", h, "s", s, "u", h - 100 * p * v, "g", h - t * s, "HR", hr, "SR", sr, "f", f, "phi", f / p));
        return state;
    }

    /** h or s per kilogram: from the reference state to the ideal gas, along it, and on to the real fluid. */
    private double total(String datum, double t, double p, double residual) {
        double m = number("M");
        if (plant.equals("residual-only")) {
            return residual / m;
        }
        boolean enthalpy = datum.equals("h0");
        boolean standard = plant.equals("reference-state");
        double t0 = standard ? 298.15 : number(datum + "_T");
        double p0 = standard ? 1 : number(datum + "_P");
        String form = standard ? "ideal-gas" : text(datum + "_phase");
        double sum = plant.equals("no-residual") ? 0 : residual;
        if (!form.equals("ideal-gas")) {
            boolean liquid = form.equals("liquid");
            sum -= enthalpy ? cubic.residualEnthalpy(t0, p0, liquid) : cubic.residualEntropy(t0, p0, liquid);
        }
        double[] cp = numbers("cp");
        for (int i = 0; i < cp.length; i++) {
            int power = enthalpy ? i + 1 : i;
            sum += cp[i] * (power == 0 ? Math.log(t / t0) : (Math.pow(t, power) - Math.pow(t0, power)) / power);
        }
        return (standard ? 0 : number(datum)) + (enthalpy ? sum : sum - R * Math.log(p / p0)) / m;
    }
}
