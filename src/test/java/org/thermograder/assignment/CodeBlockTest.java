package org.thermograder.assignment;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermograder.assignment.format.AssignmentFiles;
import org.thermograder.assignment.format.AssignmentReader;
import org.thermograder.grading.answers.Grader;
import org.thermograder.grading.answers.UnreadableAnswersException;
import org.thermograder.thermo.fluids.FluidCatalog;

class CodeBlockTest {
    private static AssignmentFiles files(String block, String script) {
        return Examples.files("statement: Write it.\ngiven: {k: 2}\ncode: " + block + "\ntasks: [{name: y}]", script);
    }

    private static Variant solve(String block, String script) {
        Problem problem = Examples.read(files(block, script)).problems().get(0);
        return problem.solve(problem.draw(0));
    }

    @Test
    void vectorsMatricesAndCellsAreSplitIntoCases() {
        Variant variant = solve(
                "{function: f, inputs: [k, x, m, name, whole]}",
                "x = [1; 2]; m = [3 4; 5 6]; name = {'PR', 'RK'}; whole = {[7 8; 9 0.1]}; y = [1 2; 3 4; 5 6];");
        Cases cases = Cases.of(variant);

        assertThat(cases.count()).isEqualTo(2);
        assertThat(cases.describe(1)).isEqualTo("f(2, 2, [4 6], 'RK', [7 8; 9 0.1])");
        assertThat(cases.expected(variant.problem().tasks().get(0), 1).toArray())
                .containsExactly(2, 4, 6);
    }

    @Test
    void aScriptIsGivenTheGivens() {
        Variant variant = solve("{}", "y = k * [1 2];");

        assertThat(Cases.of(variant).describe(0)).isEqualTo("k = 2;");
        assertThat(variant.problem().code().orElseThrow().template()).isEqualTo("% Already set: k\ny = NaN;\n");
    }

    @Test
    void typedAnswersAreRefused() {
        assertThatThrownBy(() -> Grader.grade(solve("{}", "y = 1;"), Map.of("y", "1")))
                .isInstanceOf(UnreadableAnswersException.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {function: f, inputs: [z]}              | is not a given or a variable
            {function: f, inputs: [y]}              | would be handed its answer
            {function: f, inputs: [k, k]}           | lists 'k' twice
            {function: f, outputs: [z]}             | must be among the outputs
            {function: f, pretests: all}            | must be the number of cases
            {function: f, weights: [0, 0]}          | and not all 0
            {function: f, forbid: [f]}              | is the function to write
            {function: f, forbid: ['a b']}          | cannot name a variable
            {require: [for], forbid: [for]}         | both required and forbidden
            {pretests: 1}                           | lists the tasks that a free run checks
            {weights: [1]}                          | A script has one case
            {funtion: f}                            | Did you mean
            """)
    void aFaultyBlockIsRefusedAtItsLine(String block, String message) {
        assertThatThrownBy(() -> AssignmentReader.read(files(block, "y = 1;"), FluidCatalog.bundled()))
                .hasMessageContaining("test.yaml:10")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                             | x = [1 2]; z = [1 2 3]; y = z;       | one for each of 3 cases, but has 2
                             | x = [1 2]; z = 1; y = 1;             | a number or a column for each of 2 cases
                             | x = 1:101; z = 1; y = x;             | the limit is 100
                             | x = substance('CH4'); z = 1; y = 1;  | is an input, so it must hold text
                             | x = [1 2]; z = 1; y = [1 NaN];       | must be finite
            pretests: 3      | x = [1 2]; z = 1; y = x;             | the number of cases is 2
            weights: [1]     | x = [1 2]; z = 1; y = x;             | the number of cases is 2
            """)
    void variablesThatMakeNoCasesBreakTheVariant(String more, String script, String message) {
        assertThatThrownBy(() -> solve("{function: f, inputs: [x, z], " + requireNonNullElse(more, "") + "}", script))
                .isInstanceOf(BrokenProblemException.class)
                .hasMessageContaining(message);
    }
}
