package org.thermograder.thermo.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.thermograder.thermo.Checks.assertClose;

import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.thermograder.thermo.Checks;
import org.thermograder.thermo.cubic.CubicModel;
import org.thermograder.thermo.states.Dome;
import org.thermograder.thermo.states.Property;
import org.thermograder.thermo.states.PropertyValue;
import org.thermograder.thermo.states.State;

/** The solver against values from an independent one, in 40-digit arithmetic. */
class ExpectedValuesTest {
    @Test
    void saturationStates() {
        List<CSVRecord> rows = Checks.cases("saturation.csv");
        assertThat(rows).hasSize(360);
        for (CSVRecord row : rows) {
            CubicModel model = Checks.model(row.get("fluid"), row.get("eos"));
            CubicStates solver = new CubicStates(model);
            double t = Checks.number(row, "T_K");
            double mass = model.fluid().requireMolarMass();
            double tolerance = t / model.fluid().criticalTemperature() > 0.9991 ? 1e-7 : 1e-9;
            Dome dome = solver.dome(model.saturationAtTemperature(t));
            check(row, "Psat_bar", dome.vapor().pressure() / 1e5, 1e-11, 0);
            check(row, "T_K", model.saturationTemperature(Checks.number(row, "Psat_bar") * 1e5), 1e-11, 0);
            for (String phase : List.of("f", "g")) {
                State state = phase.equals("f") ? dome.liquid() : dome.vapor();
                check(row, "Z" + phase, state.z(), tolerance, 0);
                check(row, "v" + phase + "_m3_kg", state.volume() / mass, tolerance, 0);
                check(row, "h" + phase + "_kJ_kg", state.enthalpy() / mass / 1e3, tolerance, 1e-7);
                check(row, "s" + phase + "_kJ_kgK", state.entropy() / mass / 1e3, tolerance, 1e-7);
                check(row, "phi", Math.exp(state.lnPhi()), tolerance, 0);
            }
        }
    }

    @Test
    void onePhaseStates() {
        List<CSVRecord> rows = Checks.cases("states.csv");
        assertThat(rows).hasSize(280);
        for (CSVRecord row : rows) {
            CubicModel model = Checks.model(row.get("fluid"), row.get("eos"));
            double mass = model.fluid().requireMolarMass();
            State state = new CubicStates(model).state(temperature(row), pressure(row));
            check(row, "Z", state.z(), 1e-9, 0);
            check(row, "v_m3_kg", state.volume() / mass, 1e-9, 0);
            check(row, "h_kJ_kg", state.enthalpy() / mass / 1e3, 1e-9, 0);
            check(row, "s_kJ_kgK", state.entropy() / mass / 1e3, 1e-9, 0);
            check(row, "u_kJ_kg", state.internalEnergy() / mass / 1e3, 1e-9, 0);
            check(row, "phi", Math.exp(state.lnPhi()), 1e-9, 0);
            check(row, "HR_J_mol", state.residualEnthalpy(), 1e-9, 0);
            check(row, "SR_J_molK", state.residualEntropy(), 1e-9, 0);
        }
    }

    @Test
    void onePhaseStatesFromOtherPairs() {
        for (CSVRecord row : Checks.cases("states.csv")) {
            CubicStates solver = new CubicStates(Checks.model(row.get("fluid"), row.get("eos")));
            double mass = solver.model().fluid().requireMolarMass();
            PropertyValue v = Property.VOLUME.is(Checks.number(row, "v_m3_kg") * mass);
            PropertyValue h = Property.ENTHALPY.is(Checks.number(row, "h_kJ_kg") * mass * 1e3);
            PropertyValue s = Property.ENTROPY.is(Checks.number(row, "s_kJ_kgK") * mass * 1e3);
            for (PropertyValue given : List.of(v, h, s)) {
                check(row, "T_K", solver.state(pressure(row), given).temperature(), 1e-9, 0);
            }
            for (PropertyValue given : List.of(v, s)) {
                check(row, "P_bar", solver.state(temperature(row), given).pressure() / 1e5, 1e-9, 0);
            }
            // h depends little on P, so its 13 printed digits fix fewer of P's.
            assertThat(solver.solutions(temperature(row), h))
                    .as(row.toString())
                    .anyMatch(state -> Math.abs(state.pressure() / pressure(row).value() - 1) < 1e-7);
        }
    }

    private static PropertyValue temperature(CSVRecord row) {
        return Property.TEMPERATURE.is(Checks.number(row, "T_K"));
    }

    private static PropertyValue pressure(CSVRecord row) {
        return Property.PRESSURE.is(Checks.number(row, "P_bar") * 1e5);
    }

    private static void check(CSVRecord row, String column, double actual, double relative, double absolute) {
        String what = column + " in row " + row.getRecordNumber();
        assertClose(what, actual, Checks.number(row, column), relative, absolute);
    }
}
