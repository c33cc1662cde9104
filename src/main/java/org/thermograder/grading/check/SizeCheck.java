package org.thermograder.grading.check;

import java.util.List;
import java.util.Optional;
import org.thermograder.assignment.Assignment;
import org.thermograder.assignment.Limits;
import org.thermograder.assignment.Problem;
import org.thermograder.assignment.Variant;

/** The limits that only publishing enforces, so that what was written before they existed can still be graded. */
final class SizeCheck {
    private static final String CODE = "too-large";

    private SizeCheck() {}

    static Optional<Finding> of(Variant variant) {
        if (variant.inputs() <= Limits.INPUTS) {
            return Optional.empty();
        }
        String givens = variant.givens().values().isEmpty() ? "" : " with " + variant.givens();
        return Optional.of(error(
                variant.problem(),
                "This problem asks for " + variant.inputs() + " values" + givens + ", counting each cell of a table."
                        + " The limit is " + Limits.INPUTS + ". Use fewer rows, or split it into several problems."));
    }

    /** Placed at the problem with which the scripts pass the limit. */
    static Optional<Finding> of(Assignment assignment) {
        List<Problem> problems = assignment.problems();
        for (int count = 1; count <= problems.size(); count++) {
            long length = problems.stream()
                    .limit(count)
                    .map(problem -> problem.reference().script())
                    .distinct()
                    .mapToLong(script -> script.length())
                    .sum();
            if (length > Limits.SCRIPT_CHARACTERS) {
                return Optional.of(error(
                        problems.get(count - 1),
                        "With this problem, the reference solutions have " + length + " characters together. The limit"
                                + " is " + Limits.SCRIPT_CHARACTERS + ". Split the assignment in two."));
            }
        }
        return Optional.empty();
    }

    private static Finding error(Problem problem, String message) {
        return new Finding(Severity.ERROR, CODE, problem.id(), null, problem.file(), problem.line(), message);
    }
}
