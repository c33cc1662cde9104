package org.thermograder.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.thermograder.assignment.Examples;
import org.thermograder.assignment.Problem;
import org.thermograder.database.Json;
import org.thermograder.database.Secrets;
import org.thermograder.script.values.Value;

/** A program's JSON, which waits in the queue and is hashed for regrades, is as release 0.1.0 stored it. */
class StoredProgramsTest {
    private static final String JOB = """
            {"code":"function y = f(a, b, c)\\ny = a + b(2, 1) + numel(c{1});\\nend","function":"f",\
            "inputs":["a","b","c"],"outputs":["y"],\
            "cases":[["90","[1 2 3; 4 5 6]","{'it''s, }', {}, {-Inf, ''}, [], [NaN 1.5e-300], 2}"]],\
            "visible":1,"forbid":["fzero"],"ownCall":""}""";

    @Test
    void aJobOfTheReleaseIsReadAsDataAndWrittenTheSame() {
        Program program = Json.read(JOB, Program.class);

        assertThat(program.cases().get(0).values())
                .containsExactly(
                        Value.of(90),
                        new Value.Matrix(2, 3, new double[] {1, 4, 2, 5, 3, 6}),
                        new Value.Cells(List.of(
                                Value.of("it's, }"),
                                new Value.Cells(List.of()),
                                new Value.Cells(List.of(Value.of(Double.NEGATIVE_INFINITY), Value.of(""))),
                                Value.Matrix.EMPTY,
                                Value.row(Double.NaN, 1.5e-300),
                                Value.of(2))));
        assertThat(Json.write(program)).isEqualTo(JOB);
    }

    @Test
    void aJobOfTheReleaseRuns() {
        assertThat(Sandboxes.usual()
                        .run(Json.read(JOB, Program.class))
                        .cases()
                        .get(0)
                        .values()
                        .get("y")
                        .numbers())
                .containsExactly(90.0 + 4 + 7);
    }

    /** The attempt and its fingerprint are those in the release's backup. */
    @Test
    void aFingerprintOfTheReleaseStillMatches() {
        Problem problem = Examples.read(Path.of("src/test/resources/examples/assignments/code-tour.yaml"))
                .problems()
                .get(0);
        String code =
                "function Psat = pr_psat(T, Tc, Pc, omega)\nPsat = Pc * 10^(7/3 * (1 + omega) * (1 - Tc/T));\nend";

        assertThat(Secrets.sha256(Json.write(Program.forGrade(problem.solve(problem.draw(0)), code))))
                .isEqualTo("c982a279e152e787e1027f5cabbd4caf47008bf7d789d3cd31f189b947ebae24");
    }

    @Test
    void theQueueChangesNoInput() {
        Program program = Program.forGrade(
                Sandboxes.variant(
                        "a = -0; b = zeros(1, 0); c = [1; 2] / 3; y = 1;", "{inputs: [a, b, c]}", "{name: y}"),
                "y = 1;");

        assertThat(Json.read(Json.write(program), Program.class)).isEqualTo(program);
    }
}
