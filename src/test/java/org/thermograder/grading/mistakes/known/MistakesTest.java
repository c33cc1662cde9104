package org.thermograder.grading.mistakes.known;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermograder.assignment.Examples;
import org.thermograder.assignment.Problem;
import org.thermograder.assignment.Variant;
import org.thermograder.grading.Submissions;
import org.thermograder.grading.TaskGrade;
import org.thermograder.grading.TextbookCubic;
import org.thermograder.grading.mistakes.TextbookSolver;
import org.thermograder.script.Script;
import org.thermograder.script.values.Value;

/** One case of each mistake. The wrong value is worked out by the expression beside it, as a student would. */
class MistakesTest {
    private static final String METHANE = "m = cubic('methane', 'PR'); ";

    private static String worked(String expression) {
        Value value = Script.parseExpression(expression).run().variables().get("ans");
        return Double.toString(((Value.Matrix) value).get(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            x = m.Omega * 83.14 * m.Tc / m.Pc;           | `''`  | 83.14 * 190.6 / (8 * 45.99)                | wrong-eos
            x = psat(m, 150);                            | bar   | 10.489                                     | wrong-eos
            x = psat(m, 150);                            | bar   | exp(13.584 - 968.13 / (150 - 3.72)) / 100  | antoine
            x = psat(m, 150);                            | bar   | 45.99 * 10^(7/3 * 1.012 * (1 - 190.6/150)) | shortcut
            x = shortcut(m, 150);                        | bar   | exp(13.584 - 968.13 / (150 - 3.72)) / 100  | antoine
            x = shortcut(m, 150);                        | bar   | 45.99 * exp(7/3 * 1.012 * (1 - 190.6/150)) | log-base
            x = antoine(m, 150);                         | bar   | 10^(13.584 - 968.13 / (150 - 3.72)) / 100  | log-base
            x = 0.287 * log(5);                          | kJ/kg | 0.287 * log10(5)                           | log-base
            s = state(m, 'T', 200, 'P', 30); x = s.v;    | m3/kg | 8.314 * 200 / 3000 / 16.043                | ideal-gas
            T = 400; x = 0.287 * T / 200;                | m3/kg | 0.287 * 126.85 / 200                       | celsius
            TC = 80; T = TC + 273.15; x = 0.287 * T;     | kJ/kg | 0.287 * 80                                 | celsius
            x = antoine('water', 400);                   | bar   | exp(16.5362 - 3985.44 / 87.8526) / 100     | celsius
            x = 350;                                     | K     | 76.85                                      | celsius
            x = 350;                                     | K     | 630                                        | unit
            x = psat(m, 150);                            | bar   | 1044.8                                     | unit
            x = 0.26;                                    | `''`  | 26                                         | unit
            x = 843;                                     | kJ/kg | 843 * 16.043                               | basis
            x = 843;                                     | kJ/kg | -843                                       | sign
            x = psat(m, 150);                            | bar   | 10.4                                       | rounding
            """)
    void namesTheMistake(String script, String unit, String wrong, String code) {
        Variant variant = Examples.variant(METHANE + script, "{name: x, unit: " + unit + "}");

        assertThat(Submissions.grade(variant, "x", worked(wrong)).diagnoses()).containsExactly(code);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            s = state(m, 'T', 150, 'P', 9); x = s.v;          | m3/kg     | wrong-root
            s = state(m, 'T', 250, 'P', 40); x = s.h;         | kJ/kg     | no-residual
            s = state(m, 'T', 250, 'P', 40); x = s.h;         | kJ/kg     | residual-only
            s = state(m, 'T', 250, 'P', 40); x = s.h;         | kJ/kg     | reference-state
            s = state(m, 'T', 250, 'P', 40); x = s.s;         | kJ/(kg K) | reference-state
            r = fugacity_test(m, 150, 6, 1e-6); x = r.Psat;   | bar       | not-converged
            r = bracket(m, 9, 'pegasus', 99, 180, 1e-5); x = r.Tsat; | K  | not-converged
            """)
    void namesAMistakeInTheMethod(String script, String unit, String code) {
        Variant variant = Examples.variant(METHANE + script, "{name: x, unit: " + unit + "}");
        Value wrong = variant.rerun(TextbookSolver.functions(code), Map.of()).get("x");

        assertThat(Submissions.grade(variant, "x", wrong).diagnoses()).first().isEqualTo(code);
    }

    @ParameterizedTest
    @CsvSource({"bar, 150 kPa, unit", "K, 150 °C, celsius", "kJ/kg, 150 kJ/kmol, basis", "bar, 15000 MPa, unit"})
    void namesTheRightNumberWithTheWrongUnit(String unit, String typed, String code) {
        Variant variant = Examples.variant(METHANE + "x = 150;", "{name: x, unit: " + unit + "}");

        assertThat(Submissions.grade(variant, "x", typed).diagnoses()).containsExactly(code);
    }

    @Test
    void saysNothingOfANearMissOfAMistake() {
        Variant variant = Examples.variant(METHANE + "x = psat(m, 150);", "{name: x, unit: bar}");

        assertThat(Submissions.grade(variant, "x", "10.511").diagnoses()).isEmpty();
        assertThat(Submissions.grade(variant, "x", "1047.9").diagnoses()).isEmpty();
    }

    @Test
    void namesBothOfTwoThatFit() {
        Variant variant = Examples.variant(
                "a = 3; b = 8; x = b - a;",
                "{name: x, mistakes: [{expression: a - b, message: Final minus initial., code: order}]}");

        TaskGrade grade = Submissions.grade(variant, "x", "-5");

        assertThat(grade.diagnoses()).containsExactly("order", "sign");
        assertThat(grade.feedback()).contains("Final minus initial. Or else: Check your sign");
    }

    @Test
    void aWrongRunKeepsWhatTheStatementShows() {
        Problem problem = Examples.problem(
                "statement: At {{P}} bar.\ntasks: [{name: Z}]",
                METHANE + "P = round(0.9 * psat(m, 150), 1); s = state(m, 'T', 150, 'P', P); Z = s.Z;");
        double byVanDerWaals = TextbookCubic.of("vdW", 190.6, 45.99, 0).z(150, 9.4, false);

        assertThat(Submissions.grade(problem.solve(problem.draw(0)), "Z", byVanDerWaals)
                        .diagnoses())
                .containsExactly("wrong-eos");
    }
}
