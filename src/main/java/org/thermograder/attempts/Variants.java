package org.thermograder.attempts;

import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.thermograder.assignment.BrokenProblemException;
import org.thermograder.assignment.Givens;
import org.thermograder.assignment.Variant;
import org.thermograder.courses.Published;
import org.thermograder.courses.Versions;
import org.thermograder.database.Sql;
import org.thermograder.web.Refusal;

/** Solves problems for given values. */
@Singleton
public class Variants {
    private record Key(long versionId, String problem, Givens givens) {}

    private final Versions versions;
    private final Sql sql;
    private final VariantCache solved;

    Variants(Versions versions, VariantCache solved, Sql sql) {
        this.solved = solved;
        this.sql = sql;
        this.versions = versions;
    }

    /** Empty if the version has no such problem, or its reference solution fails for these givens. */
    public Optional<Variant> solve(long versionId, String problemId, Givens givens) {
        try {
            return versions.assignment(versionId)
                    .problem(problemId)
                    .map(problem -> solved.get(new Key(versionId, problemId, givens), () -> problem.solve(givens)));
        } catch (BrokenProblemException e) {
            Log.warnf("Problem %s of version %d is broken for some givens", problemId, versionId);
            return Optional.empty();
        }
    }

    /** A student's variant in some version: their own givens, with any that the version adds. */
    public Optional<Variant> of(Work work, long versionId) {
        return versions.assignment(versionId)
                .problem(work.problem())
                .flatMap(problem -> solve(versionId, work.problem(), problem.draw(work.seed(), work.givens())));
    }

    /**
     * The version that a student has: the newest that can be solved for their givens and shows the values that they
     * have seen. So a new version never locks them out, or changes their numbers.
     */
    public long versionFor(Work work, Published assignment) {
        if (work.versionId() == assignment.versionId()) {
            return work.versionId();
        }
        Optional<Variant> seen = of(work, work.versionId());
        return sql
                .list(
                        "select id from assignment_version where assignment_id = ? and id > ? order by id desc",
                        row -> row.id("id"),
                        assignment.id(),
                        work.versionId())
                .stream()
                .filter(later -> of(work, later)
                        .filter(next -> seen.isEmpty() || Continuity.showsSameValues(seen.get(), next))
                        .isPresent())
                .findFirst()
                .orElse(work.versionId());
    }

    /** Says nothing of the cause, which may quote the reference solution. */
    static Refusal broken() {
        return Refusal.conflict(
                "broken-problem", "This problem is broken, through no fault of yours. Please tell your instructor.");
    }
}
