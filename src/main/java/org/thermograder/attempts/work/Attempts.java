package org.thermograder.attempts.work;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.type.TypeReference;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;
import org.thermograder.assignment.Givens;
import org.thermograder.assignment.tasks.Task;
import org.thermograder.database.Json;
import org.thermograder.database.Row;
import org.thermograder.database.SharedStatement;
import org.thermograder.database.Sql;
import org.thermograder.grading.Grade;
import org.thermograder.web.Refusal;

/** The stored attempts. They are only added to, or renumbered when work is carried to a new id. */
@Singleton
public class Attempts {
    /** One attempt with its grade can hold a few hundred bytes or over a megabyte, so reads are bounded by size. */
    static final long BYTES_AT_ONCE = 2_000_000;

    private static final TypeReference<Map<String, Integer>> COUNTS = new TypeReference<>() {};
    private static final String SELECT = """
            select a.*, g.id is not null as judged, g.result from attempt a
            left join lateral (select id, result from grade where attempt_id = a.id order by id desc limit 1) g on true
            """;

    /**
     * A range of attempts, in the order that the first blank gives: the first one, and as many more as fit. The
     * sub-selects hide the values from the planner, which on a large table would otherwise plan each call afresh.
     */
    private static final String RANGE = """
            select * from (
                select *, row_number() over so_far as place,
                    sum(octet_length(submission::text) + coalesce(octet_length(result::text), 0)) over so_far as bytes
                from (%2$s where a.work_id = (select ?) and a.number > (select ?) and a.number <= (select ?)) wanted
                window so_far as (order by number %1$s)
            ) sized where place = 1 or bytes <= %3$d order by number %1$s""";

    private static final String OLDEST_FIRST = String.format(Locale.ROOT, RANGE, "asc", SELECT, BYTES_AT_ONCE);
    private static final String NEWEST_FIRST = String.format(Locale.ROOT, RANGE, "desc", SELECT, BYTES_AT_ONCE);

    private static final String APPEND_VALUES =
            "work_id bigint, revision integer, number integer, used integer, earned float8, tasks json,"
                    + " fingerprint text, submitted_at timestamptz, account_id bigint, per_minute integer, version_id bigint, givens json, submission json,"
                    + " idempotency_key text, judged boolean, result json, old_score float8, misses json";

    /** The blank is for how to treat a row that is locked. */
    private static final String APPEND = """
            , held as (select id from work where id = any(array(select work_id from request)) for no key update %s),
            paced as materialized (
                select r.*, (select min(burst_ends_at) from work where account_id = r.account_id and burst_ends_at > now()
                             having sum(burst) >= r.per_minute) as too_fast_until
                from request r
            ), w as (
                update work w set revision = w.revision + 1, attempts = r.number, used = r.used, earned = r.earned,
                    tasks = r.tasks, last_fingerprint = r.fingerprint, last_at = r.submitted_at,
                    burst = case when burst_ends_at > now() then burst + 1 else 1 end,
                    burst_ends_at = case when burst_ends_at > now() then burst_ends_at else now() + interval '1 minute' end
                from paced r
                where w.id = any(array(select id from held)) and w.id = r.work_id and w.revision = r.revision
                  and r.too_fast_until is null
                returning r.*, w.score
            ), a as (
                insert into attempt (work_id, number, version_id, givens, submission, idempotency_key, submitted_at, misses)
                select work_id, number, version_id, givens, submission, idempotency_key, submitted_at, misses from w
                returning id, work_id
            ), g as (
                insert into grade (attempt_id, version_id, result, graded_at)
                select a.id, version_id, result, now() from a join w using (work_id) where judged
            ), c as (
                insert into score_change (work_id, old_score, new_score, cause, actor_id, changed_at)
                select work_id, old_score, score, 'ATTEMPT', account_id, submitted_at from w
                where score is distinct from old_score
            )
            select r.n, a.id, r.too_fast_until, r.work_id = any(array(select id from held)) as held
            from paced r left join (a join w using (work_id)) on w.n = r.n""";

    /** What became of an attempt. Nothing is written unless it is stored. */
    public sealed interface Appended {
        record Stored(Attempt attempt) implements Appended {}

        /** The work has changed since it was read, or is being rescored. */
        record Stale() implements Appended {}

        record TooFast(int perMinute, Instant until) implements Appended {}
    }

    private record Tried(Appended outcome, boolean wasLocked) {}

    private final Sql sql;
    private final Rescoring rescoring;
    private final SharedStatement appendIfFree;
    private final SharedStatement appendWhenFree;
    private final int perMinute;

    Attempts(Sql sql, Rescoring rescoring, @ConfigProperty(name = "thermograder.submits-per-minute") int perMinute) {
        this.sql = sql;
        this.rescoring = rescoring;
        this.appendIfFree = new SharedStatement(sql, APPEND_VALUES, APPEND.formatted("skip locked"));
        this.appendWhenFree = new SharedStatement(sql, APPEND_VALUES, APPEND.formatted(""));
        this.perMinute = perMinute == 0 ? Integer.MAX_VALUE : perMinute;
    }

    /** Up to {@code most} attempts after the one numbered {@code after}, oldest first; fewer if they are large. */
    public List<Attempt> after(Work work, int after, int most) {
        int start = Math.max(0, after);
        return sql.list(OLDEST_FIRST, Attempts::read, work.id(), start, (long) start + most);
    }

    /** Up to {@code most} attempts, newest first; fewer if they are large. */
    public List<Attempt> newest(Work work, int most) {
        int made = work.standing().attempts();
        return sql.list(NEWEST_FIRST, Attempts::read, work.id(), made - most, made);
    }

    /** Every attempt of these works, oldest first, by the id of the work. */
    Map<Long, List<Attempt>> of(List<Work> works) {
        long[] ids = works.stream().mapToLong(Work::id).toArray();
        return sql
                .list(SELECT + "where a.work_id = any(?) order by a.work_id, a.number", Attempts::read, (Object) ids)
                .stream()
                .collect(Collectors.groupingBy(Attempt::workId));
    }

    public Attempt get(Work work, long id) {
        return sql.one(SELECT + "where a.work_id = ? and a.id = ?", Attempts::read, work.id(), id)
                .orElseThrow(() -> Refusal.notFound("There is no such attempt."));
    }

    public Optional<Attempt> last(Work work) {
        return newest(work, 1).stream().findFirst();
    }

    public Optional<Attempt> withKey(Work work, String idempotencyKey) {
        return sql.one(
                SELECT + "where a.work_id = ? and a.idempotency_key = ?", Attempts::read, work.id(), idempotencyKey);
    }

    /**
     * Commits an attempt, its grade, the new standing and the audit record in one statement. The same statement holds
     * the student to the rate limit, since a statement of its own would be a fifth of a submission's cost.
     */
    public Appended append(OpenProblem open, Attempt attempt, @Nullable String idempotencyKey) {
        Work work = open.work();
        AttemptSummary after = work.standing()
                .plus(attempt, open.terms(), Worth.of(open.variant().problem()));
        Map<String, Integer> misses = missesUpTo(attempt, open, after);
        Grade grade = attempt.grade();
        @Nullable
        Object[] values = Sql.parameters(
                work.id(),
                work.revision(),
                attempt.number(),
                after.used(),
                after.earned(),
                Json.write(after.tasks()),
                attempt.submission().fingerprint(attempt.versionId()),
                attempt.submittedAt(),
                work.accountId(),
                perMinute,
                attempt.versionId(),
                Json.write(attempt.givens()),
                Json.write(attempt.submission()),
                idempotencyKey,
                attempt.status() != Attempt.Status.QUEUED,
                grade == null ? null : Json.write(grade),
                work.score(),
                Json.write(misses));
        Sql.Mapper<Tried> read = row -> {
            Instant until = row.instantOrNull("too_fast_until");
            if (until != null) {
                return new Tried(new Appended.TooFast(perMinute, until), false);
            }
            long id = row.id("id");
            return new Tried(
                    id == 0 ? new Appended.Stale() : new Appended.Stored(attempt.stored(id, misses)),
                    !row.flag("held"));
        };
        Tried first = appendIfFree.one(read, values).orElseThrow();
        // A locked row is waited for alone, so that it holds up no one else.
        return first.wasLocked() && !rescoring.isUnderWay(open.assignment())
                ? appendWhenFree.alone(read, values).orElseThrow().outcome()
                : first.outcome();
    }

    /** A program is stored before it is graded, and so may those before it be. Every one counts as a miss. */
    private static Map<String, Integer> missesUpTo(Attempt attempt, OpenProblem open, AttemptSummary after) {
        return attempt.status() == Attempt.Status.QUEUED
                ? open.variant().problem().tasks().stream().collect(Collectors.toMap(Task::name, task -> after.used()))
                : after.misses();
    }

    /** Adds the grade that each attempt now carries. {@code Scores} must follow, in the same transaction. */
    public void addGrades(List<Attempt> regraded, long versionId) {
        sql.batch(
                "insert into grade (attempt_id, version_id, result, graded_at) values (?, ?, ?::json, now())",
                regraded,
                attempt -> Sql.parameters(attempt.id(), versionId, Json.write(requireNonNull(attempt.grade()))));
    }

    /** Ends a queued attempt, as failed if there is no grade, unless it has been graded already. */
    public void addFirstGrade(Attempt attempt, @Nullable Grade grade) {
        sql.update("""
                insert into grade (attempt_id, version_id, result, graded_at)
                select ?, ?, ?::json, now() where not exists (select from grade where attempt_id = ?)""", attempt.id(), attempt.versionId(), grade == null ? null : Json.write(grade), attempt.id());
    }

    private static Attempt read(Row row) throws SQLException {
        String result = row.textOrNull("result");
        Attempt.Status ungraded = row.flag("judged") ? Attempt.Status.FAILED : Attempt.Status.QUEUED;
        return new Attempt(
                row.id("id"),
                row.id("work_id"),
                row.count("number"),
                row.id("version_id"),
                Json.read(row.text("givens"), Givens.class),
                Json.read(row.text("submission"), Submission.class),
                row.instant("submitted_at"),
                result == null ? ungraded : Attempt.Status.GRADED,
                result == null ? null : Json.read(result, Grade.class),
                Json.read(requireNonNullElse(row.textOrNull("misses"), "{}"), COUNTS));
    }
}
