package org.thermograder.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.thermograder.assignment.Assignment;
import org.thermograder.assignment.Examples;
import org.thermograder.assignment.Givens;
import org.thermograder.assignment.Problem;
import org.thermograder.assignment.Variant;
import org.thermograder.grading.Grade;
import org.thermograder.grading.TaskGrade;
import org.thermograder.grading.Verdict;
import org.thermograder.grading.check.Checker;
import org.thermograder.grading.check.Severity;

/** The course's code problems, solved by the programs in their own worked solutions. */
class ProgrammingAssignmentTest {
    private static final Assignment ASSIGNMENT = Examples.read(Path.of("assignments/20-programming.yaml"));

    static Stream<String> problems() {
        return ASSIGNMENT.problems().stream().map(Problem::id);
    }

    private static Variant variant(String id, long seed) {
        Problem problem = ASSIGNMENT.problem(id).orElseThrow();
        return problem.solve(problem.draw(seed));
    }

    private static String program(Variant variant) {
        return variant.solution().split("```(matlab)?", -1)[1];
    }

    @Test
    void theCheckFindsNoFault() {
        assertThat(Checker.check(ASSIGNMENT))
                .filteredOn(finding -> finding.severity() != Severity.NOTE)
                .isEmpty();
    }

    /** With -Devery.variant, on all of them. */
    @ParameterizedTest
    @MethodSource("problems")
    void theWorkedSolutionEarnsFullMarks(String id) {
        Problem problem = ASSIGNMENT.problem(id).orElseThrow();
        for (Givens givens : problem.sample(System.getProperty("every.variant") == null ? 1 : Checker.MOST_VARIANTS)) {
            Variant variant = problem.solve(givens);

            assertThat(Sandboxes.usual().grade(variant, program(variant)).tasks())
                    .as("%s", givens)
                    .allSatisfy(task ->
                            assertThat(task.verdict()).as(task.feedback()).isEqualTo(Verdict.CORRECT));
        }
    }

    @Test
    void anotherEquationIsNamed() {
        Variant variant = variant("fugacity-test", 1);
        String soave = program(variant)
                .replace("0.37464 + 1.54226*omega - 0.26992*omega^2", "0.480 + 1.574*omega - 0.176*omega^2")
                .replace("0.45724", "0.42748")
                .replace("0.07780", "0.08664")
                .replace("[1, B - 1, q*B - 3*B^2 - 2*B, B^3 + B^2 - q*B^2]", "[1, -1, q*B - B - B^2, -q*B^2]")
                .replaceFirst("I = .*", "I = log((Z + B)./Z);");

        TaskGrade grade = Sandboxes.usual().grade(variant, soave).tasks().get(0);

        assertThat(grade.diagnoses()).containsExactly("wrong-eos");
        assertThat(grade.feedback()).contains("SRK");
    }

    @Test
    void anotherBracketingMethodIsNamed() {
        Variant variant = variant("illinois", 1);

        Grade grade = Sandboxes.usual().grade(variant, program(variant).replace("fa = fa/2;", "fa = fa*fb/(fb + fp);"));

        assertThat(grade.tasks()).extracting(TaskGrade::verdict).containsExactly(Verdict.CORRECT, Verdict.INCORRECT);
        assertThat(grade.tasks().get(1).feedback()).contains("Pegasus");
    }
}
