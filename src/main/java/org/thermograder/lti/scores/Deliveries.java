package org.thermograder.lti.scores;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thermograder.courses.Course;
import org.thermograder.database.Sql;

/** The outbox as a course's staff see it. */
@Singleton
public class Deliveries {
    private static final int MAX_LINES = 2000;

    /** A gradebook column, with the number of its scores in each state. */
    public record Column(long id, String title, String context, int sent, int waiting, int held, int failed) {}

    /** An assignment for which one of the platform's courses has named no column. */
    public record Unlinked(String title, String context) {}

    /** {@code score} and {@code sentAt} are of the last score that arrived. */
    public record Line(
            String student,
            String title,
            Outbox.State state,
            @Nullable Double score,
            @Nullable Instant sentAt,
            String failure,
            @Nullable Instant nextTry) {}

    private final Sql sql;

    Deliveries(Sql sql) {
        this.sql = sql;
    }

    public List<Column> columns(Course course) {
        return sql.list(
                """
                select l.id, v.title, c.title as context,
                    count(*) filter (where s.state = 'SENT') as sent, count(*) filter (where s.state = 'WAITING') as waiting,
                    count(*) filter (where s.state = 'HELD') as held, count(*) filter (where s.state = 'FAILED') as failed
                from lti_link l join lti_context c on c.id = l.context_id
                join assignment a on a.id = l.assignment_id join assignment_version v on v.id = a.version_id
                left join lti_score s on s.link_id = l.id
                where c.course_id = ? group by l.id, a.id, v.title, c.title order by a.id, l.id""",
                row -> new Column(
                        row.id("id"),
                        row.text("title"),
                        row.text("context"),
                        row.count("sent"),
                        row.count("waiting"),
                        row.count("held"),
                        row.count("failed")),
                course.id());
    }

    /** One column's scores, or, with a {@code linkId} of 0, the course's that failed. */
    public List<Line> lines(Course course, long linkId) {
        return sql.list(
                """
                select s.*, p.name, v.title from lti_score s
                join lti_link l on l.id = s.link_id join account p on p.id = s.account_id
                join assignment a on a.id = l.assignment_id join assignment_version v on v.id = a.version_id
                where a.course_id = ? and s.state <> 'NO_SCORE' and (l.id = ? or (? = 0 and s.state = 'FAILED'))
                order by s.state <> 'FAILED', a.id, lower(p.name) limit ?""",
                row -> new Line(
                        row.text("name"),
                        row.text("title"),
                        Outbox.State.valueOf(row.text("state")),
                        row.numberOrNull("sent_score"),
                        row.instantOrNull("sent_at"),
                        row.text("failure"),
                        row.instantOrNull("due_at")),
                course.id(),
                linkId,
                linkId,
                MAX_LINES);
    }

    public List<Unlinked> unlinked(Course course) {
        return sql.list("""
                select v.title, c.title as context from assignment a join assignment_version v on v.id = a.version_id
                join lti_context c on c.course_id = a.course_id
                where a.course_id = ? and not exists (select from lti_link where assignment_id = a.id and context_id = c.id)
                order by a.id, c.id""", row -> new Unlinked(row.text("title"), row.text("context")), course.id());
    }

    /** The names of students with a score that no platform can get, as none has said who they are. */
    public List<String> unknownStudents(Course course) {
        return sql.list("""
                select p.name from enrolment e join account p on p.id = e.account_id
                where e.course_id = ? and e.role = 'STUDENT'
                    and not exists (select from lti_member m where m.course_id = e.course_id and m.account_id = e.account_id)
                    and exists (select from work w join assignment a on a.id = w.assignment_id
                                where w.account_id = e.account_id and a.course_id = e.course_id and w.score is not null)
                order by lower(p.name)""", row -> row.text("name"), course.id());
    }
}
