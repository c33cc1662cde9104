package org.thermograder.attempts.scoring;

import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.thermograder.accounts.Person;
import org.thermograder.courses.Course;
import org.thermograder.courses.rules.Published;
import org.thermograder.database.Sql;

/** People's totals in assignments. They come from the view {@code total}, which reports on a class read too. No total is not a zero. */
@Singleton
public class Totals {

    private final Sql sql;

    Totals(Sql sql) {
        this.sql = sql;
    }

    /** By the id of the assignment. */
    public Map<Long, Double> of(Course course, Person person) {
        return sql
                .list(
                        "select * from total where course_id = ? and account_id = ?",
                        row -> Map.entry(row.id("assignment_id"), row.number("score")),
                        course.id(),
                        person.id())
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    public Optional<Double> of(Published assignment, long accountId) {
        return sql.one(
                "select * from total where assignment_id = ? and account_id = ?",
                row -> row.number("score"),
                assignment.id(),
                accountId);
    }
}
