package org.thermograder.benchmarks;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.thermograder.assignment.Examples;
import org.thermograder.assignment.Variant;
import org.thermograder.grading.Grade;
import org.thermograder.grading.answers.Grader;
import org.thermograder.grading.answers.UnreadableAnswersException;

/** Grades the format tour's four-task problem: two answers need a diagnosis, one follows through, and one is wrong. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 5, time = 2)
@Measurement(iterations = 4, time = 1)
@Fork(1)
public class GradingBenchmark {
    private final Variant variant = Examples.tour("saturation", Map.of("fluid", "methane", "Tr", 0.787));
    private final Map<String, String> answers =
            Map.of("Psat", "1048.9 kPa", "vg", "0.07441", "rho", "13.439", "phase", "vapor");

    /** A variant that has been graded before, as most are. */
    @Benchmark
    public Grade knownVariant() throws UnreadableAnswersException {
        return Grader.grade(variant, answers);
    }

    /** The worst case: the variant is solved, and every wrong run made, for this one submission. */
    @Benchmark
    public Grade newVariant() throws UnreadableAnswersException {
        return Grader.grade(variant.problem().solve(variant.givens()), answers);
    }
}
