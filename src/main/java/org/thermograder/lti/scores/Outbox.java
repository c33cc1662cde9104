package org.thermograder.lti.scores;

import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thermograder.accounts.Person;
import org.thermograder.courses.Course;
import org.thermograder.database.Row;
import org.thermograder.database.Sql;
import org.thermograder.lti.Context;

/** The scores that platforms should have, and which of them need looking at. Triggers report most changes. */
@Singleton
public class Outbox {
    /** Longer than a sender can take: two requests for a score and one for a token. */
    private static final Duration LEASE = Duration.ofMinutes(1);

    /** The longest that a transaction may run. */
    private static final Duration IN_FLIGHT = Duration.ofMinutes(10);

    enum State {
        WAITING,
        NO_SCORE,
        HELD,
        SENT,
        FAILED
    }

    /**
     * A row that one sender has to itself for a while.
     *
     * @param everPosted whether a message has left, even one that may not have arrived
     * @param confirmed whether the platform is known to hold {@code sent}
     */
    record Entry(
            long linkId,
            long accountId,
            long revision,
            int failures,
            boolean everPosted,
            boolean confirmed,
            Score sent,
            long platformId,
            String deployment,
            String lineItemUrl,
            String subject,
            long assignmentId) {}

    private final Sql sql;
    private final Clock clock;

    Outbox(Sql sql, Clock clock) {
        this.sql = sql;
        this.clock = clock;
    }

    /** Twice, since a transaction that is under way cannot see the link, and will not report its scores. */
    void noteNewLink(long assignmentId) {
        sql.update(
                "insert into lti_change (assignment_id, due_at) values (?, now()), (?, ?)",
                assignmentId,
                assignmentId,
                clock.instant().plus(IN_FLIGHT));
    }

    public void noteStudent(Context context, Person student) {
        sql.update(
                "insert into lti_change (assignment_id, account_id) select assignment_id, ? from lti_link where context_id = ?",
                student.id(),
                context.id());
    }

    /** Sends a column's scores again, or, with a {@code linkId} of 0, the course's that failed. */
    public int sendAgain(Course course, long linkId) {
        return sql.update("""
                update lti_score s set state = 'WAITING', due_at = now(), revision = revision + 1, failures = 0, confirmed = false
                from lti_context c where c.id = s.context_id and c.course_id = ? and s.state not in ('NO_SCORE', 'HELD')
                    and (s.link_id = ? or (? = 0 and s.state = 'FAILED'))""", course.id(), linkId, linkId);
    }

    /** Makes the rows that the reported changes bear on due. One statement, so that no change is lost half-way. */
    void collectChanges() {
        sql.update("""
                with changes as (delete from lti_change where due_at <= now() returning assignment_id, account_id)
                insert into lti_score as s (link_id, account_id, context_id)
                select distinct l.id, m.account_id, m.context_id from changes c
                join lti_link l on l.assignment_id = c.assignment_id
                join lti_member m on m.context_id = l.context_id and m.role = 'STUDENT'
                    and m.account_id = coalesce(c.account_id, m.account_id)
                join enrolment e on e.course_id = m.course_id and e.account_id = m.account_id and e.role = 'STUDENT'
                where exists (select from work w where w.assignment_id = c.assignment_id and w.account_id = m.account_id)
                order by 1, 2
                on conflict (link_id, account_id) do update set
                    state = case when s.state = 'FAILED' then s.state else 'WAITING' end,
                    due_at = now(), revision = s.revision + 1, failures = 0""");
    }

    /** The row that has been due longest. If its sender dies, another takes it when the lease ends. */
    Optional<Entry> lease() {
        return sql.one("""
                with next as (
                    select link_id, account_id from lti_score
                    where due_at <= now() and (leased_until is null or leased_until < now())
                    order by due_at limit 1 for update skip locked
                )
                update lti_score s set leased_until = now() + ? * interval '1 second'
                from next, lti_link l, lti_context c, lti_platform p, identity i
                where (s.link_id, s.account_id) = (next.link_id, next.account_id) and l.id = s.link_id
                    and c.id = l.context_id and p.id = c.platform_id and i.issuer = p.issuer and i.account_id = s.account_id
                returning s.*, c.platform_id, c.deployment, l.line_item_url, l.assignment_id, i.subject""", Outbox::read, LEASE.toSeconds());
    }

    /**
     * The timestamp for a message that is about to leave. Moodle compares whole seconds, so it is at least a second
     * after the last. Empty if the row has been deleted.
     */
    Optional<Instant> stamp(Entry entry) {
        return sql.one("""
                update lti_score set stamp = greatest(now(), stamp + interval '1 second'), confirmed = false
                where link_id = ? and account_id = ? returning stamp""", row -> row.instant("stamp"), entry.linkId(), entry.accountId());
    }

    void confirm(Entry entry, Score score) {
        sql.update("""
                update lti_score set confirmed = true, sent_score = ?, sent_maximum = ?, sent_submitted_at = ?, sent_at = now()
                where link_id = ? and account_id = ?""", score.points(), score.maximum(), score.submittedAt(), entry.linkId(), entry.accountId());
    }

    /** Ends the lease. A row that changed during it stays due. */
    void release(Entry entry, State state, @Nullable Instant dueAt, String failure) {
        sql.update(
                """
                update lti_score set leased_until = null, failure = ?, failures = ?,
                    state = case when revision = ? then ? else state end,
                    due_at = case when revision = ? then ?::timestamptz else due_at end
                where link_id = ? and account_id = ?""",
                failure,
                state == State.FAILED ? entry.failures() + 1 : 0,
                entry.revision(),
                state,
                entry.revision(),
                dueAt,
                entry.linkId(),
                entry.accountId());
    }

    /** So that a platform that is down costs one time-out and not one for each score, while other platforms wait. */
    void postpone(long platformId, Duration wait) {
        sql.update("""
                update lti_score s set due_at = now() + ? * interval '1 second' from lti_context c
                where c.id = s.context_id and c.platform_id = ? and s.due_at <= now()""", wait.toSeconds(), platformId);
    }

    private static Entry read(Row row) throws SQLException {
        return new Entry(
                row.id("link_id"),
                row.id("account_id"),
                row.id("revision"),
                row.count("failures"),
                row.instantOrNull("stamp") != null,
                row.flag("confirmed"),
                new Score(
                        row.numberOrNull("sent_score"),
                        row.number("sent_maximum"),
                        row.instantOrNull("sent_submitted_at")),
                row.id("platform_id"),
                row.text("deployment"),
                row.text("line_item_url"),
                row.text("subject"),
                row.id("assignment_id"));
    }
}
