package org.thermograder.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.thermograder.assignment.Variant;
import org.thermograder.assignment.tasks.Measure;
import org.thermograder.assignment.tasks.NumberTask;
import org.thermograder.assignment.tasks.TableTask;
import org.thermograder.assignment.tasks.Task;
import org.thermograder.grading.mistakes.WrongRun;
import org.thermograder.grading.mistakes.known.Mistakes;
import org.thermograder.units.Numbers;

/** Makes up one student's attempts at a variant. The wrong ones are what real mistakes in the method would give. */
final class DemoAnswers {
    private static final int FIGURES = 6;

    private DemoAnswers() {}

    /** None for a problem that takes no typed answers. */
    static List<Map<String, String>> attempts(Variant variant, SplittableRandom random) {
        if (variant.answerKey().isEmpty()) {
            return List.of();
        }
        double luck = random.nextDouble();
        boolean stuck = luck > 0.88;
        int wrong = stuck ? 3 : (int) (luck * luck * 4);
        List<Map<String, String>> attempts = new ArrayList<>();
        for (int i = 0; i < wrong; i++) {
            attempts.add(mistaken(variant, random));
        }
        if (!stuck) {
            double rounding = random.nextDouble(-0.3, 0.3);
            attempts.add(answers(
                    variant,
                    measure -> changed(
                            variant,
                            measure,
                            value -> value
                                    + rounding
                                            * Math.min(measure.tolerance().allowed(value), Math.abs(value) / 1000))));
        }
        return attempts;
    }

    private static Map<String, String> mistaken(Variant variant, SplittableRandom random) {
        List<WrongRun> runs = Mistakes.runsToReject(variant);
        if (runs.isEmpty() || random.nextInt(4) == 0) {
            double factor = random.nextBoolean() ? 1000 : random.nextDouble(0.7, 1.4);
            return answers(variant, measure -> changed(variant, measure, value -> value * factor));
        }
        WrongRun run = runs.get(random.nextInt(runs.size()));
        return answers(variant, run::values);
    }

    private static double[] changed(Variant variant, Measure measure, DoubleUnaryOperator change) {
        return Arrays.stream(variant.references(measure)).map(change).toArray();
    }

    private static Map<String, String> answers(Variant variant, Function<Measure, double[]> values) {
        Map<String, String> answers = new LinkedHashMap<>(variant.answerKey());
        for (Task task : variant.problem().tasks()) {
            if (task instanceof NumberTask number) {
                answers.put(task.name(), text(values.apply(number), 0));
            } else if (task instanceof TableTask table) {
                answers.put(task.name(), table(variant, table, values));
            }
        }
        return answers;
    }

    private static String table(Variant variant, TableTask table, Function<Measure, double[]> values) {
        StringBuilder text = new StringBuilder(table.rows().name());
        table.columns().forEach(column -> text.append('\t').append(column.name()));
        List<double[]> columns = table.measures().stream().map(values).toList();
        List<Double> keys = variant.rowKeys(table);
        for (int row = 0; row < keys.size(); row++) {
            text.append('\n').append(Numbers.format(keys.get(row)));
            for (double[] column : columns) {
                text.append('\t').append(text(column, row));
            }
        }
        return text.toString();
    }

    /** Blank where a wrong method gives no value. */
    private static String text(double[] values, int row) {
        return row < values.length && Double.isFinite(values[row]) ? Numbers.format(values[row], FIGURES) : "";
    }
}
