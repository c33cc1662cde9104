package org.thermograder.gradebook.statistics;

import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.thermograder.assignment.Problem;
import org.thermograder.courses.publishing.Versions;
import org.thermograder.courses.rules.Published;
import org.thermograder.database.Sql;
import org.thermograder.grading.mistakes.known.Mistakes;
import org.thermograder.reports.WorkLink;

/**
 * Finds the work in which a student has answered a task but not yet got it right. The database does the counting,
 * since a large class has millions of such tasks.
 */
@Singleton
public class Struggles {
    private static final int TRIES_UNTIL_STUCK = 3;

    /** A score set by hand settles the matter, so such work is left out. */
    private static final String UNSOLVED = """
            with unsolved as not materialized (
                select w.id, w.assignment_id, w.account_id, w.problem, unsolved_tries as tries, unsolved_mistakes as codes
                from work w join enrolment e on e.account_id = w.account_id
                where e.course_id = ? and e.role = 'STUDENT' and w.assignment_id = any(?) and w.override is null
            )
            """;

    /** {@code tries} is the most at any one unsolved task, and {@code codes} name the mistakes made in those tasks. */
    record Struggle(WorkLink work, int tries, List<String> codes) {
        public String mistakes() {
            return codes.stream().map(Mistakes::title).collect(Collectors.joining("; "));
        }
    }

    /**
     * Who has tried a task three times or more without solving it.
     *
     * @param works how many such pairs of a student and a problem there are
     * @param skipped how many of those come before the ones that are {@code shown}
     */
    public record Stuck(int students, int works, int skipped, List<Struggle> shown) {
        public int end() {
            return skipped + shown.size();
        }

        public boolean hasMore() {
            return end() < works;
        }
    }

    /** One student's unsolved work in one assignment. {@code codes} are parted by spaces, and may repeat. */
    record OfStudent(long accountId, int tries, int stuckWorks, String codes) {}

    private record Found(long assignmentId, long accountId, String name, String problem, int tries, String codes) {}

    private final Versions versions;
    private final Sql sql;

    Struggles(Versions versions, Sql sql) {
        this.versions = versions;
        this.sql = sql;
    }

    List<OfStudent> byStudent(Published assignment) {
        return sql.list(
                UNSOLVED + """
                select account_id, max(tries) as tries, count(*) filter (where tries >= ?) as stuck,
                       coalesce(string_agg(nullif(codes, ''), ' '), '') as codes
                from unsolved where tries > 0 group by account_id""",
                row -> new OfStudent(row.id("account_id"), row.count("tries"), row.count("stuck"), row.text("codes")),
                assignment.courseId(),
                ids(List.of(assignment)),
                TRIES_UNTIL_STUCK);
    }

    /** Those with the most tries come first. */
    Stuck stuck(Published assignment, int skip, int most) {
        List<OfStudent> students = byStudent(assignment).stream()
                .filter(student -> student.stuckWorks() > 0)
                .toList();
        int works = students.stream().mapToInt(OfStudent::stuckWorks).sum();
        int skipped = skip < works ? Math.max(0, skip) : 0;
        return new Stuck(students.size(), works, skipped, list(List.of(assignment), new long[0], skipped, most));
    }

    /** The first few of several assignments. They belong to the first few students, so no one else's work is read. */
    List<Struggle> mostStuck(List<Published> assignments, Map<Long, Integer> mostTriesByAccount, int most) {
        List<Long> first = sql.list(
                """
                select id from unnest(?::bigint[], ?::int[]) stuck (id, tries) join account using (id)
                order by tries desc, name collate "C", id limit ?""",
                row -> row.id("id"),
                mostTriesByAccount.keySet().stream().mapToLong(Long::longValue).toArray(),
                mostTriesByAccount.values().stream().mapToInt(Integer::intValue).toArray(),
                most);
        return list(assignments, first.stream().mapToLong(Long::longValue).toArray(), 0, most);
    }

    /** Of these students, or of all if none is given. */
    private List<Struggle> list(List<Published> assignments, long[] accountIds, int skip, int most) {
        String students = accountIds.length == 0 ? "cardinality(?::bigint[]) = 0" : "account_id = any(?)";
        List<Found> found = sql.list(
                UNSOLVED + String.format(Locale.ROOT, """
                select assignment_id, account_id, name, problem, tries, codes
                from unsolved u join account s on s.id = u.account_id
                where tries >= ? and %s
                order by tries desc, name collate "C", account_id, u.id offset ? limit ?""", students),
                row -> new Found(
                        row.id("assignment_id"),
                        row.id("account_id"),
                        row.text("name"),
                        row.text("problem"),
                        row.count("tries"),
                        row.text("codes")),
                assignments.get(0).courseId(),
                ids(assignments),
                TRIES_UNTIL_STUCK,
                accountIds,
                skip,
                most);
        return found.stream().map(one -> struggle(one, assignments)).toList();
    }

    static List<String> codes(String spaced) {
        return spaced.isEmpty()
                ? List.of()
                : Arrays.stream(spaced.split(" ", -1)).distinct().toList();
    }

    private Struggle struggle(Found found, List<Published> assignments) {
        Published assignment = assignments.stream()
                .filter(one -> one.id() == found.assignmentId())
                .findFirst()
                .orElseThrow();
        String title = versions.assignment(assignment.versionId())
                .problem(found.problem())
                .map(Problem::title)
                .orElse(found.problem());
        return new Struggle(
                new WorkLink(found.accountId(), found.name(), assignment, found.problem(), title),
                found.tries(),
                codes(found.codes()));
    }

    private static Object ids(List<Published> assignments) {
        return assignments.stream().mapToLong(Published::id).toArray();
    }
}
