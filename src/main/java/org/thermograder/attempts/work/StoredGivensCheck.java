package org.thermograder.attempts.work;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thermograder.assignment.Assignment;
import org.thermograder.assignment.BrokenProblemException;
import org.thermograder.assignment.Givens;
import org.thermograder.assignment.Problem;
import org.thermograder.courses.publishing.PublicationCheck;
import org.thermograder.courses.rules.Published;
import org.thermograder.grading.check.Finding;
import org.thermograder.grading.check.Severity;

/** Warns when students who have started a problem could not be moved to its new version, or only with old givens. */
@Singleton
class StoredGivensCheck implements PublicationCheck {
    private final WorkStore works;
    private final StudentVariants variants;

    StoredGivensCheck(WorkStore works, StudentVariants variants) {
        this.works = works;
        this.variants = variants;
    }

    @Override
    public List<Finding> check(Assignment proposed, Optional<Published> current) {
        return current.stream()
                .flatMap(assignment ->
                        proposed.problems().stream().flatMap(problem -> check(problem, assignment).stream()))
                .toList();
    }

    /** The first finding of each kind. */
    private Collection<Finding> check(Problem problem, Published assignment) {
        Map<String, Finding> byCode = new LinkedHashMap<>();
        for (Work work : works.oneForEachVariant(assignment, problem.id())) {
            variants.of(work, assignment)
                    .flatMap(held -> check(problem, new Succession(held.variant(), work.seed())))
                    .ifPresent(finding -> byCode.putIfAbsent(finding.code(), finding));
        }
        return byCode.values();
    }

    private static Optional<Finding> check(Problem problem, Succession seen) {
        List<String> failures = new ArrayList<>();
        Succession.Solver solver = givens -> {
            try {
                return Optional.of(problem.solve(givens));
            } catch (BrokenProblemException e) {
                failures.add(0, String.valueOf(e.getMessage()));
                return Optional.empty();
            }
        };
        Succession succession = seen.correctedBy(problem, solver);
        Givens givens = succession.givensIn(problem);
        List<String> retired = problem.retired(givens);
        String stay = " Such students stay on their version, and a regrade keeps their grades.";
        return succession
                .obstacleIn(problem, solver)
                .map(obstacle -> switch (obstacle) {
                    case FAILS ->
                        warning(
                                problem,
                                "breaks-stored-givens",
                                "This version fails for givens that a student already has (" + givens
                                        + "). Such students stay on their version, and a regrade will fail. "
                                        + failures.get(0));
                    case SHOWS_OTHER_VALUES ->
                        warning(
                                problem,
                                "changes-shown-values",
                                "This version shows other values than a student has already seen (for " + givens + ")."
                                        + stay);
                    case DESCRIBES_OTHER_GIVENS ->
                        warning(
                                problem,
                                "changes-givens",
                                "This version changes both the wording and " + String.join(", ", retired)
                                        + ", so it may not describe the givens that a student already has (" + givens
                                        + ")." + stay);
                })
                .or(
                        () -> retired.stream()
                                .filter(problem.constants()::containsKey)
                                .findFirst()
                                .map(
                                        name -> warning(
                                                problem,
                                                "keeps-old-givens",
                                                "Students who have opened this problem keep the " + name
                                                        + " that they were given (" + givens
                                                        + "), and are graded by it. If the wording was written for the new value, it does not fit theirs.")));
    }

    private static Finding warning(Problem problem, String code, String message) {
        return new Finding(Severity.WARNING, code, problem.id(), null, problem.file(), problem.line(), message);
    }
}
