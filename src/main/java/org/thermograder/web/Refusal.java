package org.thermograder.web;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;

/** A request that we will not carry out, with the reason in words for the person who made it. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final String code;
    private final transient Map<String, Object> details;
    private final long retryAfterSeconds;

    private Refusal(int status, String code, String message, Map<String, Object> details, long retryAfterSeconds) {
        super(message, null, false, false);
        this.status = status;
        this.code = code;
        this.details = details;
        this.retryAfterSeconds = retryAfterSeconds;
    }

    /** {@code code} is stable, for programs; {@code message} is for people. */
    public static Refusal of(int status, String code, String message) {
        return new Refusal(status, code, message, Map.of(), 0);
    }

    public static Refusal forbidden(String message) {
        return of(403, "forbidden", message);
    }

    public static Refusal notFound(String message) {
        return of(404, "not-found", message);
    }

    public static Refusal conflict(String code, String message) {
        return of(409, code, message);
    }

    public static Refusal invalid(String message) {
        return of(422, "invalid", message);
    }

    /** A page shows the message beside the input called {@code field}. */
    public static Refusal invalid(String field, String message) {
        return invalid(message).with("errors", Map.of(field, message));
    }

    public static Refusal tryLater(int status, String code, String message, Duration wait) {
        return new Refusal(status, code, message, Map.of(), Math.max(1, wait.toSeconds()));
    }

    /**
     * Adds a member to the problem document. Pages know two: {@code errors}, a message for each input by its name,
     * and {@code causes}, a list of sentences.
     */
    public Refusal with(String name, Object value) {
        Map<String, Object> more = new LinkedHashMap<>(details);
        more.put(name, value);
        return new Refusal(status, code, getMessage(), more, retryAfterSeconds);
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }

    public int status() {
        return status;
    }

    public String code() {
        return code;
    }

    public Map<String, Object> details() {
        return details;
    }

    public long retryAfterSeconds() {
        return retryAfterSeconds;
    }
}
