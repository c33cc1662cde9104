package org.thermograder.grading.answers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermograder.assignment.Examples;
import org.thermograder.assignment.Variant;
import org.thermograder.grading.Grade;
import org.thermograder.grading.Submissions;
import org.thermograder.grading.TaskGrade;
import org.thermograder.grading.Verdict;

class FollowThroughTest {
    private static final String SCRIPT = "v = 0.04;\nrho = 1 / v;\nm = 2 * rho;\nother = 25;";

    private static Grade grade(String rhoKeys, Map<String, String> answers) {
        Variant variant = Examples.variant(
                SCRIPT,
                "{name: v, unit: m3/kg, tolerance: 0.5%}",
                "{name: rho, unit: kg/m3, points: 2" + rhoKeys + "}",
                "{name: m, unit: kg}",
                "{name: other}");
        return Submissions.grade(variant, answers);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.05    | 20     | follow-through | a slip, carried on
            0.05    | 25     | correct        | right all the same
            0.05    | 21     | incorrect      | a second slip
            40      | 0.025  | follow-through | far off, but a named mistake: L/kg
            1       | 1      | incorrect      | made up
            1e9     | 1e-9   | incorrect      | made up
            -0.04   | -25    | incorrect      | no volume is negative
            0       | 0      | incorrect      | no volume is zero
            0.0401  | 24.938 | follow-through | right but rounded, and carried on exactly
            0.04003 | 24.96  | incorrect      | a right value does not widen the next tolerance
            """)
    void creditsOnlyWhatFollowsFromRealWork(String v, String rho, String verdict, String why) {
        assertThat(Submissions.task(grade("", Map.of("v", v, "rho", rho)), "rho")
                        .verdict()
                        .code())
                .as(why)
                .isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({"m3/kg, 0.0405, 0.0432, 0.07, 0.3", "m3/kg, 0.0405, 0.0432, 0.03, 0.005", "kJ/kg, 2.5, 2.6, 9, 90"})
    void theEdgeOfFollowThroughDoesNotTellTheKey(
            String unit, double key, double otherKey, double inside, double outside) {
        assertThat(edge(unit, key, inside, outside))
                .isEqualTo(edge(unit, otherKey, inside, outside))
                .isBetween(Math.min(inside, outside) * 1.1, Math.max(inside, outside) / 1.1);
    }

    private static double edge(String unit, double key, double inside, double outside) {
        Variant variant = Examples.variant("a = " + key + "; b = 7 / a;", "{name: a, unit: " + unit + "}", "{name: b}");
        double follows = inside;
        double fails = outside;
        for (int step = 0; step < 20; step++) {
            double guess = (follows + fails) / 2;
            Grade grade =
                    Submissions.grade(variant, Map.of("a", String.valueOf(guess), "b", String.valueOf(7 / guess)));
            if (Submissions.task(grade, "b").verdict() == Verdict.FOLLOW_THROUGH) {
                follows = guess;
            } else {
                fails = guess;
            }
        }
        return follows;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {name: q, label: Quality}                    | 0.8 | 0.9   | follow-through
            {name: q, label: Quality}                    | 0.8 | 1     | follow-through
            {name: q, label: Quality}                    | 0.8 | 1.2   | incorrect
            {name: q, label: Quality}                    | 0.8 | 80    | incorrect
            {name: x, label: Vapor}                      | 0.8 | 1.2   | incorrect
            {name: q, label: Fracción molar}             | 0.8 | 1.2   | incorrect
            {name: q, label: Cycle efficiency, unit: "%"} | 40  | 55    | follow-through
            {name: q, label: Cycle efficiency, unit: "%"} | 40  | 105   | incorrect
            {name: q, label: Quality, tolerance: 0.01}   | 1   | 1.005 | follow-through
            {name: q, label: Quality by the lever rule}  | 1.1 | 1.3   | follow-through
            {name: Z, label: Compressibility factor}     | 0.8 | 1.2   | follow-through
            {name: x, label: Stroke, unit: m}            | 0.8 | 1.2   | follow-through
            """)
    void nothingFollowsFromAnImpossibleFraction(String task, double right, double typed, String verdict) {
        String name = task.substring("{name: ".length(), task.indexOf(','));
        Variant variant = Examples.variant(
                name + " = " + right + "; h = 100 + 2000 * " + name + ";", task, "{name: h, unit: kJ/kg}");

        Grade grade = Submissions.grade(variant, Map.of(name, "" + typed, "h", "" + (100 + 2000 * typed)));

        assertThat(Submissions.task(grade, "h").verdict().code()).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({"0.045, 0.8, FOLLOW_THROUGH", "0.03, 1.2, INCORRECT"})
    void anImpossibleFractionEarnsNothingItself(String vg, String x, Verdict verdict) {
        Variant variant =
                Examples.variant("vg = 0.04; x = 0.036 / vg;", "{name: vg, unit: m3/kg}", "{name: x, label: Quality}");

        Grade grade = Submissions.grade(variant, Map.of("vg", vg, "x", x));

        assertThat(Submissions.task(grade, "x").verdict()).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({"true, 2", "50%, 1", "0.25, 0.5", "false, 0", "0, 0"})
    void theAuthorSetsTheCredit(String setting, double points) {
        TaskGrade rho =
                Submissions.task(grade(", follow-through: " + setting, Map.of("v", "0.05", "rho", "20")), "rho");

        assertThat(rho.points()).isEqualTo(points);
        assertThat(rho.verdict()).isEqualTo(points > 0 ? Verdict.FOLLOW_THROUGH : Verdict.INCORRECT);
    }

    @Test
    void followsAChainAndOnlyTheChain() {
        Grade grade = grade("", Map.of("v", "0.05", "rho", "21", "m", "42", "other", "20"));

        assertThat(grade.tasks())
                .extracting(TaskGrade::verdict)
                .containsExactly(Verdict.INCORRECT, Verdict.INCORRECT, Verdict.FOLLOW_THROUGH, Verdict.INCORRECT);
        assertThat(grade.tasks().get(2).feedback()).contains("follows from your rho");
        assertThat(grade("", Map.of("v", "0.05", "m", "40")).tasks().get(2).verdict())
                .isEqualTo(Verdict.FOLLOW_THROUGH);
        assertThat(grade("", Map.of("rho", "20")).score()).isZero();
    }

    @Test
    void usesSeveralEarlierAnswersTogether() {
        Variant variant = Examples.variant(
                "h1 = 2; h2 = 300; q = h2 - h1;",
                "{name: h1, label: Inlet enthalpy, unit: kJ/kg}",
                "{name: h2, label: $h_2$, unit: kJ/kg}",
                "{name: q, unit: kJ/kg}");

        assertThat(Submissions.grade(variant, Map.of("h1", "-9", "h2", "320", "q", "329"))
                        .tasks()
                        .get(2)
                        .feedback())
                .contains("follows from your “Inlet enthalpy” and h2");
    }

    @Test
    void oneNumberGivenTwiceEarnsNoDifferenceOrRatio() {
        Variant variant = Examples.variant(
                "a = 200; b = 300; q = b - a; r = b / a;", "{name: a}", "{name: b}", "{name: q}", "{name: r}");

        assertThat(Submissions.grade(variant, Map.of("a", "250", "b", "250", "q", "0", "r", "1"))
                        .score())
                .isZero();
    }

    @Test
    void aChoiceFollowsOnlyFromANearValue() {
        Variant variant = Examples.variant(
                "P = 10; side = 1 + (P > 11);",
                "{name: P, unit: bar}",
                "{name: side, kind: choice, options: [below, above]}");

        assertThat(Submissions.grade(variant, Map.of("P", "12", "side", "above"))
                        .score())
                .isEqualTo(1);
        assertThat(Submissions.grade(variant, Map.of("P", "1000", "side", "above"))
                        .score())
                .isZero();
    }

    @Test
    void aColumnFollowsFromAnotherCellByCell() {
        Variant variant = Examples.variant(
                "n = 1:3; v = [1 2 4]; rho = 1 ./ v;",
                "{name: t, kind: table, points: 6, rows: {name: n}, columns: [{name: v}, {name: rho}]}");

        TaskGrade grade = Submissions.gradeTable(variant, cells -> {
            cells.put("v", new double[] {1, 2.5, 500});
            cells.put("rho", new double[] {1, 0.4, 0.002});
        });

        assertThat(grade.cells())
                .extracting(cell -> cell.verdict().code())
                .containsExactly("correct", "correct", "incorrect", "follow-through", "incorrect", "incorrect");
        assertThat(grade.points()).isEqualTo(3);
    }
}
