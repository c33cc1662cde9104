package org.thermograder.thermo.cubic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.thermograder.thermo.Checks.assertClose;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.thermograder.thermo.Checks;
import org.thermograder.thermo.fluids.Fluid;
import org.thermograder.thermo.fluids.FluidCatalog;
import org.thermograder.thermo.models.CubicStates;

/** Laws that any right solver obeys, at seeded random points of every fluid and equation. */
class IdentitiesTest {
    private static final int DRAWS = 12;

    private final SplittableRandom random = new SplittableRandom(1873);

    private void atSaturation(BiConsumer<CubicModel, Saturation> check) {
        for (CubicModel model : Checks.allModels()) {
            for (int i = 0; i < DRAWS; i++) {
                double t = Checks.subcritical(random) * model.fluid().criticalTemperature();
                check.accept(model, model.saturationAtTemperature(t));
            }
        }
    }

    @Test
    void twoDistinctPhasesHaveEqualFugacities() {
        atSaturation((model, both) -> {
            assertThat(both.vapor().volume()).isGreaterThan(1.01 * both.liquid().volume());
            assertThat(both.liquid().volume()).isGreaterThan(model.b());
            assertClose(model + " f", both.liquid().fugacity(), both.vapor().fugacity(), 1e-12);
        });
    }

    @Test
    void theLoopsAreasAreEqual() {
        atSaturation((model, both) -> {
            // Simpson's rule on P(V) in ln(V − b), so that the check shares no formula with the fugacity.
            Isotherm isotherm = both.vapor().isotherm();
            double from = Math.log(both.liquid().volume() - model.b());
            double to = Math.log(both.vapor().volume() - model.b());
            int steps = 2 * (100 + (int) (40 * (to - from)));
            double sum = 0;
            for (int i = 0; i <= steps; i++) {
                double free = Math.exp(from + (to - from) * i / steps);
                int weight = i == 0 || i == steps ? 1 : 2 + 2 * (i % 2);
                sum += weight * free * isotherm.pressure(model.b() + free);
            }
            double rectangle =
                    both.pressure() * (both.vapor().volume() - both.liquid().volume());
            assertClose(model + " area", sum * (to - from) / (3 * steps), rectangle, 1e-8);
        });
    }

    @Test
    void theCurvesSlopeIsClapeyrons() {
        atSaturation((model, both) -> {
            double step = 1e-6 * both.temperature();
            double rise = model.saturationPressure(both.temperature() + step)
                    - model.saturationPressure(both.temperature() - step);
            assertClose(model + " slope", slope(model, both.temperature()), rise / (2 * step), 1e-7);
        });
    }

    @Test
    void residualPropertiesGiveTheFugacityCoefficient() {
        atSaturation((model, both) -> {
            for (Root root : List.of(both.liquid(), both.vapor())) {
                double gibbs = root.residualEnthalpy() - root.temperature() * root.residualEntropy();
                assertClose(model + " ln phi", gibbs / root.isotherm().rt(), root.lnPhi(), 0, 1e-12);
            }
        });
    }

    @Test
    void tsatInvertsPsat() {
        atSaturation((model, both) ->
                assertClose(model + " Tsat", model.saturationTemperature(both.pressure()), both.temperature(), 1e-13));
    }

    @Test
    void expansivityAndCompressibilityAreTheVolumesDerivatives() {
        for (CubicModel model : Checks.allModels()) {
            double t = random.nextDouble(0.4, 2) * model.fluid().criticalTemperature();
            double p = random.nextDouble(1.5, 5) * model.fluid().criticalPressure();
            Root root = model.isotherm(t).stableRoot(p);
            double byT = Math.log(volume(model, t * (1 + 1e-5), p) / volume(model, t * (1 - 1e-5), p)) / (2e-5 * t);
            double byP = Math.log(volume(model, t, p * (1 + 1e-5)) / volume(model, t, p * (1 - 1e-5))) / (2e-5 * p);
            assertClose(model + " expansivity", root.expansivity(), byT, 1e-6);
            assertClose(model + " compressibility", root.compressibility(), -byP, 1e-6);
        }
    }

    private static double volume(CubicModel model, double t, double p) {
        return model.isotherm(t).stableRoot(p).volume();
    }

    @ParameterizedTest
    @EnumSource(CubicFamily.class)
    void theTableMatchesTheDirectSolutionBetweenItsNodes(CubicFamily family) {
        for (int i = 0; i < 2000; i++) {
            double q = family.criticalQ() * Math.exp(random.nextDouble(1e-3, ReducedSaturation.MAX_LOG_Q));
            double direct = ReducedSaturation.solveLnBeta(family, q);
            assertClose("ln beta at q = " + q, ReducedSaturation.of(family).lnBeta(q), direct, 1e-14);
        }
    }

    @Test
    void fullPrecisionPutsTheCriticalPointAtTheFluids() {
        Fluid water = FluidCatalog.bundled().get("water");
        for (CubicEquation equation : CubicEquation.ALL) {
            CubicModel model = new CubicModel(water, equation.withFullPrecision());
            assertClose("Tc", model.criticalTemperature(), 647.1, 1e-14);
            assertClose("Psat(Tc)", model.saturationPressure(647.1), 220.55e5, 1e-13);
            double justBelow = slope(model, 647.1 * (1 - 1e-6));
            assertClose("slope", slope(model, 647.1), justBelow, 1e-4);
        }
        assertClose("PR's Omega", CubicEquation.PR.withFullPrecision().omega(), 0.0777961, 0, 1e-7);
        assertClose("PR's Psi", CubicEquation.PR.withFullPrecision().psi(), 0.45723552, 0, 1e-8);
        assertClose("RK's Psi", CubicEquation.RK.withFullPrecision().psi(), 1 / (9 * (Math.cbrt(2) - 1)), 1e-14);
    }

    @Test
    void theDomeClosesAsLandauTheorySays() {
        // For van der Waals's equation, V/Vc = 1 ± 2√(1 − Tr) near the critical point.
        CubicModel model = Checks.model("argon", "vdW");
        for (int digits = 5; digits <= 12; digits++) {
            double distance = Math.pow(10, -digits);
            Saturation both = model.saturationAtTemperature(150.9 * (1 - distance));
            double width = (both.vapor().volume() - both.liquid().volume()) / model.criticalVolume();
            assertClose("width at 1e-" + digits, width, 4 * Math.sqrt(distance), 1e-3);
        }
    }

    @Test
    void rootsBelowTheCovolumeAreDropped() {
        assertThat(Checks.model("hydrogen", "PR").isotherm(300).roots(101_325)).hasSize(1);
    }

    private static double slope(CubicModel model, double temperature) {
        CubicStates states = new CubicStates(model);
        return states.saturationSlope(states.domeAtTemperature(temperature));
    }
}
