package org.thermograder.authoring.drafts;

import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermograder.assignment.Assignment;
import org.thermograder.assignment.BrokenProblemException;
import org.thermograder.assignment.Fault;
import org.thermograder.assignment.Givens;
import org.thermograder.assignment.Problem;
import org.thermograder.assignment.Variant;
import org.thermograder.assignment.format.AssignmentException;
import org.thermograder.assignment.format.AssignmentReader;
import org.thermograder.authoring.text.DraftText;
import org.thermograder.courses.Course;
import org.thermograder.courses.publishing.PublicationCheck;
import org.thermograder.courses.rules.Assignments;
import org.thermograder.courses.rules.Published;
import org.thermograder.fluids.AssignmentFluids;
import org.thermograder.fluids.CourseFluids;
import org.thermograder.grading.check.Checker;
import org.thermograder.grading.check.Finding;
import org.thermograder.grading.check.Severity;
import org.thermograder.thermo.fluids.FluidCatalog;
import org.thermograder.web.Refusal;
import org.thermograder.web.TemplateFormats;
import org.thermograder.web.Turns;

/** Reads and checks a draft as its course would. */
@Singleton
public class DraftReader {
    /** @param assignment null if the files cannot be read, and then the findings say why */
    public record Reading(@Nullable Assignment assignment, List<Finding> findings) {
        public long errors() {
            return findings.stream()
                    .filter(finding -> finding.severity() == Severity.ERROR)
                    .count();
        }

        /** The first that is in the files as a whole or in this problem. */
        public @Nullable Finding firstError(String problemId) {
            return findings.stream()
                    .filter(finding -> finding.severity() == Severity.ERROR)
                    .filter(finding -> finding.problem() == null || problemId.equals(finding.problem()))
                    .findFirst()
                    .orElse(null);
        }

        /** Such as "1 error, 2 warnings"; "" for neither. */
        public String summary() {
            return Stream.of(Severity.ERROR, Severity.WARNING)
                    .map(severity -> Map.entry(
                            severity,
                            findings.stream()
                                    .filter(finding -> finding.severity() == severity)
                                    .count()))
                    .filter(count -> count.getValue() > 0)
                    .map(count -> TemplateFormats.count(
                            count.getValue().intValue(), count.getKey().name().toLowerCase(Locale.ROOT)))
                    .collect(Collectors.joining(", "));
        }
    }

    private final Assignments assignments;
    private final CourseFluids fluids;
    private final DraftFluids draftFluids;
    private final List<PublicationCheck> serviceChecks;
    private final Turns turns;

    DraftReader(
            Assignments assignments,
            CourseFluids fluids,
            DraftFluids draftFluids,
            @All List<PublicationCheck> serviceChecks,
            Turns turns) {
        this.assignments = assignments;
        this.fluids = fluids;
        this.draftFluids = draftFluids;
        this.serviceChecks = serviceChecks;
        this.turns = turns;
    }

    public FluidCatalog fluids(Course course) {
        return fluids.catalog(course.id());
    }

    public FluidCatalog fluids(Draft draft) {
        return draftFluids.of(draft).catalog();
    }

    /** Refuses a text that cannot be read. */
    public Assignment assignment(Draft draft) {
        turns.takeForPreview();
        try {
            return AssignmentReader.read(draft.text().toPublish(), fluids(draft));
        } catch (AssignmentException e) {
            throw mendFirst(e.faults().get(0));
        }
    }

    /** The whole check, as publishing does it. */
    public Reading check(Draft draft, History.Target target) {
        Optional<Published> current = assignments.find(draft.course(), target.slug());
        return read(
                draft,
                assignment -> Stream.concat(
                                Checker.check(assignment).stream(),
                                serviceChecks.stream().flatMap(check -> check.check(assignment, current).stream()))
                        .toList());
    }

    /** Quick enough for every pause in the typing: it runs one variant of each problem. */
    public Reading glance(Draft draft, long seed) {
        turns.takeForPreview();
        return read(
                draft,
                assignment -> assignment.problems().stream()
                        .flatMap(problem -> run(problem, seed))
                        .toList());
    }

    /** Refuses givens for which the reference solution fails. */
    public static Variant solve(Problem problem, Givens givens) {
        try {
            return problem.solve(givens);
        } catch (BrokenProblemException e) {
            throw mendFirst(e.fault());
        }
    }

    private Reading read(Draft draft, Function<Assignment, List<Finding>> check) {
        try {
            AssignmentFluids own = draftFluids.of(draft);
            Assignment assignment = AssignmentReader.read(draft.text().toPublish(), own.catalog());
            return new Reading(
                    assignment,
                    Stream.concat(own.findings(DraftText.YAML).stream(), check.apply(assignment).stream())
                            .toList());
        } catch (AssignmentException e) {
            return new Reading(null, e.faults().stream().map(Finding::of).toList());
        }
    }

    private static Stream<Finding> run(Problem problem, long seed) {
        Givens givens = problem.draw(seed);
        try {
            return problem.solve(givens).warnings().stream()
                    .map(warning -> new Finding(
                            Severity.WARNING,
                            warning.code(),
                            problem.id(),
                            null,
                            problem.reference().file(),
                            warning.line(),
                            warning.message()));
        } catch (BrokenProblemException e) {
            String variant = givens.values().isEmpty() ? "" : " (With " + givens + ".)";
            return Stream.of(new Finding(
                    Severity.ERROR,
                    "variant-fails",
                    problem.id(),
                    null,
                    e.fault().file(),
                    e.fault().line(),
                    e.fault().message() + variant));
        }
    }

    private static Refusal mendFirst(Fault fault) {
        return Refusal.of(422, "check-failed", "Mend this first. " + fault);
    }
}
