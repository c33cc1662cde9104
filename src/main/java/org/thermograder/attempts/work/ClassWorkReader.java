package org.thermograder.attempts.work;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Consumer;
import org.thermograder.courses.rules.Published;
import org.thermograder.database.Sql;

/** Reads a whole class's work in little memory. */
@Singleton
public class ClassWorkReader {
    private static final int AT_ONCE = 250;

    private final Sql sql;

    ClassWorkReader(Sql sql) {
        this.sql = sql;
    }

    public int attempts(Published assignment) {
        return sql.one(
                        "select coalesce(sum(attempts), 0) as made from work where assignment_id = ?",
                        row -> row.count("made"),
                        assignment.id())
                .orElseThrow();
    }

    /** The ids of the problems that anyone has started. */
    public List<String> problems(Published assignment) {
        return sql.list(
                "select distinct problem from work where assignment_id = ? order by problem",
                row -> row.text("problem"),
                assignment.id());
    }

    /** Gives everyone's work on a problem, the staff's too, in batches and in the order in which it was started. */
    public void inBatches(Published assignment, String problem, Consumer<List<Work>> action) {
        List<Long> all = sql.list(
                "select id from work where assignment_id = ? and problem = ? order by id",
                row -> row.id("id"),
                assignment.id(),
                problem);
        for (int from = 0; from < all.size(); from += AT_ONCE) {
            Object ids = all.subList(from, Math.min(all.size(), from + AT_ONCE)).stream()
                    .mapToLong(Long::longValue)
                    .toArray();
            action.accept(sql.list("select * from work where id = any(?) order by id", Work::read, ids));
        }
    }
}
