package org.thermograder.gradebook.scores;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.thermograder.assignment.Problem;
import org.thermograder.courses.Course;
import org.thermograder.courses.people.Enrolled;
import org.thermograder.courses.people.Enrolments;
import org.thermograder.courses.publishing.Versions;
import org.thermograder.courses.rules.Assignments;
import org.thermograder.courses.rules.Published;
import org.thermograder.database.Sql;
import org.thermograder.reports.WorkLink;

/** Reads gradebooks from the stored scores. No attempt is read. */
@Singleton
public class Gradebooks {
    private static final int SCORES_AT_ONCE = 50_000;

    private record Score(long accountId, String column, double points) {}

    private final Assignments assignments;
    private final Enrolments enrolments;
    private final Versions versions;
    private final Sql sql;

    Gradebooks(Assignments assignments, Enrolments enrolments, Versions versions, Sql sql) {
        this.assignments = assignments;
        this.enrolments = enrolments;
        this.versions = versions;
        this.sql = sql;
    }

    /** A column for each assignment. */
    public Gradebook of(Course course) {
        List<Gradebook.Column> columns = assignments.all(course).stream()
                .map(one -> new Gradebook.Column(one.slug(), one.title(), one.maxScore(), "#" + one.slug()))
                .toList();
        return fill(
                course,
                columns,
                "select account_id, slug as key, score from total t join assignment a on a.id = t.assignment_id where t.course_id = ?",
                course.id());
    }

    /** A column for each problem, and for each that a new version has dropped but that still holds points. */
    Gradebook of(Course course, Published assignment) {
        Map<String, Gradebook.Column> columns = new LinkedHashMap<>();
        for (Problem problem : versions.assignment(assignment.versionId()).problems()) {
            columns.put(problem.id(), column(assignment, problem.id(), problem.title(), problem.maxScore()));
        }
        sql.list(
                        "select distinct problem from student_work where assignment_id = ? and score > 0 order by problem",
                        row -> row.text("problem"),
                        assignment.id())
                .forEach(id -> columns.putIfAbsent(id, column(assignment, id, id + " (dropped)", 0)));
        return fill(
                course,
                List.copyOf(columns.values()),
                "select account_id, problem as key, score from work where assignment_id = ? and score is not null",
                assignment.id());
    }

    private static Gradebook.Column column(Published assignment, String problem, String title, double maxScore) {
        return new Gradebook.Column(problem, title, maxScore, WorkLink.suffix(assignment, problem));
    }

    private Gradebook fill(Course course, List<Gradebook.Column> columns, String query, long id) {
        Map<String, Integer> places = new HashMap<>();
        columns.forEach(column -> places.put(column.id(), places.size()));
        List<Enrolled> students = enrolments.students(course);
        int atOnce = Math.max(1, SCORES_AT_ONCE / Math.max(1, columns.size()));
        List<Gradebook.Line> lines = new ArrayList<>();
        for (int from = 0; from < students.size(); from += atOnce) {
            Map<Long, double[]> scores = new HashMap<>();
            for (Enrolled student : students.subList(from, Math.min(students.size(), from + atOnce))) {
                double[] own = new double[columns.size()];
                Arrays.fill(own, Double.NaN);
                scores.put(student.person().id(), own);
                lines.add(Gradebook.Line.of(student, columns, own));
            }
            for (Score score : read(query, id, scores.keySet())) {
                Integer place = places.get(score.column());
                if (place != null) {
                    requireNonNull(scores.get(score.accountId()))[place] = score.points();
                }
            }
        }
        return new Gradebook(columns, lines);
    }

    private List<Score> read(String query, long id, Set<Long> accountIds) {
        return sql.list(
                "select * from (" + query + ") scores where account_id = any(?)",
                row -> new Score(row.id("account_id"), row.text("key"), row.number("score")),
                id,
                accountIds.stream().mapToLong(Long::longValue).toArray());
    }
}
