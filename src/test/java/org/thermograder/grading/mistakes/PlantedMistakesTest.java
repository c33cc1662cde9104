package org.thermograder.grading.mistakes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.thermograder.assignment.Examples;
import org.thermograder.assignment.Variant;
import org.thermograder.assignment.tasks.Measure;
import org.thermograder.assignment.tasks.TableTask;
import org.thermograder.assignment.tasks.Task;
import org.thermograder.grading.Submissions;
import org.thermograder.grading.TaskGrade;
import org.thermograder.grading.Verdict;
import org.thermograder.script.values.Value;

/**
 * Plants mistakes in every bundled assignment and in the format tour, with formulas that share nothing with the solver
 * or with the code that detects them.
 */
class PlantedMistakesTest {
    private static final int SEEDS = 3;

    private static final List<String> METHOD_PLANTS = List.of(
            "vdW",
            "RK",
            "SRK",
            "PR",
            "antoine",
            "shortcut",
            "wrong-root",
            "ideal-gas",
            "no-residual",
            "residual-only",
            "reference-state",
            "not-converged",
            "wrong-method",
            "log-base");
    private static final Map<String, List<Double>> UNIT_FACTORS = Map.of(
            "bar", List.of(100.0, 0.1, 1 / 1.01325, 14.5038),
            "kPa", List.of(0.01, 1000.0),
            "m³/kg", List.of(1000.0),
            "cm³/mol", List.of(1e-6, 1e-3),
            "kJ/kg", List.of(1000.0, 1 / 2.326),
            "J/mol", List.of(0.001),
            "kJ/(kg·K)", List.of(1000.0),
            "kW", List.of(1000.0, 0.001));

    private static List<Variant> variants;

    private final SplittableRandom random = new SplittableRandom(4);
    private final Map<String, Integer> planted = new TreeMap<>();
    private final List<String> missed = new ArrayList<>();

    @BeforeAll
    static void solveEveryProblem() throws IOException {
        List<Path> files = new ArrayList<>(List.of(Examples.TOUR));
        try (Stream<Path> bundled = Files.walk(Path.of("assignments"))) {
            bundled.filter(file -> file.toString().endsWith(".yaml")).sorted().forEach(files::add);
        }
        variants = files.stream()
                .flatMap(file -> Examples.read(file).problems().stream())
                .flatMap(problem -> LongStream.range(0, SEEDS)
                        .mapToObj(problem::draw)
                        .distinct()
                        .map(problem::solve))
                .filter(variant -> !variant.answerKey().isEmpty())
                .toList();
    }

    private static double rounded(double value, int figures) {
        return BigDecimal.valueOf(value).round(new MathContext(figures)).doubleValue();
    }

    /** Grades one task alone. Empty unless each of its measures has a finite value for each row. */
    private static Optional<TaskGrade> submit(
            Variant variant, Task task, Function<Measure, double[]> work, int figures) {
        Map<String, double[]> cells = new LinkedHashMap<>();
        for (Measure measure : task.measures()) {
            double[] values = work.apply(measure);
            if (values.length != variant.references(measure).length
                    || !Arrays.stream(values).allMatch(Double::isFinite)) {
                return Optional.empty();
            }
            cells.put(
                    measure.name(),
                    Arrays.stream(values).map(value -> rounded(value, figures)).toArray());
        }
        if (task instanceof TableTask table) {
            return Optional.of(Submissions.grade(variant, task.name(), Submissions.pasted(variant, table, cells)));
        }
        return Optional.ofNullable(cells.get(task.name()))
                .map(value -> Submissions.grade(variant, task.name(), value[0]));
    }

    private static Function<Measure, double[]> textbook(Variant variant, String plant) {
        Map<String, Value> variables = variant.rerun(TextbookSolver.functions(plant), Map.of());
        return measure ->
                variables.get(measure.name()) instanceof Value.Matrix matrix ? matrix.toArray() : new double[0];
    }

    private static boolean losesMarks(TaskGrade grade) {
        return grade.verdict() == Verdict.INCORRECT
                || grade.cells().stream().anyMatch(cell -> cell.verdict() == Verdict.INCORRECT);
    }

    private void plant(Variant variant, Task task, String code, Function<Measure, double[]> work) {
        submit(variant, task, work, random.nextInt(5, 8))
                .filter(PlantedMistakesTest::losesMarks)
                .ifPresent(grade -> {
                    planted.merge(code, 1, Integer::sum);
                    if (!grade.diagnoses().contains(code)) {
                        missed.add(
                                variant.problem().id() + "/" + task.name() + ": " + code + " as " + grade.diagnoses());
                    }
                });
    }

    private void plantInValue(Variant variant, Task task, Measure target, String code, DoubleUnaryOperator slip) {
        plant(
                variant,
                task,
                code,
                measure -> Arrays.stream(variant.references(measure))
                        .map(measure.equals(target) ? slip : DoubleUnaryOperator.identity())
                        .toArray());
    }

    private void plantInValues(Variant variant, Task task, Measure measure) {
        String unit = measure.unit().symbol();
        plantInValue(variant, task, measure, "sign", value -> -value);
        plantInValue(variant, task, measure, "rounding", value -> rounded(value, 2));
        for (double factor : UNIT_FACTORS.getOrDefault(unit, List.of())) {
            plantInValue(variant, task, measure, "unit", value -> value * factor);
        }
        if (unit.equals("K") && measure.unit().isTemperature()) {
            plantInValue(variant, task, measure, "celsius", value -> value - 273.15);
        }
        if (unit.contains("J/") || unit.equals("m³/kg")) {
            variant.molarMass().stream()
                    .filter(mass -> unit.contains("kg"))
                    .forEach(mass -> plantInValue(variant, task, measure, "basis", value -> value * mass));
        }
    }

    @Test
    void independentWorkEarnsFullMarks() {
        List<String> refused = new ArrayList<>();
        int graded = 0;
        for (Variant variant : variants) {
            Function<Measure, double[]> work = textbook(variant, "");
            for (Task task : variant.problem().tasks()) {
                Optional<TaskGrade> grade = submit(variant, task, work, 7);
                graded += grade.isPresent() ? 1 : 0;
                grade.filter(result -> result.verdict() != Verdict.CORRECT)
                        .ifPresent(result ->
                                refused.add(variant.problem().id() + "/" + task.name() + " for " + variant.givens()));
            }
        }
        assertThat(graded).isGreaterThan(80);
        assertThat(refused).isEmpty();
    }

    @Test
    void namesAtLeast95PercentOfPlantedMistakes() {
        for (Variant variant : variants) {
            for (String plant : METHOD_PLANTS) {
                Function<Measure, double[]> work = textbook(variant, plant);
                String code = TextbookSolver.EQUATIONS.contains(plant) ? "wrong-eos" : plant;
                variant.problem().tasks().forEach(task -> plant(variant, task, code, work));
            }
            for (Task task : variant.problem().tasks()) {
                task.measures().forEach(measure -> plantInValues(variant, task, measure));
            }
        }
        int total = planted.values().stream().mapToInt(Integer::intValue).sum();
        System.out.println("Named " + (total - missed.size()) + " of " + total + " planted mistakes: " + planted);

        assertThat(planted)
                .containsKeys(
                        "wrong-eos",
                        "antoine",
                        "shortcut",
                        "wrong-root",
                        "ideal-gas",
                        "no-residual",
                        "residual-only",
                        "reference-state",
                        "not-converged",
                        "wrong-method",
                        "celsius",
                        "unit",
                        "basis",
                        "sign",
                        "rounding");
        assertThat(missed).hasSizeLessThanOrEqualTo(total / 20);
    }

    /** In turn: within 5%, within 50%, and within a factor of 100. */
    private double randomFactor(int draw) {
        return switch (draw % 3) {
            case 0 -> random.nextDouble(0.95, 1.05);
            case 1 -> random.nextDouble(0.5, 1.5);
            default -> Math.pow(10, random.nextDouble(-2, 2));
        };
    }

    @Test
    void diagnosesAtMost3PercentOfRandomWrongValues() {
        int wrong = 0;
        List<String> diagnosed = new ArrayList<>();
        for (Variant variant : variants) {
            for (Task task : variant.problem().tasks()) {
                for (int i = 0; i < 18; i++) {
                    int draw = i;
                    Function<Measure, double[]> guess = measure -> Arrays.stream(variant.references(measure))
                            .map(value -> value * randomFactor(draw))
                            .toArray();
                    TaskGrade grade =
                            submit(variant, task, guess, random.nextInt(3, 7)).orElse(null);
                    if (grade != null && losesMarks(grade)) {
                        wrong++;
                        grade.diagnoses().stream().findFirst().ifPresent(diagnosed::add);
                    }
                }
            }
        }
        System.out.println("Diagnosed " + diagnosed.size() + " of " + wrong + " random wrong values");

        assertThat(wrong).isGreaterThan(2_000);
        assertThat(diagnosed).hasSizeLessThanOrEqualTo(wrong * 3 / 100);
    }
}
