package org.thermograder.attempts.queue;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.thermograder.assignment.Assignment;
import org.thermograder.assignment.Problem;
import org.thermograder.courses.publishing.PublicationCheck;
import org.thermograder.courses.rules.Published;
import org.thermograder.grading.check.Finding;
import org.thermograder.grading.check.Severity;

/** Keeps a code problem from being published where nothing could grade it. */
@Singleton
class SandboxCheck implements PublicationCheck {
    private final Runners runners;

    SandboxCheck(Runners runners) {
        this.runners = runners;
    }

    @Override
    public List<Finding> check(Assignment proposed, Optional<Published> current) {
        List<Problem> programs = proposed.problems().stream()
                .filter(problem -> problem.code().isPresent())
                .toList();
        String obstacle = programs.isEmpty() ? "" : runners.obstacle();
        return programs.stream()
                .filter(problem -> !obstacle.isEmpty())
                .map(problem -> new Finding(
                        Severity.ERROR,
                        "no-sandbox",
                        problem.id(),
                        null,
                        problem.file(),
                        problem.code().orElseThrow().line(),
                        "No server can run code. " + obstacle))
                .toList();
    }
}
