package org.thermograder.attempts.work;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.thermograder.database.Sql;
import org.thermograder.web.Inputs;
import org.thermograder.web.Refusal;
import org.thermograder.web.Throttle;

/** Students' reports that a problem seems wrong. */
@Singleton
public class Flags {
    private static final int MAX_LENGTH = 2000;
    private static final Throttle.Limit RATE =
            new Throttle.Limit("flag", 10, Duration.ofHours(1), "You have sent several reports.");

    private final Sql sql;
    private final Throttle throttle;

    Flags(Sql sql, Throttle throttle) {
        this.sql = sql;
        this.throttle = throttle;
    }

    public void raise(OpenProblem open, @Nullable String typed) {
        String message = Inputs.limited(
                "message", "The report", requireNonNullElse(typed, "").strip(), MAX_LENGTH);
        if (message.isEmpty()) {
            throw Refusal.invalid("message", "Say what seems wrong.");
        }
        throttle.count(RATE, open.member().person().id());
        sql.update(
                "insert into flag (work_id, message, raised_at) values (?, ?, ?)",
                open.work().id(),
                message,
                open.now());
    }

    public void setResolved(long id, boolean resolved) {
        sql.update("update flag set resolved_at = case when ? then now() end where id = ?", resolved, id);
    }
}
