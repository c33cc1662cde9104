package org.thermograder.assignment.functions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thermograder.script.Script;
import org.thermograder.script.library.ScriptFunction;
import org.thermograder.script.values.ScriptException;
import org.thermograder.script.values.Value;
import org.thermograder.thermo.Checks;
import org.thermograder.thermo.ThermoException;
import org.thermograder.thermo.cubic.CubicModel;
import org.thermograder.thermo.fluids.FluidCatalog;

/** Whatever numbers a function gets, it gives finite values and positive volumes, or refuses with a reason. */
class WildInputTest {
    private static final int DRAWS = Integer.getInteger("draws", 150);
    private static final double[] ODD = {0, -1, 1e-300, 1e300, Double.NaN, Double.POSITIVE_INFINITY, 1e-9, 1e5, 1e7};

    @ParameterizedTest
    @ValueSource(
            strings = {
                "psat(m, T)",
                "tsat(m, P)",
                "antoine(m, T)",
                "antoine_tsat(m, P)",
                "shortcut(m, T)",
                "shortcut_tsat(m, P)",
                "clausius_clapeyron(T, P, 1.1 * T, 2 * P, V)",
                "clausius_clapeyron_tsat(T, P, 1.1 * T, 2 * P, V)",
                "saturation(m, 'T', T)",
                "saturation(m, 'P', P)",
                "saturation_data(m, 'T', T)",
                "state(m, 'T', T, 'P', P)",
                "state(m, 'T', T, 'V', V)",
                "state(m, 'P', P, 'V', V)",
                "state(m, 'P', P, 'h', h)",
                "state(m, 'P', P, 's', h / 100)",
                "state(m, 'T', T, 's', h / 100)",
                "state(m, 'T', T, 'h', h, 'solution', 'low')",
                "state(m, 'V', V, 'x', 0.1, 'solution', 'high')",
                "state(m, 'V', V, 'u', h)",
                "state(m, 'h', h, 's', T / 100)",
                "ideal_gas(m, 'P', P, 'h', h)",
                "ideal_gas(m, 'T', T, 's', h / 100)",
                "cubic_roots(m, T, P)",
                "cubic_parameters(m, T, P)",
                "spinodal(m, T)",
                "unit_z(m, 'T', T)",
                "unit_z(m, 'P', P)",
                "compressibility(m, T, P)",
                "fugacity_test(m, T, P, 1e-6)",
                "fugacity_test(m, T, 'maximum', 1e-6)",
                "equal_area(m, T, 'middle', 1e-6)",
                "root_iteration(m, T, P, 'liquid', 1e-6)",
                "root_iteration(m, T, P, 'vapor', 1e-6)",
                "bracket(m, P, 'anderson-bjorck', T, 0.99 * m.Tc, 1e-6)",
                "virial(m, T, P)",
                "virial(m, T, P, 'B', h, 'C', 100 * V)",
                "rackett(m, T)",
                "poynting(V, T, P, 1)",
                "lee_kesler(m, T, P)",
                "psat(cubic(substance('Tc', T, 'Pc', P, 'omega', h / 500), 'PR'), 0.8 * T)",
                "mixture_state(mixture({m, 'argon'}, [.4 .6]), 'SRK', 'T', T, 'P', P, 'root', 'liquid')",
                "dalton(mixture({m, 'argon'}, [.4 .6]), 'PR', T, V)",
                "amagat(mixture({m, 'argon'}, [.4 .6]), 'PR', T, P)"
            })
    void givesAValueOrANamedRefusal(String call) {
        Script script = Script.parse("m = cubic(fluid, eos); y = " + call + ";");
        Map<String, ScriptFunction> functions = ThermoFunctions.of(FluidCatalog.bundled(), Assumptions.CORRECT);
        List<CubicModel> models = Checks.allModels();
        SplittableRandom random = new SplittableRandom(call.hashCode());
        int answered = 0;
        for (int i = 0; i < DRAWS; i++) {
            CubicModel model = models.get(random.nextInt(models.size()));
            Map<String, Value> givens = Map.of(
                    "fluid", Value.of(model.fluid().id()),
                    "eos", Value.of(model.equation().name()),
                    "T", near(random, model.criticalTemperature(), 1.5),
                    "P", near(random, model.criticalPressure() / 1e5, 6),
                    "V", near(random, model.criticalVolume() * 1e6, 3),
                    "h", near(random, random.nextDouble(-500, 500), 1));
            try {
                checkValues(
                        givens + " y",
                        script.run(givens, functions, Map.of()).variables().get("y"),
                        "V");
                answered++;
            } catch (ScriptException e) {
                assertThat(e.getMessage()).as(givens.toString()).doesNotContain("the solver", "cubic's root");
                assertThat(e.getCause()).as(e.getMessage()).isInstanceOf(ThermoException.class);
            }
        }
        assertThat(answered).isPositive();
    }

    /** Mostly within some decades of the typical value; sometimes a hair from it, and sometimes absurd. */
    private static Value near(SplittableRandom random, double typical, double decades) {
        return Value.of(
                switch (random.nextInt(10)) {
                    case 0 -> ODD[random.nextInt(ODD.length)];
                    case 1, 2 -> typical * (1 + random.nextDouble(-1, 1) * Math.pow(10, -random.nextInt(3, 17)));
                    default -> typical * Math.pow(10, decades * random.nextDouble(-1, 1) * random.nextDouble());
                });
    }

    private static void checkValues(String what, Value value, String name) {
        if (value instanceof Value.Handle result) {
            assertThat(result.fields()).as(what).isNotEmpty();
            result.fields().forEach((field, inner) -> checkValues(what + "." + field, inner, field));
        } else if (value instanceof Value.Matrix numbers && !name.equals("x")) {
            boolean positive = name.matches("[vVT](|f|g|l|m|v|root|sat)|Z[fglv]?|P|Psat");
            for (double number : numbers.toArray()) {
                assertThat(Double.isFinite(number) && (!positive || number > 0))
                        .as(() -> what + " = " + number)
                        .isTrue();
            }
        }
    }
}
