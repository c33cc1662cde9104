package org.thermograder.accounts.mail;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jboss.logging.MDC;
import org.jspecify.annotations.Nullable;
import org.thermograder.accounts.Person;
import org.thermograder.database.Row;
import org.thermograder.database.Secrets;
import org.thermograder.database.Sql;

/** The mails with password links: those still to send, which any server may take up, and what became of the rest. */
@Singleton
public class MailQueue {
    private static final String LINK_WORKS =
            "exists (select from token where hash = m.link_hash and expires_at > now())";
    private static final String SELECT = """
            select a.id, a.email, a.name, a.role, m.failure, m.sent_at,
                case when m.state = 'SENDING' then 'WAITING' when m.state = 'SENT' and not %s then 'SPENT' else m.state end as state
            from link_mail m join account a on a.id = m.account_id
            """.formatted(LINK_WORKS);
    private static final String POSTPONE = """
            update link_mail set failure = ?, due_at = now() + interval '1 minute',
                state = case when requested_at > now() - interval '1 hour' then 'WAITING' else 'FAILED' end
            """;
    private static final String FAIL = "update link_mail set failure = ?, state = 'FAILED' ";

    /** {@code courseId} is null unless it is a course's invitation. {@code reason} is the mail's first sentence. */
    public record Letter(@Nullable Long courseId, String subject, String reason) {}

    record Taken(long id, Person person, String subject, String reason, String request) {}

    private final Sql sql;

    MailQueue(Sql sql) {
        this.sql = sql;
    }

    public List<LinkMail> ofCourse(long courseId) {
        return sql.list(SELECT + "where m.course_id = ?", MailQueue::read, courseId);
    }

    public Optional<LinkMail> of(long courseId, Person person) {
        return sql.one(SELECT + "where m.course_id = ? and a.id = ?", MailQueue::read, courseId, person.id());
    }

    /** The administrators' links, and those that people asked for themselves. */
    public List<LinkMail> latestOfNoCourse(int limit) {
        return sql.list(
                SELECT + "where m.course_id is null order by m.requested_at desc limit ?", MailQueue::read, limit);
    }

    /** Passes over those whose mail is on its way, and, unless {@code again}, those who hold a link that works. */
    int add(List<Person> people, Letter letter, boolean again) {
        return sql.update(
                """
                insert into link_mail as m (account_id, course_id, subject, reason, request)
                select id, ?, ?, ?, ? from account where id = any(?) order by id
                on conflict (account_id, course_id) do update set subject = excluded.subject, reason = excluded.reason,
                    request = excluded.request, requested_at = now(), state = 'WAITING', due_at = now(), tries = 0,
                    failure = '', sent_at = null
                where m.state = 'FAILED' or m.state = 'SENT' and (? or not %s)""".formatted(LINK_WORKS),
                letter.courseId(),
                letter.subject(),
                letter.reason(),
                String.valueOf(requireNonNullElse(MDC.get("request"), "")),
                people.stream().mapToLong(Person::id).toArray(),
                again);
    }

    /** No other server takes it until the lease ends. Someone who waits for a reset goes before a whole class. */
    Optional<Taken> take(Duration lease) {
        return sql.one(
                """
                update link_mail m set state = 'SENDING', tries = tries + 1, due_at = now() + ? * interval '1 second'
                from account a
                where a.id = m.account_id and m.id = (
                    select id from link_mail where state in ('WAITING', 'SENDING') and due_at <= now()
                    order by course_id is not null, tries, id limit 1 for update skip locked)
                returning m.id as mail_id, m.subject, m.reason, m.request, a.id, a.email, a.name, a.role""",
                row -> new Taken(
                        row.id("mail_id"),
                        Person.read(row),
                        row.text("subject"),
                        row.text("reason"),
                        row.text("request")),
                lease.toSeconds());
    }

    void sent(Taken mail, String secret) {
        sql.update(
                "update link_mail set state = 'SENT', failure = '', sent_at = now(), link_hash = ? where id = ?",
                Secrets.sha256(secret),
                mail.id());
    }

    /** A "try later" is heeded for an hour. */
    void notSent(Taken mail, MailFailure failure) {
        sql.update(outcome(failure) + "where id = ?", failure.getMessage(), mail.id());
    }

    /** The same for all that are due, untried. Returns how many. */
    int noneSent(MailFailure failure) {
        String untried =
                failure.kind() == MailFailure.Kind.BROKEN ? "Sending stopped after failures with other mail. " : "";
        return sql.update(
                outcome(failure) + "where state = 'WAITING' and due_at <= now()",
                untried + failure.getMessage().replace(MailFailure.MAY_HAVE_ARRIVED, ""));
    }

    private static String outcome(MailFailure failure) {
        return failure.kind() == MailFailure.Kind.TRY_LATER ? POSTPONE : FAIL;
    }

    private static LinkMail read(Row row) throws SQLException {
        return new LinkMail(
                Person.read(row),
                LinkMail.State.valueOf(row.text("state")),
                row.text("failure"),
                row.instantOrNull("sent_at"));
    }
}
