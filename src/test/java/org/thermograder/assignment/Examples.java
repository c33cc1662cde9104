package org.thermograder.assignment;

import java.nio.file.Path;
import java.util.Map;
import org.thermograder.assignment.format.AssignmentException;
import org.thermograder.assignment.format.AssignmentFiles;
import org.thermograder.assignment.format.AssignmentReader;
import org.thermograder.thermo.fluids.FluidCatalog;

/** Assignments for tests, written inline or taken from the examples. */
public final class Examples {
    public static final Path TOUR = Path.of("src/test/resources/examples/assignments/format-tour.yaml");

    /** The lines above a problem's own keys, which therefore start on line 8. */
    private static final String HEAD = """
            format: 1
            id: test
            title: A test
            problems:
              - id: p
                title: A problem
                reference: p.m
            """;

    private Examples() {}

    /** One problem's keys, with its reference solution. */
    public static AssignmentFiles files(String problem, String script) {
        return new AssignmentFiles("test.yaml", HEAD + problem.indent(4), Map.of("p.m", script));
    }

    public static Assignment read(AssignmentFiles files) {
        try {
            return AssignmentReader.read(files, FluidCatalog.bundled());
        } catch (AssignmentException e) {
            throw new AssertionError(e.getMessage(), e);
        }
    }

    public static Assignment read(Path yaml) {
        try {
            return read(AssignmentFiles.load(yaml));
        } catch (AssignmentException e) {
            throw new AssertionError(e.getMessage(), e);
        }
    }

    public static Problem problem(String problem, String script) {
        return read(files(problem, script)).problems().get(0);
    }

    /** The only variant of a problem with these tasks, each in YAML's flow style. */
    public static Variant variant(String script, String... tasks) {
        Problem problem = problem("statement: Solve it.\ntasks: [" + String.join(", ", tasks) + "]", script);
        return problem.solve(problem.draw(0));
    }

    /** A problem of the format tour, with the given values. */
    public static Variant tour(String problemId, Map<String, Object> givens) {
        Problem problem = read(TOUR).problem(problemId).orElseThrow();
        return problem.solve(problem.draw(0, new Givens(givens)));
    }
}
