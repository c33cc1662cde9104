package org.thermograder.thermo.cubic;

import java.util.ArrayList;
import java.util.List;
import org.thermograder.thermo.Branch;
import org.thermograder.thermo.Require;
import org.thermograder.thermo.ThermoException;
import org.thermograder.thermo.Words;

/**
 * A cubic equation at one temperature.
 *
 * @param rt R·T, in J/mol
 * @param b the covolume, in m³/mol
 * @param qSlope q·dlnα/dlnTr, which stays finite where α is zero
 */
public record Isotherm(CubicFamily family, double temperature, double rt, double b, double q, double qSlope) {
    /** The attraction parameter a(T), in Pa·m⁶/mol². */
    public double a() {
        return q * b * rt;
    }

    public double beta(double pressure) {
        return b * pressure / rt;
    }

    /** Whether this is below the equation's own critical temperature. */
    public boolean hasLoop() {
        return q > family.criticalQ();
    }

    /** The equation's pressure at a molar volume. Inside the loop it is not the stable state's, and can be negative. */
    public double pressure(double volume) {
        requireAboveCovolume(volume, b);
        return pressureAtDensity(b / volume);
    }

    /** Refuses a molar volume that leaves the molecules no room. */
    public static void requireAboveCovolume(double volume, double b) {
        if (!(volume > b) || Double.isInfinite(volume)) {
            throw ThermoException.invalidInput("a volume must be finite and above the equation's b, "
                    + Words.molarVolume(b) + ", but is " + Words.molarVolume(volume) + ".");
        }
    }

    double pressureAtDensity(double eta) {
        return family.beta(eta, q) * rt / b;
    }

    /** Every root with V > b, from the smallest volume to the largest. */
    public List<Root> roots(double pressure) {
        double[] densities = DensityCubic.roots(family, beta(Require.pressure(pressure)), q);
        List<Root> roots = new ArrayList<>(densities.length);
        for (int i = densities.length - 1; i >= 0; i--) {
            roots.add(new Root(this, pressure, densities[i]));
        }
        return roots;
    }

    /** The smallest root for the liquid and the largest for the vapor, even where the two are the same root. */
    public Root outerRoot(double pressure, Branch branch) {
        List<Root> roots = roots(pressure);
        return roots.get(branch == Branch.LIQUID ? 0 : roots.size() - 1);
    }

    /** The root on a branch, stable or not; refuses beyond the branch's end. With no loop, one root serves both. */
    public Root root(double pressure, Branch branch) {
        Root root = outerRoot(pressure, branch);
        if (hasLoop() && root.branch() != branch) {
            throw ThermoException.noSuchRoot(branch, temperature, pressure);
        }
        return root;
    }

    /** The root with the lowest fugacity. */
    public Root stableRoot(double pressure) {
        List<Root> roots = roots(pressure);
        Root liquid = roots.get(0);
        Root vapor = roots.get(roots.size() - 1);
        return roots.size() == 1 || liquid.lnPhi() < vapor.lnPhi() ? liquid : vapor;
    }

    /** The end of a branch: the loop's maximum for the vapor, and its minimum, perhaps negative, for the liquid. */
    public Point spinodal(Branch branch) {
        if (!hasLoop()) {
            throw ThermoException.noSolution(
                    "the isotherm has no loop at " + Words.kelvin(temperature) + ", above the critical point.");
        }
        double eta = family.spinodalDensity(q, branch);
        return new Point(b / eta, pressureAtDensity(eta));
    }

    /** The compressed state with Z = 1, where repulsion and attraction cancel: (1 + εη)(1 + ση) = q(1 − η). */
    public Root unitCompressibility() {
        if (q <= 1) {
            throw ThermoException.noSolution("Z is above 1 at every pressure at " + Words.kelvin(temperature)
                    + ", above the Boyle temperature.");
        }
        double linear = family.epsilon() + family.sigma() + q;
        double square = family.epsilon() * family.sigma();
        double eta = 2 * (q - 1) / (linear + Math.sqrt(linear * linear + 4 * square * (q - 1)));
        return new Root(this, eta * rt / b, eta);
    }

    /** ∂P/∂T at the critical volume, in Pa/K. */
    public double criticalIsochoreSlope() {
        double eta = family.criticalDensity();
        return (eta / (1 - eta) - qSlope * family.attraction(eta)) * rt / (temperature * b);
    }

    /** The integral of P dV between two molar volumes, in J/mol. */
    public double area(double from, double to) {
        return rt * (Math.log((to - b) / (from - b)) - q * (family.integral(b / from) - family.integral(b / to)));
    }

    /** A point of the isotherm. */
    public record Point(double volume, double pressure) {}
}
