package org.thermograder.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.thermograder.assignment.Examples;
import org.thermograder.assignment.Variant;
import org.thermograder.assignment.tasks.NumberTask;
import org.thermograder.assignment.tasks.TableTask;
import org.thermograder.assignment.tasks.Task;

/** Whatever numbers a student types, the grade is in range and can be stored. */
class ExtremeAnswersTest {
    private static final double[] EXTREMES = {0, -1, 1, 1e-300, -1e-300, 1e300, -1e300, 190.6, 273.15, 45.99};

    private static final Variant VARIANT = Examples.variant(
            """
            m = cubic('methane', 'PR');
            T = 150; Psat = psat(m, T);
            s = state(m, 'T', T, 'P', Psat / 2); h = s.h; phase = s.phase;
            TC = tsat(m, Psat / 3) - 273.15;
            n = 1:3;
            test = fugacity_test(m, T, 6, 1e-9); P = test.P(n); fl = test.fl(n); fv = test.fv(n);
            areas = equal_area(m, T, 6, 1e-12); trial = areas.P(n); Pnext = areas.Pnext(n);
            search = bracket(m, Psat, 'pegasus', 100, 185, 1e-9); a = search.a(n); b = search.b(n); p = search.p(n); fp = search.fp(n);
            """,
            "{name: Psat, unit: bar}",
            "{name: h, unit: kJ/kg, mistakes: [{expression: 1 / (h - h), message: m}]}",
            "{name: TC, unit: °C}",
            iteration("test", "{name: P, unit: bar}, {name: fl, unit: bar}, {name: fv, unit: bar}"),
            iteration("areas", "{name: trial, unit: bar}, {name: Pnext, unit: bar}"),
            iteration("search", "{name: a, unit: K}, {name: b, unit: K}, {name: p, unit: K}, {name: fp, unit: bar}"));

    private final SplittableRandom random = new SplittableRandom(7);

    private static String iteration(String name, String columns) {
        return "{name: " + name + ", kind: table, iteration: true, rows: {name: n}, columns: [" + columns + "]}";
    }

    private double spoiled(double right) {
        return switch (random.nextInt(3)) {
            case 0 -> right;
            case 1 -> right * random.nextDouble(0.3, 3);
            default -> EXTREMES[random.nextInt(EXTREMES.length)];
        };
    }

    private String answer(Task task) {
        if (task instanceof TableTask table) {
            Map<String, double[]> cells = Submissions.cells(VARIANT, table);
            cells.replaceAll(
                    (name, column) -> Arrays.stream(column).map(this::spoiled).toArray());
            return Submissions.pasted(VARIANT, table, cells);
        }
        return Double.toString(spoiled(VARIANT.reference((NumberTask) task)));
    }

    @Test
    void everyGradeIsInRangeAndFinite() {
        for (int i = 0; i < 500; i++) {
            Map<String, String> answers = new HashMap<>();
            VARIANT.problem().tasks().forEach(task -> answers.put(task.name(), answer(task)));

            Grade grade = Submissions.grade(VARIANT, answers);

            assertThat(grade.tasks()).allMatch(task -> task.points() >= 0 && task.points() <= task.maxPoints());
            assertThat(grade.toString()).doesNotContain("NaN", "Infinity");
        }
    }
}
