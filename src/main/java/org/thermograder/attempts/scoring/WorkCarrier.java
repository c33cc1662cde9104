package org.thermograder.attempts.scoring;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thermograder.assignment.Assignment;
import org.thermograder.attempts.work.Variants;
import org.thermograder.courses.Member;
import org.thermograder.courses.publishing.Versions;
import org.thermograder.courses.rules.Assignments;
import org.thermograder.courses.rules.Published;
import org.thermograder.database.Sql;
import org.thermograder.web.Refusal;

/** Carries the work on a removed problem to the problem that has taken its place, or leaves it out. */
@Singleton
public class WorkCarrier {
    /** One person's two rows. The new one is worth keeping if they have done more than look at it. */
    private record Pair(long oldId, long newId, boolean newIsUsed) {}

    private final Assignments assignments;
    private final Versions versions;
    private final Variants variants;
    private final RemovedProblems removed;
    private final Scores scores;
    private final Sql sql;

    WorkCarrier(
            Assignments assignments,
            Versions versions,
            Variants variants,
            RemovedProblems removed,
            Scores scores,
            Sql sql) {
        this.assignments = assignments;
        this.versions = versions;
        this.variants = variants;
        this.removed = removed;
        this.scores = scores;
        this.sql = sql;
    }

    /** With a null {@code to}, the work stays where it is, and no one is asked about it again. */
    @Transactional
    public void carry(Member instructor, Published seen, String from, @Nullable String to) {
        Published assignment = assignments.lock(seen);
        Assignment content = versions.assignment(assignment.versionId());
        long[] stranded = content.problem(from).isPresent() ? new long[0] : lock(assignment, from);
        if (stranded.length == 0) {
            throw Refusal.conflict(
                    "not-removed",
                    "There is no work on a removed problem \"" + from + "\". It may have been carried already.");
        }
        if (to == null) {
            sql.update("insert into dropped_problem values (?, ?) on conflict do nothing", assignment.id(), from);
            scores.recompute(assignment, stranded, Scores.Cause.VERSION, instructor.person());
            return;
        }
        if (removed.successors(assignment, from, content).stream()
                .noneMatch(problem -> problem.id().equals(to))) {
            throw Refusal.invalid(
                    "to",
                    "Work can be carried only to a problem of the newest version that has never stood beside \"" + from
                            + "\".");
        }
        sql.batch(
                "insert into carried_problem values (?, ?, ?) on conflict do nothing",
                removed.versionsHaving(assignment, from),
                id -> Sql.parameters(
                        id, to, variants.problem(id, from).orElseThrow().id()));
        lock(assignment, to);
        pairs(assignment, from, to).forEach(this::merge);
        sql.update("update work set problem = ? where assignment_id = ? and problem = ?", to, assignment.id(), from);
        scores.recompute(assignment, lock(assignment, to), Scores.Cause.CARRIED, instructor.person());
    }

    private long[] lock(Published assignment, String problem) {
        return sql
                .list(
                        "select id from work where assignment_id = ? and problem = ? order by id for update",
                        row -> row.id("id"),
                        assignment.id(),
                        problem)
                .stream()
                .mapToLong(Long::longValue)
                .toArray();
    }

    private List<Pair> pairs(Published assignment, String from, String to) {
        return sql.list(
                """
     select o.id as old_id, n.id as new_id,
         n.attempts > 0 or n.override is not null or exists (select from draft where work_id = n.id)
             or (o.attempts = 0 and o.override is null and not exists (select from draft where work_id = o.id)) as used
     from work o join work n using (assignment_id, account_id)
     where o.assignment_id = ? and o.problem = ? and n.problem = ?""", row -> new Pair(row.id("old_id"), row.id("new_id"), row.flag("used")), assignment.id(), from, to);
    }

    private void merge(Pair pair) {
        long kept = pair.newIsUsed() ? pair.newId() : pair.oldId();
        long gone = pair.newIsUsed() ? pair.oldId() : pair.newId();
        if (pair.newIsUsed()) {
            putOldAttemptsFirst(pair);
        }
        sql.update("update flag set work_id = ? where work_id = ?", kept, gone);
        sql.update("update score_change set work_id = ? where work_id = ?", kept, gone);
        sql.update("delete from work where id = ?", gone);
    }

    private void putOldAttemptsFirst(Pair pair) {
        sql.update(
                "update draft set attempts = attempts + (select attempts from work where id = ?) where work_id = ?",
                pair.oldId(),
                pair.newId());
        sql.update(
                "update draft set work_id = ? where work_id = ? and not exists (select from draft where work_id = ?)",
                pair.newId(),
                pair.oldId(),
                pair.newId());
        // By way of negative numbers, since no two may be equal even for a moment.
        sql.update(
                "update attempt set number = -number - (select attempts from work where id = ?) where work_id = ?",
                pair.oldId(),
                pair.newId());
        sql.update("update attempt set number = -number where work_id = ?", pair.newId());
        sql.update("""
     update attempt a set work_id = ?, idempotency_key = nullif(idempotency_key,
         (select idempotency_key from attempt where work_id = ? and idempotency_key = a.idempotency_key))
     where work_id = ?""", pair.newId(), pair.newId(), pair.oldId());
        sql.update("""
     update work n set attempts = n.attempts + o.attempts, last_at = greatest(n.last_at, o.last_at),
         override_points = coalesce(n.override_points, o.override_points),
         override_out_of = case when n.override_points is null then o.override_out_of else n.override_out_of end
     from work o where n.id = ? and o.id = ?""", pair.newId(), pair.oldId());
    }
}
