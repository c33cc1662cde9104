package org.thermograder.gradebook.matching;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.util.List;
import org.thermograder.attempts.work.AttemptSummary;
import org.thermograder.attempts.work.Misses;
import org.thermograder.database.Json;
import org.thermograder.database.Sql;
import org.thermograder.reports.Outline;
import org.thermograder.reports.WorkLink;

/** Finds the tasks at which a student's wrong answers look like a search for the right one. */
@Singleton
class Searches {
    static final int MOST_LISTED = 500;

    private static final String SELECT = """
            select w.assignment_id, w.account_id, w.name, w.problem, task.key, task.value
            from student_work w, json_each(w.tasks) task
            where w.id in (select id from work where assignment_id = any(?) and is_odd) and task.value ->> 'searched' = 'true'
            order by (task.value -> 'misses' ->> 'count')::int desc, w.name, w.id limit ?""";

    record Search(WorkLink work, String task, boolean solved, Misses misses) {}

    private final Sql sql;

    Searches(Sql sql) {
        this.sql = sql;
    }

    /** Those with the most wrong answers first. */
    List<Search> in(Outline outline) {
        return sql.list(
                SELECT,
                row -> {
                    AttemptSummary.TaskStanding task = Json.read(row.text("value"), AttemptSummary.TaskStanding.class);
                    return new Search(outline.link(row), row.text("key"), task.solved(), requireNonNull(task.misses()));
                },
                outline.ids(),
                MOST_LISTED);
    }
}
