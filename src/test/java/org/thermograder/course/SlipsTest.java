package org.thermograder.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.thermograder.assignment.Assignment;
import org.thermograder.assignment.Examples;
import org.thermograder.assignment.Problem;
import org.thermograder.assignment.Variant;
import org.thermograder.assignment.tasks.TableTask;
import org.thermograder.grading.Grade;
import org.thermograder.grading.Submissions;
import org.thermograder.grading.TaskGrade;
import org.thermograder.grading.Verdict;

/** In each bundled iteration table, one slip costs one cell, and a table made without thermodynamics earns nothing. */
class SlipsTest {
    private static final int SEEDS = Integer.getInteger("seeds", 2);
    private static final Map<String, Problem> TABLES = new LinkedHashMap<>();
    private static final String ILLINOIS = "tsat-bracketing/illinois";

    @BeforeAll
    static void findTheTables() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("assignments"))) {
            for (Path file : files.filter(path -> path.toString().endsWith(".yaml"))
                    .sorted()
                    .toList()) {
                Assignment assignment = Examples.read(file);
                assignment.problems().stream()
                        .filter(problem -> problem.tasks().stream()
                                .anyMatch(task -> task instanceof TableTask table && table.iteration()))
                        .forEach(problem -> TABLES.put(assignment.id() + "/" + problem.id(), problem));
            }
        }
        assertThat(TABLES).containsKeys(ILLINOIS, "cubic-roots/by-iteration");
    }

    static Stream<String> tables() {
        return TABLES.keySet().stream();
    }

    private static Variant variant(String name, int seed) {
        return TABLES.get(name).solve(TABLES.get(name).draw(seed));
    }

    private static Map<String, DoubleUnaryOperator> slipsIn(String step, Variant variant) {
        if (step.equals(SlippingStudent.CHOICE_OF_END)) {
            return Map.of("reversed", value -> -value);
        }
        if (step.equals(SlippingStudent.SCALE)) {
            return Map.of("left out", value -> 1, "upside down", value -> 1 / value, "squared", value -> value * value);
        }
        Map<String, DoubleUnaryOperator> slips = new LinkedHashMap<>();
        slips.put("with the other sign", value -> -value);
        for (double factor : new double[] {0.01, 0.1, 10, 100, 0.5, 2, 0.9, 0.98, 1.004, 1.03}) {
            slips.put("times " + factor, value -> value * factor);
        }
        for (double amount : new double[] {-1, -0.1, 0.1, 1}) {
            slips.put("plus " + amount, value -> value + amount);
        }
        slips.put("with digits 1 and 2 transposed", value -> transposed(value, 0));
        slips.put("with digits 2 and 3 transposed", value -> transposed(value, 1));
        slips.put("with digits 3 and 4 transposed", value -> transposed(value, 2));
        if (step.matches("fp|F[ab]3?")) {
            double pressure = new Statement(variant.statement()).value("P");
            slips.put("with P not subtracted", value -> value + pressure);
            slips.put("with P added", value -> value + 2 * pressure);
        }
        return slips;
    }

    private static double transposed(double value, int first) {
        String text = String.format(Locale.ROOT, "%.4e", Math.abs(value)).replace(".", "");
        String swapped =
                text.substring(0, first) + text.charAt(first + 1) + text.charAt(first) + text.substring(first + 2);
        return Math.copySign(Double.parseDouble(swapped) / 1e4, value);
    }

    private static Grade grade(Variant variant, Answers answers) {
        return Submissions.grade(variant, answers.typedInto(variant.problem().tasks()));
    }

    /** The cells and other answers with a verdict, such as "fp2" and "Fa3". */
    private static List<String> marked(Verdict verdict, Grade grade) {
        List<String> names = new ArrayList<>();
        for (TaskGrade task : grade.tasks()) {
            if (task.cells().isEmpty() && task.verdict() == verdict) {
                names.add(task.name());
            }
            task.cells().stream()
                    .filter(cell -> cell.verdict() == verdict)
                    .forEach(cell -> names.add(cell.column() + (cell.row() + 1)));
        }
        return names;
    }

    @ParameterizedTest
    @MethodSource("tables")
    void everySlipInEveryCellCostsThatCellAlone(String name) {
        Map<String, Grade> grades = new LinkedHashMap<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            Variant variant = variant(name, seed);
            SlippingStudent student = new SlippingStudent(variant.statement());
            List<String> steps = student.steps();
            for (int step = 0; step < steps.size(); step++) {
                String where = "seed %d, step %d, %s ".formatted(seed, step, steps.get(step));
                for (var slip : slipsIn(steps.get(step), variant).entrySet()) {
                    student.work(step, slip.getValue(), false)
                            .ifPresent(answers -> grades.put(where + slip.getKey(), grade(variant, answers)));
                    student.work(step, slip.getValue(), true)
                            .ifPresent(answers ->
                                    grades.put(where + slip.getKey() + " on paper", grade(variant, answers)));
                }
            }
        }

        List<String> unfair = new ArrayList<>();
        grades.forEach((slip, grade) -> {
            List<String> wrong = marked(Verdict.INCORRECT, grade);
            // A slip that is too small to see may be free, but a plain one is not.
            boolean plain = (slip.endsWith("times 100.0") && !slip.contains(" fp ")) || slip.endsWith("not subtracted");
            if (wrong.size() > 1 || (plain && wrong.isEmpty())) {
                unfair.add(slip + " costs " + wrong);
            }
        });
        assertThat(unfair).isEmpty();
        assertThat(grades.values())
                .as("slips that changed a later cell")
                .filteredOn(grade -> !marked(Verdict.FOLLOW_THROUGH, grade).isEmpty())
                .hasSizeGreaterThan(10 * SEEDS);
    }

    @Test
    void aDroppedMinusSignInTheIllinoisTableCostsHalfAPoint() {
        Variant variant = variant(ILLINOIS, 0);
        SlippingStudent student = new SlippingStudent(variant.statement());
        int secondFp = student.steps().indexOf("fp") + 3;

        Grade grade = grade(variant, student.work(secondFp, Math::abs, false).orElseThrow());

        assertThat(marked(Verdict.INCORRECT, grade)).containsExactly("fp2");
        assertThat(grade.score()).isEqualTo(6.5);
        assertThat(Submissions.task(grade, "Fa3").feedback()).contains("follows from your iteration table");
    }

    @Test
    void aStoredValueThatWasNotHalvedCostsItsOwnAnswerOrElseOneCell() {
        Variant variant = variant(ILLINOIS, 0);
        SlippingStudent student = new SlippingStudent(variant.statement());
        Answers answers = student.work(student.steps().indexOf(SlippingStudent.SCALE), half -> 1, false)
                .orElseThrow();
        Map<String, String> typed =
                new HashMap<>(answers.typedInto(variant.problem().tasks()));

        Grade grade = Submissions.grade(variant, typed);
        assertThat(marked(Verdict.INCORRECT, grade)).containsExactly("Fa3");
        assertThat(Submissions.task(grade, "Fa3").feedback()).contains("scales it down");

        typed.remove("Fa3");
        assertThat(marked(Verdict.INCORRECT, Submissions.grade(variant, typed))).containsExactly("p3");
    }

    private static TableTask table(Variant variant) {
        return (TableTask) variant.problem().task("steps").orElseThrow();
    }

    @ParameterizedTest
    @MethodSource("tables")
    void nonsenseFollowsFromNothing(String name) {
        Variant variant = variant(name, 0);
        Random random = new Random(1);
        List<DoubleUnaryOperator> fillings = new ArrayList<>();
        for (double number : new double[] {0, 1, -1, 1e-9, 1e9, 1e300}) {
            fillings.add(right -> number);
        }
        for (int i = 0; i < 50; i++) {
            fillings.add(right -> right * Math.pow(10, 1 + 3 * random.nextDouble()) * (random.nextBoolean() ? 1 : -1));
        }
        for (DoubleUnaryOperator filling : fillings) {
            Map<String, double[]> cells = Submissions.cells(variant, table(variant));
            cells.replaceAll(
                    (column, right) -> Arrays.stream(right).map(filling).toArray());
            String pasted = Submissions.pasted(variant, table(variant), cells);

            assertThat(marked(Verdict.FOLLOW_THROUGH, Submissions.grade(variant, Map.of("steps", pasted))))
                    .as(pasted)
                    .isEmpty();
        }
    }

    /** The method's arithmetic is right throughout, but on values of F that are invented. */
    @ParameterizedTest
    @CsvSource({"false-position, 1", "illinois, 0.5"})
    void inventedValuesOfFEarnNothing(String method, double scale) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Variant variant = variant("tsat-bracketing/" + method, seed);
            Statement text = new Statement(variant.statement());
            double a = text.value("a");
            double b = text.value("b");
            double fa = -500;
            double fb = 700;
            Answers answers =
                    new Answers().put("Fa", fa).put("Fb", fb).put("Tsat", 1).put("stuck", "the lower end");
            for (int row = 1; row <= 4; row++) {
                if (row == 3) {
                    answers.put("Fa3", fa);
                }
                double p = b - fb * (b - a) / (fb - fa);
                b = p;
                fb -= 130;
                fa *= scale;
                answers.put("p", p).put("fp", fb);
            }

            assertThat(marked(Verdict.FOLLOW_THROUGH, grade(variant, answers))).isEmpty();
        }
    }

    /** Where it is cold enough, Psat is nothing and F is −P, which takes no equation of state. */
    @ParameterizedTest
    @CsvSource({"0.1", "0.3", "0.36"})
    void temperaturesTooColdToNeedAVaporPressureEarnNothing(double reduced) {
        Variant variant = variant(ILLINOIS, 0);
        Statement text = new Statement(variant.statement());
        Answers answers = new Answers().put("Fa3", -text.value("P")).put("Tsat", 1);
        for (int row = 0; row < 4; row++) {
            answers.put("p", reduced * text.value("T_c") + row / 2.0).put("fp", -text.value("P"));
        }

        assertThat(grade(variant, answers).score()).isZero();
    }

    @Test
    void inventedFugacitiesEarnOnlyTheGivenPressure() {
        Variant variant = variant("psat-fugacity/iteration-table", 0);
        Answers answers = new Answers().put("Psat", 1e4);
        double pressure = new Statement(variant.statement()).value("P_1");
        for (int row = 0; row < 4; row++) {
            // At a low enough pressure, the vapor's fugacity is the pressure.
            answers.put("P", pressure).put("fl", pressure / 1000).put("fv", row == 0 ? 10 * pressure : pressure);
            pressure /= row == 0 ? 10_000 : 1000;
        }

        assertThat(grade(variant, answers).score()).isEqualTo(0.5);
    }
}
