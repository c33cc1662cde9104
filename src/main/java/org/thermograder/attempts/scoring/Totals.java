package org.thermograder.attempts.scoring;

import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.thermograder.accounts.Person;
import org.thermograder.courses.Course;
import org.thermograder.courses.rules.Published;
import org.thermograder.database.Row;
import org.thermograder.database.Sql;

/** People's totals in assignments. They come from the view {@code total}, which reports on a class read too. No total is not a zero. */
@Singleton
public class Totals {
    private record Total(long assignmentId, double score) {}

    private final Sql sql;

    Totals(Sql sql) {
        this.sql = sql;
    }

    /** By the id of the assignment. */
    public Map<Long, Double> of(Course course, Person person) {
        return sql
                .list(
                        "select * from total where course_id = ? and account_id = ?",
                        Totals::read,
                        course.id(),
                        person.id())
                .stream()
                .collect(Collectors.toMap(Total::assignmentId, Total::score));
    }

    public Optional<Double> of(Published assignment, long accountId) {
        return sql.one(
                        "select * from total where assignment_id = ? and account_id = ?",
                        Totals::read,
                        assignment.id(),
                        accountId)
                .map(Total::score);
    }

    private static Total read(Row row) throws SQLException {
        return new Total(row.id("assignment_id"), row.number("score"));
    }
}
