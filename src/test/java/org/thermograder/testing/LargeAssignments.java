package org.thermograder.testing;

import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thermograder.assignment.format.AssignmentFiles;

/** Assignments of a chosen size. Their problems are p1, p2 and so on. */
public final class LargeAssignments {
    private LargeAssignments() {}

    /** Tables t1, t2 and so on, each of 200 rows and 20 columns. Column j holds j + r / 7 in row r. */
    public static AssignmentFiles tables(int count) {
        String columns = joined(20, j -> "{name: c" + j + ", tolerance: 0.1%}, ");
        return of(
                1,
                "{}",
                joined(count, n -> "{name: t" + n + ", kind: table, rows: {name: r}, columns: [" + columns + "]}, "),
                "r = 1:200;\n" + joined(20, j -> "c" + j + " = " + j + " + r / 7;\n"));
    }

    /** Each problem has number tasks x1, x2 and so on, whose answers are 1, 2 and so on. */
    public static AssignmentFiles numbers(int problems, int tasks) {
        return of(
                problems,
                "{}",
                joined(tasks, n -> "{name: x" + n + ", tolerance: 1%}, "),
                joined(tasks, n -> "x" + n + " = " + n + ";\n"));
    }

    /** The script leaves so many vectors of 100,000 points. The answer x is twice the given a, which has 5,000 values. */
    public static AssignmentFiles vectors(int count) {
        return of(
                1,
                "{a: {from: 1, to: 5000, step: 1}}",
                "{name: x, tolerance: 1%}",
                "x = 2 * a;\n" + joined(count, n -> "v" + n + " = linspace(0, a, 100000);\n"));
    }

    public static String joined(int count, IntFunction<String> fromOne) {
        return IntStream.rangeClosed(1, count).mapToObj(fromOne).collect(Collectors.joining());
    }

    private static AssignmentFiles of(int problems, String givens, String tasks, String script) {
        String given = givens.equals("{}") ? "statement: Answer." : "given: " + givens + ", statement: 'a is {{a}}.'";
        String yaml = "format: 1\nid: large\ntitle: Large\nproblems:\n"
                + joined(
                        problems,
                        n -> "  - {id: p" + n + ", reference: large.m, " + given + ", tasks: [" + tasks + "]}\n");
        return new AssignmentFiles("large.yaml", yaml, Map.of("large.m", script));
    }
}
