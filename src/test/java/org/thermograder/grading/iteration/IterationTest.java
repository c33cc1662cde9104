package org.thermograder.grading.iteration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermograder.assignment.Examples;
import org.thermograder.assignment.Variant;
import org.thermograder.grading.Grade;
import org.thermograder.grading.Submissions;
import org.thermograder.grading.TaskGrade;
import org.thermograder.grading.TextbookCubic;
import org.thermograder.grading.TextbookSearch;
import org.thermograder.grading.Verdict;

class IterationTest {
    private static final int ROWS = 5;
    private static final TextbookCubic METHANE = TextbookCubic.of("PR", 190.6, 45.99, 0.012);

    private static final Variant FUGACITY = Examples.variant("""
            steps = fugacity_test(cubic('methane', 'PR'), 150, 6, 1e-9);
            n = 1:5; P = steps.P(n); liquid = 100 * steps.fl(n); fv = steps.fv(n);
            """, """
            {name: t, kind: table, iteration: true, points: 15, rows: {name: n}, columns: [
             {name: P, unit: bar, tolerance: 0.01%}, {name: liquid, unit: kPa, tolerance: 0.01%},
             {name: fv, unit: bar, tolerance: 0.01%}]}""");

    private static final Variant ILLINOIS = Examples.variant("""
            steps = bracket(cubic('methane', 'PR'), 10, 'illinois', 100, 185, 1e-9);
            n = 1:5; a = steps.a(n); b = steps.b(n); p = steps.p(n); fp = steps.fp(n);
            """, """
            {name: t, kind: table, iteration: true, points: 20, rows: {name: n}, columns: [
             {name: a, unit: K, tolerance: 0.02 K}, {name: b, unit: K, tolerance: 0.02 K},
             {name: p, unit: K, tolerance: 0.02 K}, {name: fp, unit: bar, tolerance: 0.01 bar}]}""");

    private static TaskGrade fugacityTest(double slipInSecondRow) {
        return Submissions.gradeTable(FUGACITY, cells -> {
            double pressure = 6;
            for (int row = 0; row < ROWS; row++) {
                double liquid = METHANE.fugacity(150, pressure, true) * (row == 1 ? slipInSecondRow : 1);
                double vapor = METHANE.fugacity(150, pressure, false);
                cells.get("P")[row] = pressure;
                cells.get("liquid")[row] = 100 * liquid;
                cells.get("fv")[row] = vapor;
                pressure *= liquid / vapor;
            }
        });
    }

    private static TaskGrade search(String method, double slipInSecondRow, boolean sortEnds) {
        List<double[]> rows = TextbookSearch.rows(t -> METHANE.psat(t) - 10, method, 100, 185, ROWS, slipInSecondRow);
        return Submissions.gradeTable(ILLINOIS, cells -> {
            for (int row = 0; row < ROWS; row++) {
                double[] step = rows.get(row);
                cells.get("a")[row] = sortEnds ? Math.min(step[0], step[1]) : step[0];
                cells.get("b")[row] = sortEnds ? Math.max(step[0], step[1]) : step[1];
                cells.get("p")[row] = step[2];
                cells.get("fp")[row] = step[3];
            }
        });
    }

    @Test
    void independentWorkIsCorrect() {
        assertThat(fugacityTest(1).verdict()).isEqualTo(Verdict.CORRECT);
        assertThat(search("illinois", 0, false).verdict()).isEqualTo(Verdict.CORRECT);
    }

    @Test
    void aFirstRowCopiedDownTheTableEarnsOnlyItsOwnCells() {
        TaskGrade grade = Submissions.grade(ILLINOIS, "t", "100 185 100 1\n".repeat(ROWS));

        assertThat(grade.cells()).noneMatch(cell -> cell.row() > 0 && cell.verdict() == Verdict.FOLLOW_THROUGH);
        assertThat(grade.diagnoses()).isEmpty();
    }

    @Test
    void oneSlipInTheFugacityTestCostsOneCell() {
        TaskGrade grade = fugacityTest(0.9);

        assertThat(grade.points()).isEqualTo(14);
        assertThat(grade.feedback()).contains("The first row that goes wrong is n = 2, at liquid.");
        assertThat(grade.cells())
                .filteredOn(cell -> cell.row() == 2)
                .allMatch(cell -> cell.verdict() == Verdict.FOLLOW_THROUGH);
    }

    @Test
    void oneSlipInASearchCostsOneCell() {
        TaskGrade grade = search("illinois", 3, false);

        assertThat(grade.points()).isEqualTo(19);
        assertThat(grade.feedback()).contains("n = 2, at p.");
    }

    @ParameterizedTest
    @CsvSource({"a, 10", "a, 0.1", "b, -1", "b, 0.1", "p, 10", "fp, -1"})
    void aMiscopiedCellOfASearchCostsOneCell(String column, double factor) {
        for (int row = 0; row < 3; row++) {
            int slipped = row;
            TaskGrade grade = Submissions.gradeTable(ILLINOIS, cells -> cells.get(column)[slipped] *= factor);

            assertThat(grade.points()).isEqualTo(19);
        }
    }

    @Test
    void aFugacityFollowsFromTheStudentsOwnRoot() {
        Variant variant = Examples.variant("""
                steps = fugacity_test(cubic('methane', 'vdW'), 150, 12, 1e-9);
                n = 1:2; P = steps.P(n); Zv = steps.Zv(n); fv = steps.fv(n); next = steps.P(3);
                """, """
                {name: t, kind: table, iteration: true, points: 6, rows: {name: n}, columns: [
                 {name: P, unit: bar}, {name: Zv}, {name: fv, unit: bar}]}""", "{name: next, unit: bar}");
        TextbookCubic cubic = TextbookCubic.of("vdW", 190.6, 45.99, 0);
        StringBuilder table = new StringBuilder();
        double pressure = 12;
        for (int row = 0; row < 2; row++) {
            double z = cubic.z(150, pressure, false) * (row == 0 ? 0.7 : 1);
            double beta = pressure / 45.99 / (150 / 190.6) / 8;
            double vapor = pressure * Math.exp(z - 1 - Math.log(z - beta) - 27.0 / 8 * 190.6 / 150 * beta / z);
            table.append(pressure + "\t" + z + "\t" + vapor + "\n");
            pressure *= cubic.fugacity(150, pressure, true) / vapor;
        }

        Grade grade = Submissions.grade(variant, Map.of("t", table.toString(), "next", String.valueOf(pressure)));

        assertThat(Submissions.task(grade, "t").points()).isEqualTo(5);
        assertThat(Submissions.task(grade, "next").verdict()).isEqualTo(Verdict.FOLLOW_THROUGH);
    }

    @Test
    void theEndsOfABracketMayBeInEitherOrder() {
        assertThat(search("illinois", 0, true).points()).isEqualTo(20);
    }

    @ParameterizedTest
    @CsvSource({"false-position, false-position", "bisection, bisection", "pegasus, Pegasus"})
    void recognisesAnotherMethod(String method, String name) {
        TaskGrade grade = search(method, 0, false);

        assertThat(grade.diagnoses()).containsExactly("wrong-method");
        assertThat(grade.feedback()).contains(name + " steps");
        assertThat(grade.points()).isLessThan(20);
    }

    @Test
    void oneNumberCopiedEverywhereEarnsOnlyTheGivenCell() {
        TaskGrade grade = Submissions.gradeTable(FUGACITY, cells -> {
            cells.values().forEach(column -> Arrays.fill(column, 6));
            Arrays.fill(cells.get("liquid"), 600);
        });

        assertThat(grade.points()).isEqualTo(1);
    }
}
