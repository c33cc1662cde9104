package org.thermograder.attempts.work;

import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.thermograder.courses.rules.Published;
import org.thermograder.database.Sql;
import org.thermograder.web.Refusal;

/**
 * A regrade or a change of rules locks an assignment and its work, for seconds in a large class. Requests wait that out
 * here: were they to wait in the database, a few of them would hold every connection.
 */
@Singleton
class Rescoring {
    private static final Duration POLL = Duration.ofMillis(25);

    private final AtomicInteger waiting = new AtomicInteger();
    private final Sql sql;

    Rescoring(Sql sql, MeterRegistry metrics) {
        metrics.gauge("thermograder.requests.awaiting.rescoring", waiting);
        this.sql = sql;
    }

    boolean isUnderWay(Published assignment) {
        return sql.one("""
                select from assignment a
                where id = ? and not exists (select from assignment where id = a.id for share skip locked)""", row -> true, assignment.id()).isPresent();
    }

    /** Never in a transaction: the database cannot see this wait, and so could not break a deadlock. */
    void awaitEnd(Published assignment) {
        if (!isUnderWay(assignment)) {
            return;
        }
        waiting.incrementAndGet();
        try {
            do {
                Thread.sleep(POLL.toMillis());
            } while (isUnderWay(assignment));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Refusal.tryLater(
                    503, "busy", "The server is stopping. Try again in a moment.", Duration.ofSeconds(10));
        } finally {
            waiting.decrementAndGet();
        }
    }
}
