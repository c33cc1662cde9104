package org.thermograder.assignment;

import java.util.List;
import java.util.Optional;

/**
 * A set of problems.
 *
 * @param theory Markdown to read before the problems; may be ""
 */
public record Assignment(String id, String title, String theory, List<Problem> problems) {
    public Assignment {
        problems = List.copyOf(problems);
    }

    public Optional<Problem> problem(String problemId) {
        return problems.stream()
                .filter(problem -> problem.id().equals(problemId))
                .findFirst();
    }

    public double maxScore() {
        return Points.sum(problems.stream().mapToDouble(Problem::maxScore));
    }
}
