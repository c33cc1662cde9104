package org.thermograder.attempts.work;

import jakarta.inject.Singleton;
import java.time.Duration;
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

    private final Sql sql;

    Rescoring(Sql sql) {
        this.sql = sql;
    }

    boolean isUnderWay(Published assignment) {
        return sql.one("""
                select from assignment a
                where id = ? and not exists (select from assignment where id = a.id for share skip locked)""", row -> true, assignment.id()).isPresent();
    }

    /** Never in a transaction: the database cannot see this wait, and so could not break a deadlock. */
    void awaitEnd(Published assignment) {
        try {
            while (isUnderWay(assignment)) {
                Thread.sleep(POLL.toMillis());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Refusal.tryLater(
                    503, "busy", "The server is stopping. Try again in a moment.", Duration.ofSeconds(10));
        }
    }
}
