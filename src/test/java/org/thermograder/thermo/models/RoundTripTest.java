package org.thermograder.thermo.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.thermograder.thermo.Checks.assertClose;
import static org.thermograder.thermo.Checks.assertRefused;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.thermograder.thermo.Checks;
import org.thermograder.thermo.ThermoException;
import org.thermograder.thermo.cubic.CubicModel;
import org.thermograder.thermo.fluids.Fluid;
import org.thermograder.thermo.states.Phase;
import org.thermograder.thermo.states.Property;
import org.thermograder.thermo.states.PropertyValue;
import org.thermograder.thermo.states.State;

/** Every pair of a state's properties leads back to that state, for every fluid and equation. */
class RoundTripTest {
    private static final int DRAWS = Integer.getInteger("draws", 4);

    private final SplittableRandom random = new SplittableRandom(20_240_917);

    static Stream<CubicStates> solvers() {
        return Checks.allModels().stream()
                .filter(model -> model.fluid().heatCapacity().isPresent())
                .map(CubicStates::new);
    }

    @Test
    void twoPhaseStates() {
        solvers().forEach(solver -> {
            for (int i = 0; i < DRAWS; i++) {
                double t = Checks.subcritical(random) * solver.model().fluid().criticalTemperature();
                double x = i % 4 < 2 ? i % 2 : random.nextDouble();
                State start = solver.state(Property.TEMPERATURE.is(t), Property.QUALITY.is(x));
                returns(solver, start, "Px Tv Ts Th Tu Pv Ph Ps Pu vx hx sx vu vs vh hs");
            }
        });
    }

    @Test
    void onePhaseStates() {
        solvers().forEach(solver -> {
            Fluid fluid = solver.model().fluid();
            for (int i = 0; i < DRAWS; i++) {
                double tr = i % 2 == 0 ? Checks.subcritical(random) : 1 + Math.pow(10, random.nextDouble(-4, -0.3));
                double pr = Math.pow(10, random.nextDouble(-3, 1));
                State start = solver.state(
                        Property.TEMPERATURE.is(tr * fluid.criticalTemperature()),
                        Property.PRESSURE.is(pr * fluid.criticalPressure()));
                returns(solver, start, "Tv Ts Th Tu Pv Ph Ps Pu vu vs vh hs");
            }
        });
    }

    @Test
    void statesAtTheCriticalPointAreFiniteOrRefusedByName() {
        solvers().forEach(solver -> {
            CubicModel model = solver.model();
            for (int digits = 5; digits <= 17; digits++) {
                double t = model.criticalTemperature() * (1 - Math.pow(10, -digits));
                State start = solver.state(Property.TEMPERATURE.is(t), Property.QUALITY.is(0.4));
                assertClose(model + " V", start.volume(), model.criticalVolume(), 0.02);
                State back = solver.state(Property.PRESSURE.is(start.pressure()), Property.ENTROPY.is(start.entropy()));
                assertClose(model + " T", back.temperature(), t, 1e-9);
            }
            PropertyValue hot = Property.TEMPERATURE.is(model.criticalTemperature() * (1 + 1e-12));
            assertRefused(ThermoException.Reason.ABOVE_CRITICAL_POINT, () -> solver.state(hot, Property.QUALITY.is(0)));
        });
    }

    private static void returns(CubicStates solver, State start, String pairs) {
        for (String pair : pairs.split(" ")) {
            String what = solver.model() + " " + pair + " from " + start.describe();
            boolean ideal = Math.abs(start.z() - 1) < 1e-6 && start.phase() != Phase.LIQUID && start.volume() > 1;
            if (ideal && (pair.equals("Th") || pair.equals("Tu"))) {
                continue; // The energy of so thin a gas says nothing about its pressure.
            }
            List<State> found;
            try {
                found = solver.solutions(given(pair.charAt(0), start), given(pair.charAt(1), start));
            } catch (ThermoException e) {
                throw new AssertionError(what, e);
            }
            boolean mayRepeat = pair.equals("Th") || (pair.endsWith("x") && !pair.equals("Px"));
            assertThat(found.size()).as(what).isBetween(1, mayRepeat ? 4 : 1);
            assertThat(found.stream().anyMatch(state -> isSame(state, start, solver.fluid())))
                    .as(() -> what + " gave "
                            + found.stream().map(State::describe).toList())
                    .isTrue();
        }
    }

    /** A liquid's pressure is poorly fixed by its other properties, and a wet one's volume likewise. */
    private static boolean isSame(State state, State start, Fluid fluid) {
        double pressureScale = start.volume() < 1e-3 ? fluid.criticalPressure() : 0;
        return Math.abs(state.temperature() / start.temperature() - 1) < 1e-7
                && Math.abs(state.pressure() - start.pressure()) < 1e-5 * (start.pressure() + 1e-3 * pressureScale)
                && Math.abs(state.entropy() - start.entropy()) < 1e-3;
    }

    private static PropertyValue given(char symbol, State state) {
        Property property = Stream.of(Property.values())
                .filter(candidate -> candidate.symbol().charAt(0) == symbol)
                .findFirst()
                .orElseThrow();
        return property.is(property.of(state));
    }
}
