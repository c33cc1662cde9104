package org.thermograder.lti.platforms;

import static java.util.Objects.requireNonNull;

/** A platform did not do what we asked. The message is for an instructor or an administrator. */
public final class PlatformFailure extends Exception {
    private static final long serialVersionUID = 1L;
    private static final int NO_REPLY = 0;

    private final int status;

    /** For a failure without an HTTP status. */
    public PlatformFailure(String message) {
        this(NO_REPLY, message);
    }

    PlatformFailure(int status, String message) {
        super(message, null, false, false);
        this.status = status;
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }

    boolean isUnauthorized() {
        return status == 401;
    }

    /** Whether any other request would now fare the same. */
    public boolean isOutage() {
        return status == NO_REPLY || status == 429 || status > 500;
    }

    /** Whether the platform understood the request and turned it down. */
    public boolean isRefusal() {
        return !isOutage() && status < 500;
    }
}
