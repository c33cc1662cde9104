package org.thermograder.attempts.scoring;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.thermograder.assignment.Assignment;
import org.thermograder.assignment.Problem;
import org.thermograder.attempts.work.Variants;
import org.thermograder.attempts.work.Worth;
import org.thermograder.courses.publishing.PublicationCheck;
import org.thermograder.courses.publishing.Publisher;
import org.thermograder.courses.publishing.Versions;
import org.thermograder.courses.rules.Assignments;
import org.thermograder.courses.rules.Published;
import org.thermograder.database.Sql;
import org.thermograder.grading.check.Finding;
import org.thermograder.grading.check.Severity;
import org.thermograder.web.TemplateFormats;

/** The problems that students have worked on and that an assignment's newest version no longer has. */
@Named
@Singleton
public class RemovedProblems implements PublicationCheck {
    /**
     * @param successors the problems that can take its work, the likeliest first
     * @param settled whether an instructor has chosen to leave its work out
     */
    public record Removed(String id, String title, int students, List<Problem> successors, boolean settled) {}

    private record Worked(String problem, int students, long versionId, boolean settled) {}

    private final Assignments assignments;
    private final Versions versions;
    private final Variants variants;
    private final Sql sql;

    RemovedProblems(Assignments assignments, Versions versions, Variants variants, Sql sql) {
        this.assignments = assignments;
        this.versions = versions;
        this.variants = variants;
        this.sql = sql;
    }

    public boolean awaitDecision(Published assignment) {
        return assignment.version() > 1
                && worked(assignment, versions.assignment(assignment.versionId())).stream()
                        .anyMatch(worked -> !worked.settled());
    }

    public List<Removed> of(Published assignment) {
        return of(assignment, versions.assignment(assignment.versionId()));
    }

    /** Those that {@code content} lacks, be it the newest version or a proposed one. */
    public List<Removed> of(Published assignment, Assignment content) {
        return worked(assignment, content).stream()
                .map(worked -> {
                    String title = variants.problem(worked.versionId(), worked.problem())
                            .map(Problem::title)
                            .orElse(worked.problem());
                    List<Problem> successors = successors(assignment, worked.problem(), content).stream()
                            .sorted(Comparator.comparing(
                                    problem -> !problem.title().equals(title)))
                            .toList();
                    return new Removed(worked.problem(), title, worked.students(), successors, worked.settled());
                })
                .toList();
    }

    @Override
    public List<Finding> check(Assignment proposed, Optional<Published> current) {
        return current.stream()
                .flatMap(assignment -> Stream.concat(
                        of(assignment, proposed).stream()
                                .filter(removed -> !removed.settled())
                                .map(removed -> removal(removed, proposed)),
                        fewerPoints(assignment, proposed)))
                .toList();
    }

    /** A problem that comes back may be removed again, and that is a new decision. */
    void onVersionReplaced(@Observes Publisher.Replaced change) {
        sql.update(
                "delete from dropped_problem where assignment_id = ? and problem = any(?)",
                change.after().id(),
                ids(versions.assignment(change.after().versionId())));
    }

    /** Two problems that once stood side by side are not the same one. */
    List<Problem> successors(Published assignment, String removed, Assignment content) {
        List<Long> having = versionsHaving(assignment, removed);
        return content.problems().stream()
                .filter(problem -> having.stream().noneMatch(id -> areApart(id, removed, problem.id())))
                .toList();
    }

    List<Long> versionsHaving(Published assignment, String problem) {
        return assignments.versionIds(assignment).stream()
                .filter(id -> variants.problem(id, problem).isPresent())
                .toList();
    }

    /** Both ids may lead to one problem of that version, as when a renaming is undone. */
    private boolean areApart(long versionId, String one, String other) {
        Optional<String> first = variants.problem(versionId, one).map(Problem::id);
        return variants.problem(versionId, other)
                .map(Problem::id)
                .filter(id -> !first.equals(Optional.of(id)))
                .isPresent();
    }

    private List<Worked> worked(Published assignment, Assignment content) {
        return sql.list(
                """
     select w.problem, count(*) as students, max(w.version_id) as version_id, bool_or(d.problem is not null) as settled
     from work w join student_work using (id)
     left join dropped_problem d on d.assignment_id = w.assignment_id and d.problem = w.problem
     where w.assignment_id = ? and w.problem <> all(?) and (w.attempts > 0 or w.override is not null)
     group by w.problem order by w.problem""",
                row -> new Worked(
                        row.text("problem"), row.count("students"), row.id("version_id"), row.flag("settled")),
                assignment.id(),
                ids(content));
    }

    private static Finding removal(Removed removed, Assignment proposed) {
        String advice = removed.successors().isEmpty()
                ? " That work is kept, and counts again if the problem comes back."
                : " If it is now \"" + removed.successors().get(0).id()
                        + "\", carry that work to the new id. The editor offers that beside Publish, and the Overview does afterwards.";
        return new Finding(
                Severity.WARNING,
                "removes-problem",
                removed.id(),
                null,
                proposed.problems().get(0).file(),
                0,
                "This version has no problem \"" + removed.id() + "\", so the work of "
                        + TemplateFormats.count(removed.students(), "student") + " on it earns nothing." + advice);
    }

    private Stream<Finding> fewerPoints(Published assignment, Assignment proposed) {
        Assignment before = versions.assignment(assignment.versionId());
        return proposed.problems().stream()
                .filter(problem ->
                        problem.maxScore() < Worth.of(before, problem.id()).points())
                .filter(problem -> sql.one(
                                "select from student_work where assignment_id = ? and problem = ? and score > 0 limit 1",
                                row -> true,
                                assignment.id(),
                                problem.id())
                        .isPresent())
                .map(
                        problem -> new Finding(
                                Severity.WARNING,
                                "lowers-points",
                                problem.id(),
                                null,
                                problem.file(),
                                problem.line(),
                                "This problem goes from "
                                        + TemplateFormats.points(
                                                Worth.of(before, problem.id()).points()) + " points to "
                                        + TemplateFormats.points(problem.maxScore())
                                        + ", so scores that were given out of more, also by hand, go down at once. Earned ones keep their share, or what they earned on the remaining tasks if that is more."));
    }

    private static Object ids(Assignment content) {
        return content.problems().stream().map(Problem::id).toArray(String[]::new);
    }
}
