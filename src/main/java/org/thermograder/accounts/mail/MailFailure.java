package org.thermograder.accounts.mail;

import static java.util.Objects.requireNonNull;

import org.thermograder.web.Inputs;

/** A message that the mail server did not take, with the reason in words for whoever asked for it. */
final class MailFailure extends Exception {
    static final String MAY_HAVE_ARRIVED = " The message may have arrived even so.";

    private static final long serialVersionUID = 1L;
    private static final int MAX_LENGTH = 400;

    enum Kind {
        /** Of this address or this message. It says nothing about the next. */
        REFUSED,
        /** A reply in the 400s, as from a server that takes only so many messages a minute. */
        TRY_LATER,
        /** The conversation went wrong in a way that may be any message's. */
        BROKEN,
        /** There was no conversation to begin with. */
        UNREACHABLE
    }

    private final Kind kind;

    MailFailure(Kind kind, String reason) {
        super(oneLine(reason), null, false, false);
        this.kind = kind;
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }

    Kind kind() {
        return kind;
    }

    private static String oneLine(String reason) {
        String line = Inputs.tidy(reason);
        return line.length() > MAX_LENGTH ? line.substring(0, MAX_LENGTH) + "…" : line;
    }
}
