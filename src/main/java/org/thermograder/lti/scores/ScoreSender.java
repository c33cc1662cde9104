package org.thermograder.lti.scores;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thermograder.attempts.scoring.Totals;
import org.thermograder.courses.rules.Assignments;
import org.thermograder.courses.rules.Policy;
import org.thermograder.courses.rules.Terms;
import org.thermograder.database.Sql;
import org.thermograder.lti.platforms.PlatformFailure;
import org.thermograder.lti.platforms.Platforms;
import org.thermograder.lti.platforms.Services;

/** Sends the outbox's due rows. No transaction or connection is held while a platform is being waited for. */
@Singleton
public class ScoreSender {
    private static final Duration FIRST_RETRY = Duration.ofSeconds(5);
    private static final Duration LONGEST_RETRY = Duration.ofHours(1);
    private static final Duration OUTAGE_PAUSE = Duration.ofSeconds(15);

    /** About a day. A refusal can end by itself, as when a Canvas assignment is published. */
    private static final int TRIES_WHEN_REFUSED = 32;

    private record Current(Score score, Terms terms) {}

    private final Outbox outbox;
    private final Platforms platforms;
    private final Services services;
    private final Assignments assignments;
    private final Totals totals;
    private final Sql sql;
    private final Clock clock;

    ScoreSender(
            Outbox outbox,
            Platforms platforms,
            Services services,
            Assignments assignments,
            Totals totals,
            Sql sql,
            Clock clock) {
        this.outbox = outbox;
        this.platforms = platforms;
        this.services = services;
        this.assignments = assignments;
        this.totals = totals;
        this.sql = sql;
        this.clock = clock;
    }

    /** False if no row was due. */
    boolean sendNext() {
        Optional<Outbox.Entry> entry = outbox.lease();
        entry.ifPresent(
                leased -> current(leased).ifPresent(current -> settle(leased, current.score(), current.terms())));
        return entry.isPresent();
    }

    private void settle(Outbox.Entry entry, Score score, Terms terms) {
        if (score.points() == null && !entry.everPosted()) {
            outbox.release(entry, Outbox.State.NO_SCORE, null, "");
        } else if (entry.confirmed() && score.equals(entry.sent())) {
            outbox.release(entry, Outbox.State.SENT, null, "");
        } else if (terms.feedback(clock.instant()) == Policy.Feedback.NONE) {
            outbox.release(entry, Outbox.State.HELD, releaseTime(terms), "");
        } else {
            outbox.stamp(entry).ifPresent(stamp -> send(entry, score, stamp));
        }
    }

    private void send(Outbox.Entry entry, Score score, Instant stamp) {
        try {
            services.postScore(
                    platforms.get(entry.platformId()),
                    entry.deployment(),
                    entry.lineItemUrl(),
                    score.message(entry.subject(), stamp, entry.sent()));
            outbox.confirm(entry, score);
            outbox.release(entry, Outbox.State.SENT, null, "");
        } catch (PlatformFailure e) {
            boolean givesUp = e.isRefusal() && entry.failures() + 1 >= TRIES_WHEN_REFUSED;
            outbox.release(
                    entry,
                    Outbox.State.FAILED,
                    givesUp ? null : clock.instant().plus(retryAfter(entry.failures())),
                    e.getMessage());
            if (e.isOutage()) {
                outbox.postpone(entry.platformId(), OUTAGE_PAUSE);
            }
        }
    }

    public static Duration retryAfter(int earlierFailures) {
        Duration doubled = FIRST_RETRY.multipliedBy(1L << Math.min(earlierFailures, 20));
        return doubled.compareTo(LONGEST_RETRY) < 0 ? doubled : LONGEST_RETRY;
    }

    /** Null if only a change of the rules can show the score. */
    private static @Nullable Instant releaseTime(Terms terms) {
        Instant release = terms.policy().release();
        Instant closes = terms.closes();
        if (release == null || closes == null) {
            return null;
        }
        return (closes.isAfter(release) ? closes : release).plusSeconds(1);
    }

    private Optional<Current> current(Outbox.Entry entry) {
        return assignments
                .ofStudent(entry.assignmentId(), entry.accountId())
                .map(assigned -> new Current(
                        new Score(
                                totals.of(assigned.assignment(), entry.accountId())
                                        .orElse(null),
                                assigned.assignment().maxScore(),
                                submittedAt(entry).orElse(null)),
                        assigned.terms()));
    }

    /** A late attempt that changed nothing does not make the score late. */
    private Optional<Instant> submittedAt(Outbox.Entry entry) {
        return sql.one("""
    select t.submitted_at from work w join attempt t on t.work_id = w.id
    where w.assignment_id = ? and w.account_id = ? and (t.number = 1
        or t.submitted_at <= (select max(changed_at) from score_change where work_id = w.id and cause = 'ATTEMPT'))
    order by t.submitted_at desc limit 1""", row -> row.instant("submitted_at"), entry.assignmentId(), entry.accountId());
    }
}
