package org.thermograder.attempts.work;

import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.thermograder.assignment.Assignment;
import org.thermograder.assignment.BrokenProblemException;
import org.thermograder.assignment.Givens;
import org.thermograder.assignment.Problem;
import org.thermograder.assignment.Variant;
import org.thermograder.courses.publishing.Versions;
import org.thermograder.courses.rules.Published;
import org.thermograder.database.Sql;
import org.thermograder.web.Refusal;

/** Solves the problems of published versions. */
@Singleton
public class Variants {
    private record Key(long versionId, String problem, Givens givens, double worth) {}

    private final Versions versions;
    private final VariantCache solved;
    private final Sql sql;

    Variants(Versions versions, VariantCache solved, Sql sql) {
        this.versions = versions;
        this.solved = solved;
        this.sql = sql;
    }

    /** The problem that work under this id belongs to in a version, where it may have had another id. */
    public Optional<Problem> problem(long versionId, String problemId) {
        Assignment content = versions.assignment(versionId);
        return content.problem(problemId)
                .or(() -> sql.one(
                                "select former from carried_problem where version_id = ? and problem = ?",
                                row -> row.text("former"),
                                versionId,
                                problemId)
                        .flatMap(content::problem));
    }

    /** The problem of the newest version to which the work under an old id has been carried, so that old links go on working. */
    Optional<Problem> successor(Published assignment, String formerId) {
        Assignment newest = versions.assignment(assignment.versionId());
        return sql.list("""
    select c.problem from carried_problem c join assignment_version v on v.id = c.version_id
    where v.assignment_id = ? and c.former = ? order by v.id desc""", row -> row.text("problem"), assignment.id(), formerId).stream()
                .flatMap(id -> newest.problem(id).stream())
                .findFirst();
    }

    /** Empty if the version has no such problem, or its reference solution fails for these givens. */
    public Optional<Variant> solve(long versionId, String problemId, Givens givens) {
        return problem(versionId, problemId).flatMap(problem -> solve(versionId, problem, givens));
    }

    /** {@code problem} is one of the version's, perhaps for other points. */
    public Optional<Variant> solve(long versionId, Problem problem, Givens givens) {
        try {
            return Optional.of(solved.get(
                    new Key(versionId, problem.id(), givens, problem.maxScore()), () -> problem.solve(givens)));
        } catch (BrokenProblemException e) {
            Log.warnf("Problem %s of version %d is broken for some givens", problem.id(), versionId);
            return Optional.empty();
        }
    }

    /** A student's variant in some version: their own givens, with any that the version adds. */
    public Optional<Variant> of(Work work, long versionId) {
        return problem(versionId, work.problem())
                .flatMap(problem -> solve(versionId, problem, problem.draw(work.seed(), work.givens())));
    }

    /** Says nothing of the cause, which may quote the reference solution. */
    static Refusal broken() {
        return Refusal.conflict(
                "broken-problem", "This problem is broken, through no fault of yours. Please tell your instructor.");
    }
}
