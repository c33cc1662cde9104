package org.thermograder.gradebook;

import com.fasterxml.jackson.core.type.TypeReference;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.thermograder.assignment.Problem;
import org.thermograder.courses.Published;
import org.thermograder.courses.Versions;
import org.thermograder.database.Json;
import org.thermograder.database.Sql;
import org.thermograder.grading.mistakes.Mistakes;

/**
 * Finds the work in which a student has answered a task but not yet got it right. The database does the counting,
 * since a large class has millions of such tasks.
 */
@Singleton
class Struggles {
    private static final int TRIES_UNTIL_STUCK = 3;
    private static final TypeReference<List<String>> CODES = new TypeReference<>() {};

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
    record Stuck(int students, int works, int skipped, List<Struggle> shown) {
        public int end() {
            return skipped + shown.size();
        }

        public boolean hasMore() {
            return end() < works;
        }
    }

    /** The mistake that the most students have made in one assignment, in tasks that they have yet to solve. */
    record Commonest(Published assignment, MistakeTally.Ranked mistake) {}

    private record Found(long assignmentId, long accountId, String name, String problem, int tries, String codes) {}

    private final Versions versions;
    private final Sql sql;

    Struggles(Versions versions, Sql sql) {
        this.versions = versions;
        this.sql = sql;
    }

    /** Those with the most tries come first. */
    Stuck stuck(long courseId, List<Published> assignments, int skip, int most) {
        Stuck counts = sql.one(
                        UNSOLVED + """
                        select count(*) as students, coalesce(sum(works), 0) as works
                        from (select count(*) as works from unsolved where tries >= ? group by account_id) each_student""",
                        row -> new Stuck(row.count("students"), row.count("works"), 0, List.of()),
                        courseId,
                        ids(assignments),
                        TRIES_UNTIL_STUCK)
                .orElseThrow();
        int skipped = skip < counts.works() ? Math.max(0, skip) : 0;
        List<Found> found = counts.works() == 0
                ? List.of()
                : sql.list(
                        UNSOLVED + """
                        select assignment_id, account_id, name, problem, tries, array_to_json(codes) as codes
                        from (select u.*, s.name from unsolved u join account s on s.id = u.account_id
                              where tries >= ? order by tries desc, s.name collate "C", u.id offset ? limit ?) shown
                        order by tries desc, name collate "C", id""",
                        row -> new Found(
                                row.id("assignment_id"),
                                row.id("account_id"),
                                row.text("name"),
                                row.text("problem"),
                                row.count("tries"),
                                row.text("codes")),
                        courseId,
                        ids(assignments),
                        TRIES_UNTIL_STUCK,
                        skipped,
                        most);
        return new Stuck(
                counts.students(),
                counts.works(),
                skipped,
                found.stream().map(one -> struggle(one, assignments)).toList());
    }

    /** Of equals, the one in the earliest of these assignments. */
    Optional<Commonest> commonest(long courseId, List<Published> assignments) {
        return assignments.stream()
                .flatMap(assignment -> commonest(courseId, assignment).stream())
                .reduce((best, next) ->
                        next.mistake().students() > best.mistake().students() ? next : best);
    }

    private Optional<Commonest> commonest(long courseId, Published assignment) {
        return sql.one(
                UNSOLVED + """
                select code, count(*) as students from (select distinct account_id, unnest(codes) as code from unsolved) made
                group by code order by students desc, code limit 1""",
                row -> new Commonest(
                        assignment, new MistakeTally.Ranked(Mistakes.title(row.text("code")), row.count("students"))),
                courseId,
                ids(List.of(assignment)));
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
                Json.read(found.codes(), CODES));
    }

    private static Object ids(List<Published> assignments) {
        return assignments.stream().mapToLong(Published::id).toArray();
    }
}
