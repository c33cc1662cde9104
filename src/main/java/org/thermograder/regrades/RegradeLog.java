package org.thermograder.regrades;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.sql.SQLException;
import java.util.List;
import org.thermograder.accounts.Person;
import org.thermograder.courses.rules.Published;
import org.thermograder.database.Row;
import org.thermograder.database.Sql;
import org.thermograder.reports.Outline;
import org.thermograder.web.Refusal;

/** The stored progress and outcome of regrades. */
@Singleton
public class RegradeLog {
    private static final String SELECT = """
            select r.*, coalesce(actor.name, 'An erased account') as actor,
                   state = 'RUNNING' and updated_at < now() - interval '2 minutes' as silent
            from regrade r left join account actor on actor.id = r.actor_id where r.assignment_id = ?
            """;

    private final Sql sql;

    RegradeLog(Sql sql) {
        this.sql = sql;
    }

    long start(Person actor, Published assignment, boolean dryRun, boolean neverLower) {
        return sql.one(
                        "insert into regrade (assignment_id, version, dry_run, never_lower, actor_id) values (?, ?, ?, ?, ?) returning id",
                        row -> row.id("id"),
                        assignment.id(),
                        assignment.version(),
                        dryRun,
                        neverLower,
                        actor.id())
                .orElseThrow();
    }

    void progress(long id, int done, int total) {
        sql.update("update regrade set done = ?, total = ?, updated_at = now() where id = ?", done, total, id);
    }

    @Transactional
    void finish(long id, Published assignment, Regrades.Outcome outcome) {
        sql.batch(
                """
                insert into regrade_move (regrade_id, work_id, old_score, new_score)
                select ?, id, ?::float8, ?::float8 from work where assignment_id = ? and account_id = ? and problem = ?""",
                outcome.moves(),
                move -> Sql.parameters(
                        id, move.before(), move.after(), assignment.id(), move.accountId(), move.problem()));
        sql.update(
                "update regrade set state = 'DONE', done = ?, total = ?, changed = ?, unreadable = ?, updated_at = now() where id = ?",
                outcome.attempts(),
                outcome.attempts(),
                outcome.changed(),
                outcome.unreadable(),
                id);
    }

    void fail(long id, String message) {
        sql.update("update regrade set state = 'FAILED', failure = ?, updated_at = now() where id = ?", message, id);
    }

    RegradeRun get(Published assignment, long id) {
        return sql.one(SELECT + "and r.id = ?", RegradeLog::read, assignment.id(), id)
                .orElseThrow(() -> Refusal.notFound("This assignment has no such regrade."));
    }

    /** Newest first. */
    List<RegradeRun> recent(Published assignment) {
        return sql.list(SELECT + "order by r.id desc limit 50", RegradeLog::read, assignment.id());
    }

    RegradeRun.Moved moved(RegradeRun run) {
        return sql.one("""
    select count(*) as scores, count(*) filter (where m.new_score < m.old_score) as lower
    from regrade_move m join student_work w on w.id = m.work_id where m.regrade_id = ?""", row -> new RegradeRun.Moved(row.count("scores"), row.count("lower")), run.id())
                .orElseThrow();
    }

    /** Those that lower a score come first. */
    List<RegradeRun.Move> moves(Outline outline, RegradeRun run) {
        return sql.list(
                """
                select m.*, w.assignment_id, w.account_id, w.name, w.problem from regrade_move m join student_work w on w.id = m.work_id
                where m.regrade_id = ? order by (m.new_score < m.old_score) is true desc, w.name, w.id limit 5000""",
                row -> new RegradeRun.Move(
                        outline.link(row), row.numberOrNull("old_score"), row.numberOrNull("new_score")),
                run.id());
    }

    /** Whether students have attempts at an older version, with no regrade to the newest. */
    public boolean isOutdated(Published assignment) {
        return assignment.version() > 1
                && sql.one(
                                """
                select from student_work w join attempt t on t.work_id = w.id
                where w.assignment_id = ? and t.version_id <> ?
                  and not exists (select from regrade where assignment_id = ? and version = ? and state = 'DONE' and not dry_run)
                limit 1""",
                                row -> true,
                                assignment.id(),
                                assignment.versionId(),
                                assignment.id(),
                                assignment.version())
                        .isPresent();
    }

    private static RegradeRun read(Row row) throws SQLException {
        RegradeRun.State state =
                row.flag("silent") ? RegradeRun.State.INTERRUPTED : RegradeRun.State.valueOf(row.text("state"));
        return new RegradeRun(
                row.id("id"),
                row.count("version"),
                row.flag("dry_run"),
                row.flag("never_lower"),
                row.text("actor"),
                state,
                row.count("done"),
                row.count("total"),
                row.count("changed"),
                row.count("unreadable"),
                row.text("failure"),
                row.instant("started_at"));
    }
}
