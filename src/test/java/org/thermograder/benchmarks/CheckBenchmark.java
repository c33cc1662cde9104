package org.thermograder.benchmarks;

import java.util.List;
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
import org.thermograder.assignment.Problem;
import org.thermograder.assignment.format.AssignmentException;
import org.thermograder.assignment.format.AssignmentFiles;
import org.thermograder.grading.check.Checker;
import org.thermograder.grading.check.Finding;

/** Checks the format tour's four-task problem, widened to 1,000 variants. Each run is a new JVM's first, as a command's is. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(5)
public class CheckBenchmark {
    private final Problem problem;

    public CheckBenchmark() {
        try {
            AssignmentFiles tour = AssignmentFiles.load(Examples.TOUR);
            String wider = tour.yaml().replace("to: 0.9, step: 0.01", "to: 0.899, step: 0.001");
            problem = Examples.read(new AssignmentFiles(tour.yamlName(), wider, tour.references()))
                    .problems()
                    .get(0);
        } catch (AssignmentException e) {
            throw new IllegalStateException(e);
        }
        if (problem.variantCount() != 1_000) {
            throw new IllegalStateException("The problem has " + problem.variantCount() + " variants.");
        }
    }

    @Benchmark
    public List<Finding> thousandVariants() {
        return Checker.check(problem);
    }
}
