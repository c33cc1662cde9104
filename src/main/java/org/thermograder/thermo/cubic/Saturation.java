package org.thermograder.thermo.cubic;

import java.util.List;
import org.thermograder.thermo.ThermoException;

/** A liquid and a vapor at one temperature and pressure. */
public record Saturation(Root liquid, Root vapor) {
    /** The outer roots at a pressure that is taken for the vapor pressure. Refuses where either is missing. */
    public static Saturation assumed(Isotherm isotherm, double pressure) {
        List<Root> roots = isotherm.roots(pressure);
        if (roots.size() == 1) {
            throw ThermoException.noSuchRoot(roots.get(0).branch().other(), isotherm.temperature(), pressure);
        }
        return new Saturation(roots.get(0), roots.get(roots.size() - 1));
    }

    public double temperature() {
        return vapor.temperature();
    }

    public double pressure() {
        return vapor.pressure();
    }
}
