package org.thermograder.gradebook.students;

import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thermograder.attempts.scoring.Scores;
import org.thermograder.attempts.work.Work;
import org.thermograder.database.Row;
import org.thermograder.database.Sql;
import org.thermograder.reports.Outline;
import org.thermograder.reports.WorkLink;

/** Reads the record of every change to a score. */
@Singleton
class AuditTrail {
    private static final String SELECT = """
            select c.*, w.assignment_id, w.account_id, w.problem, s.name, coalesce(actor.name, 'An erased account') as actor
            from score_change c join work w on w.id = c.work_id join account s on s.id = w.account_id
            left join account actor on actor.id = c.actor_id
            """;

    record Change(
            long id,
            WorkLink work,
            @Nullable Double before,
            @Nullable Double after,
            Scores.Cause cause,
            String reason,
            String actor,
            Instant time) {
        public String causeTitle() {
            return switch (cause) {
                case ATTEMPT -> "Attempt";
                case REGRADE -> "Regrade";
                case RULES -> "Change of rules";
                case EXTENSION -> "Extension";
                case OVERRIDE -> "Override";
                case VERSION -> "New version";
                case CARRIED -> "Work carried to a new id";
            };
        }
    }

    private final Sql sql;

    AuditTrail(Sql sql) {
        this.sql = sql;
    }

    /** Newest first. */
    List<Change> of(Outline outline, Work work) {
        return sql.list(SELECT + "where c.work_id = ? order by c.id desc", row -> read(outline, row), work.id());
    }

    /** Up to {@code limit} changes to students' scores, from before the one with the id {@code before}; newest first. */
    List<Change> of(Outline outline, boolean withAttempts, long before, int limit) {
        return sql.list(
                SELECT + "where c.work_id in (select id from student_work where assignment_id = any(?)) and c.id < ?"
                        + (withAttempts ? "" : " and c.cause <> 'ATTEMPT'") + " order by c.id desc limit ?",
                row -> read(outline, row),
                outline.ids(),
                before,
                limit);
    }

    private static Change read(Outline outline, Row row) throws SQLException {
        return new Change(
                row.id("id"),
                outline.link(row),
                row.numberOrNull("old_score"),
                row.numberOrNull("new_score"),
                Scores.Cause.valueOf(row.text("cause")),
                row.text("reason"),
                row.text("actor"),
                row.instant("changed_at"));
    }
}
