package org.thermograder.benchmarks;

import java.util.Map;
import java.util.OptionalDouble;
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
import org.thermograder.assignment.tasks.TableTask;
import org.thermograder.grading.reading.StudentTable;
import org.thermograder.grading.reading.TableReader;
import org.thermograder.script.Script;
import org.thermograder.script.run.Run;
import org.thermograder.units.QuantityReader;
import org.thermograder.units.Reading;
import org.thermograder.units.Unit;
import org.thermograder.units.UnreadableException;

/** The cost of reading answers, and of running a script apart from the solver. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@State(Scope.Benchmark)
public class ReadingBenchmark {
    private final Script script = Script.parse("""
            Tc = 190.6; Pc = 45.99; omega = 0.012; R = 83.14;
            T = round(0.8 * Tc, 1);
            kappa = 0.37464 + 1.54226 * omega - 0.26992 * omega^2;
            alpha = (1 + kappa * (1 - sqrt(T / Tc)))^2;
            a = 0.45724 * alpha * R^2 * Tc^2 / Pc;
            b = 0.0778 * R * Tc / Pc;
            P = R * T / (900 - b) - a / (900^2 + 1800 * b - b^2);
            """);
    private final Unit entropy = Unit.parse("kJ/(kg K)");
    private final Variant variant = Examples.tour("envelope", Map.of("fluid", "water", "eos", "PR"));
    private final String table = variant.answerKey().get("envelope");

    @Benchmark
    public Run tenStatements() {
        return script.run();
    }

    @Benchmark
    public Reading plainNumber() throws UnreadableException {
        return QuantityReader.read("8.849", entropy, OptionalDouble.empty());
    }

    @Benchmark
    public Reading numberWithUnit() throws UnreadableException {
        return QuantityReader.read("2,1136 Btu/lbm-R", entropy, OptionalDouble.empty());
    }

    @Benchmark
    public StudentTable tableOfEighteenCells() throws UnreadableException {
        return TableReader.read(variant, (TableTask) variant.problem().tasks().get(0), table);
    }
}
