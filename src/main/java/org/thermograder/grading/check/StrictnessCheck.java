package org.thermograder.grading.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.thermograder.assignment.Givens;
import org.thermograder.assignment.Problem;
import org.thermograder.assignment.Variant;
import org.thermograder.assignment.tasks.Measure;
import org.thermograder.assignment.tasks.Task;

/** Finds a tolerance that honest work would fail. */
final class StrictnessCheck implements Check {
    /** Where a percentage would have to be larger, an absolute bound serves better. */
    private static final double LARGEST_SHARE = 0.02;

    private final Problem problem;
    private final FairTolerances fair = new FairTolerances();
    private final Map<Measure, Failures> failures = new HashMap<>();
    private int variants;

    private record Failures(int count, String way, Givens example) {
        Failures plus(Failures more) {
            return new Failures(count + more.count, way, example);
        }
    }

    StrictnessCheck(Problem problem) {
        this.problem = problem;
    }

    @Override
    public void inspect(Variant variant) {
        variants++;
        fair.inspect(variant);
        for (Task task : problem.tasks()) {
            for (Measure measure : task.measures()) {
                HonestWork.of(variant).ways().stream()
                        .filter(way -> fails(measure, way.values(measure), variant.references(measure)))
                        .findFirst()
                        .ifPresent(way ->
                                failures.merge(measure, new Failures(1, way.name(), variant.givens()), Failures::plus));
            }
        }
    }

    private static boolean fails(Measure measure, double[] values, double[] references) {
        return IntStream.range(0, Math.min(values.length, references.length))
                .anyMatch(row -> !measure.tolerance().accepts(values[row], references[row]));
    }

    @Override
    public List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        for (Task task : problem.tasks()) {
            for (Measure measure : task.measures()) {
                Failures failed = failures.get(measure);
                if (failed != null) {
                    String message = "Honest work with " + failed.way() + " misses the tolerance of '" + measure.name()
                            + "' (" + measure.tolerance() + ") "
                            + Tally.where(failed.count(), variants, failed.example())
                            + "." + suggestion(measure);
                    findings.add(Finding.of(
                            Severity.WARNING, "tolerance-too-tight", problem, task, measure.line(), message));
                }
            }
        }
        return findings;
    }

    private String suggestion(Measure measure) {
        double share = fair.tightest(measure, Scale.RELATIVE).orElse(1);
        Scale scale = measure.unit().isTemperature() || share > LARGEST_SHARE ? Scale.ABSOLUTE : Scale.RELATIVE;
        return fair.tightest(measure, scale).stream()
                .mapToObj(amount -> " Suggested tolerance: " + scale.text(amount, measure) + ".")
                .findAny()
                .orElse("");
    }
}
