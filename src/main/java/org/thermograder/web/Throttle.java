package org.thermograder.web;

import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.thermograder.database.Row;
import org.thermograder.database.Secrets;
import org.thermograder.database.Sql;

/** Counts events in fixed windows of time. The counts are in PostgreSQL, so they hold across servers. */
@Singleton
public class Throttle {
    /** At most {@code events} in each {@code window}; {@code message} says so to whoever goes past it. */
    public record Limit(String name, int events, Duration window, String message) {}

    private record Count(int events, Instant endsAt) {}

    private final Sql sql;
    private final Clock clock;

    Throttle(Sql sql, Clock clock) {
        this.sql = sql;
        this.clock = clock;
    }

    /** Counts one event, and refuses it if it is past the limit. */
    public void count(Limit limit, Object who) {
        Instant now = clock.instant();
        sql.one("""
                        insert into throttle as t (key, events, ends_at) values (?, 1, ?)
                        on conflict (key) do update set
                            events = case when t.ends_at > ? then t.events + 1 else 1 end,
                            ends_at = case when t.ends_at > ? then t.ends_at else excluded.ends_at end
                        returning events, ends_at""", Throttle::read, key(limit, who), now.plus(limit.window()), now, now)
                .filter(count -> count.events() > limit.events())
                .ifPresent(count -> refuse(limit, count));
    }

    /** Refuses if the limit has been reached, without counting. */
    public void check(Limit limit, Object who) {
        sql.one(
                        "select events, ends_at from throttle where key = ? and ends_at > ? and events >= ?",
                        Throttle::read,
                        key(limit, who),
                        clock.instant(),
                        limit.events())
                .ifPresent(count -> refuse(limit, count));
    }

    /** Starts the count again, and clears away the windows that have ended. */
    public void forget(Limit limit, Object who) {
        sql.update(
                "delete from throttle where key in"
                        + " (select key from throttle where key = ? or ends_at < ? for update skip locked)",
                key(limit, who),
                clock.instant());
    }

    private static String key(Limit limit, Object who) {
        return limit.name() + ":" + Secrets.sha256(who.toString());
    }

    private static Count read(Row row) throws SQLException {
        return new Count(row.count("events"), row.instant("ends_at"));
    }

    private void refuse(Limit limit, Count count) {
        throw refusal(limit.message(), count.endsAt());
    }

    /** The 429 for a limit that holds until some moment. */
    public Refusal refusal(String message, Instant until) {
        Duration wait = Duration.between(clock.instant(), until).plusSeconds(1);
        return Refusal.tryLater(
                429, "too-many-requests", message + " Try again in " + wait.toSeconds() + " seconds.", wait);
    }
}
