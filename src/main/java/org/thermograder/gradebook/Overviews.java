package org.thermograder.gradebook;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.thermograder.attempts.scoring.RemovedProblems;
import org.thermograder.courses.Course;
import org.thermograder.courses.rules.Assignments;
import org.thermograder.courses.rules.Published;
import org.thermograder.database.Sql;
import org.thermograder.gradebook.statistics.StruggleTally;
import org.thermograder.gradebook.statistics.Struggles;
import org.thermograder.gradebook.students.FlagInbox;
import org.thermograder.regrades.RegradeLog;

/** Gathers what the instructor's home shows. */
@Singleton
class Overviews {
    private static final int STUCK_SHOWN = 5;

    private record Oddities(int failed, int searchers) {}

    private final Assignments assignments;
    private final RemovedProblems removed;
    private final Struggles struggles;
    private final RegradeLog regrades;
    private final FlagInbox flags;
    private final Sql sql;

    Overviews(
            Assignments assignments,
            RemovedProblems removed,
            Struggles struggles,
            RegradeLog regrades,
            FlagInbox flags,
            Sql sql) {
        this.assignments = assignments;
        this.removed = removed;
        this.struggles = struggles;
        this.regrades = regrades;
        this.flags = flags;
        this.sql = sql;
    }

    Overview of(Course course, Instant now) {
        int students = sql.one(
                        "select count(*) from enrolment where course_id = ? and role = 'STUDENT'",
                        row -> row.count("count"),
                        course.id())
                .orElseThrow();
        List<Overview.Item> items = new ArrayList<>();
        StruggleTally open = new StruggleTally(struggles);
        // All that is asked of one assignment is asked together, while its work is in the database's cache.
        for (Published assignment : assignments.all(course)) {
            Overview.Scores scores = scores(assignment);
            Oddities oddities = oddities(assignment);
            Overview.Item item = new Overview.Item(
                    assignment,
                    scores,
                    students - scores.scored(),
                    regrades.isOutdated(assignment),
                    oddities.failed(),
                    oddities.searchers(),
                    removed.awaitDecision(assignment),
                    now);
            items.add(item);
            if (!item.isClosed()) {
                open.add(assignment);
            }
        }
        return new Overview(students, items, flags.countOpen(course), open.stuck(STUCK_SHOWN), open.commonest());
    }

    private Overview.Scores scores(Published assignment) {
        return sql.one(
                        """
                        select count(t.score) as scored, avg(t.score) as mean
                        from total t join enrolment e on e.account_id = t.account_id
                        where t.assignment_id = ? and e.course_id = ? and e.role = 'STUDENT'""",
                        row -> new Overview.Scores(row.count("scored"), row.numberOrNull("mean")),
                        assignment.id(),
                        assignment.courseId())
                .orElseThrow();
    }

    /** A program that could not be read costs no attempt either, but it has a result. */
    private Oddities oddities(Published assignment) {
        return sql.one(
                        """
    select count(distinct w.account_id) filter (where strpos(w.tasks::text, '"searched":true') > 0) as searchers,
                    coalesce(sum((select count(*) from attempt t where w.attempts > w.used and t.work_id = w.id
                        and (select bool_and(result is null) from grade where attempt_id = t.id))), 0) as failed
                from work w join enrolment e on e.account_id = w.account_id
                where w.assignment_id = ? and w.is_odd and e.course_id = ? and e.role = 'STUDENT'""",
                        row -> new Oddities(row.count("failed"), row.count("searchers")),
                        assignment.id(),
                        assignment.courseId())
                .orElseThrow();
    }
}
