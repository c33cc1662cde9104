package org.thermograder.grading.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermograder.assignment.Examples;
import org.thermograder.assignment.Problem;

class CheckerTest {
    private static final String PSAT = "Psat = psat(cubic('methane', 'PR'), T);";

    private static List<Finding> check(String givens, String task, String script) {
        return check(givens, "At {{" + givens.substring(0, givens.indexOf(':')) + "}}", task, script);
    }

    private static List<Finding> check(String givens, String statement, String task, String script) {
        String problem = "given: {" + givens + "}\nstatement: " + statement + "\ntasks: [" + task + "]";
        return Checker.check(Examples.problem(problem, script));
    }

    private static List<Finding> warnings(List<Finding> findings) {
        return findings.stream()
                .filter(finding -> finding.severity() != Severity.NOTE)
                .toList();
    }

    @Test
    void theFormatTourIsSound() {
        assertThat(warnings(Checker.check(Examples.read(Examples.TOUR)))).isEmpty();
    }

    @Test
    void findsTheFewVariantsThatFail() {
        List<Finding> findings = check("T: {from: 150, to: 192, step: 1}", "{name: Psat, unit: bar}", "\n" + PSAT);

        assertThat(findings.get(0))
                .extracting(Finding::severity, Finding::code, Finding::problem, Finding::file, Finding::line)
                .containsExactly(Severity.ERROR, "variant-fails", "p", "p.m", 2);
        assertThat(findings.get(0).message()).endsWith("in 2 of 43 variants, such as T = 191.");
    }

    @Test
    void findsAFailingEndAmongMillionsOfVariants() {
        assertThat(check("a: {from: 0, to: 5e6, step: 1}", "{name: x}", "x = 1 / a;")
                        .get(0)
                        .message())
                .endsWith("in 1 of 2000 variants: a = 0.");
    }

    @Test
    void onePercentCannotTellPengRobinsonFromSoave() {
        List<Finding> findings = warnings(check("T: 150", "{name: Psat, unit: bar, tolerance: 1%}", PSAT));

        assertThat(findings)
                .extracting(Finding::code, Finding::task)
                .containsOnly(tuple("tolerance-too-loose", "Psat"));
        assertThat(findings)
                .anyMatch(finding -> finding.message().matches(".*SRK.*T = 150.*'Psat': 0.2%, in place of 1%."));
        assertThat(warnings(check("T: 150", "{name: Psat, unit: bar, tolerance: 0.2%}", PSAT)))
                .isEmpty();
    }

    @Test
    void anotherTaskMayStopTheMistake() {
        String script = PSAT + "f = state(cubic('methane', 'PR'), 'T', T, 'x', 0); vf = f.v;";

        assertThat(check(
                        "T: 150",
                        "{name: Psat, unit: bar, tolerance: 1%}, {name: vf, unit: m3/kg, tolerance: 1%}",
                        script))
                .noneMatch(finding -> finding.message().contains("SRK"));
    }

    @Test
    void onlyNotesAMistakeThatNoFairToleranceStops() {
        String task = "{name: x, mistakes: [{expression: x * 1.0002, message: m}]}";

        assertThat(check("a: 1", task, "x = 5;"))
                .extracting(Finding::severity, Finding::code)
                .containsExactly(tuple(Severity.NOTE, "mistake-undetectable"));
    }

    @Test
    void aFifthOfTheVariantsIsNotYetTooMany() {
        String task = "{name: x, tolerance: %s, mistakes: [{expression: x + a, message: m}]}";

        assertThat(check("a: {from: 1, to: 10, step: 1}", task.formatted("2.5%"), "x = 100;"))
                .isEmpty();
        assertThat(check("a: {from: 1, to: 10, step: 1}", task.formatted("3.5%"), "x = 100;")
                        .get(0)
                        .message())
                .contains("in 3 of 10 variants", "'x': 2%");
    }

    @Test
    void findsAToleranceThatHonestWorkFails() {
        List<Finding> findings = warnings(check("T: 150", "{name: Psat, unit: bar, tolerance: 0.001%}", PSAT));

        assertThat(findings).extracting(Finding::code).containsExactly("tolerance-too-tight");
        assertThat(findings.get(0).message()).contains("T = 150", "Suggested tolerance: 0.1%.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x = 0 * a;          | unit: bar                               | true
            x = 0.1 * 3 - 0.3;  | unit: kJ                                | true
            x = 0.02 * a;       | unit: kJ/kg                             | true
            x = 40 * a - 200.1; | unit: kW                                | true
            x = 0.02 * a;       | unit: kJ/kg, tolerance: [1%, 0.1 kJ/kg] | false
            x = 10^(-2 * a);    | unit: bar                               | false
            x = a - 5;          | unit: °C                                | false
            """)
    void findsARelativeToleranceNearZero(String script, String keys, boolean found) {
        assertThat(check("a: {from: 1, to: 10, step: 1}", "{name: x, " + keys + "}", script))
                .extracting(Finding::code)
                .isEqualTo(found ? List.of("near-zero-reference") : List.of());
    }

    @Test
    void findsAnAnswerShownUnderAnyName() {
        Problem problem = Examples.problem("""
                given: {a: {choose: [1, 2, 3]}}
                statement: Given {{a}} and {{copy}}.
                hint: About {{y:2}}.
                solution: It is {{z}}.
                tasks: [{name: x}, {name: y}, {name: z}]
                """, "x = 2 * a; copy = x; y = pi * a; z = a^2;");

        assertThat(Checker.check(problem))
                .extracting(Finding::code, Finding::task, Finding::line)
                .containsExactly(tuple("answer-shown", "x", 9), tuple("answer-shown", "y", 10));
    }

    @Test
    void findsAnAnswerShownRoundedUnderAnotherName() {
        assertThat(check("a: {choose: [1, 2]}", "At {{a}}, near {{copy:4}}", "{name: x}", "x = pi * a; copy = x;"))
                .extracting(Finding::code)
                .containsExactly("answer-shown");
    }

    @Test
    void findsAStatementThatRoundsAwayDigitsTheAnswerNeeds() {
        String givens = "Tr: {choose: [0.8, 0.85]}";
        String task = "{name: Psat, unit: bar}";

        assertThat(warnings(check(givens, "At {{T:3}} K", task, "T = Tr * 190.6;" + PSAT)))
                .anyMatch(finding -> finding.code().equals("tolerance-too-tight")
                        && finding.message().contains("T as the statement rounds it"));
        assertThat(warnings(check(givens, "At {{T:3}} K", task, "T = round(Tr * 190.6);" + PSAT)))
                .isEmpty();
    }

    @Test
    void findsARandomGivenThatStudentsAreNotTold() {
        String givens = "a: {choose: [1, 2]}";

        assertThat(check(givens, "At 1 K", "{name: x}", "x = 7 * a;"))
                .extracting(Finding::code)
                .containsExactly("given-not-shown");
        assertThat(check(givens, "At {{b}} K", "{name: x}", "b = 2 * a; x = 7 * a;"))
                .isEmpty();
    }

    @Test
    void passesOnTheScriptsWarningsAndFaultyMistakes() {
        String task = "{name: x, unit: bar, mistakes: [{expression: missing, message: m}]}";

        assertThat(warnings(check("T: 80", task, "x = antoine('methane', T);")))
                .extracting(Finding::file, Finding::line)
                .contains(tuple("p.m", 1), tuple("test.yaml", 10));
    }

    @Test
    void theStatedReferenceStateIsNoMistake() {
        String script = """
                m = reference(cubic('r134a', 'PR'), 'T', 273.15, 'phase', 'liquid', 'h', 200, 's', 1);
                vapor = state(m, 'T', T, 'x', 1); h = vapor.h;
                """;

        assertThat(check("T: 300", "{name: h, unit: kJ/kg}", script))
                .noneMatch(finding -> finding.message().contains("IIR"));
    }

    @Test
    void aTableMayShareItsNameWithAVariable() {
        String task = "{name: m, kind: table, rows: {name: n}, columns: [{name: x}]}";

        assertThat(check("a: 1", task, "m = cubic('argon', 'PR'); n = 1:3; x = m.Tc * n;"))
                .isEmpty();
    }

    @Test
    void anIterationTableMustHoldAnIteration() {
        String task = "{name: t, kind: table, iteration: true, rows: {name: n}, columns: [{name: x}]}";

        assertThat(check("a: 1", task, "n = 1:3; x = 2 * n;"))
                .extracting(Finding::code)
                .containsExactly("not-an-iteration");
    }
}
