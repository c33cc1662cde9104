package org.thermograder.accounts.mail;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.thermograder.accounts.Person;

/**
 * What has become of the newest mail with a password link to someone.
 *
 * @param failure why it failed, or why it is still waiting; or ""
 */
public record LinkMail(
        Person person,
        State state,
        String failure,
        @Nullable Instant sentAt) {

    public enum State {
        WAITING,
        SENT,
        /** It was sent, but its link has been used, has expired or has been voided. */
        SPENT,
        FAILED
    }

    public boolean isWaiting() {
        return state == State.WAITING;
    }

    public boolean isFailed() {
        return state == State.FAILED;
    }
}
