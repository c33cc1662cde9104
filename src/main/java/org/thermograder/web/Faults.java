package org.thermograder.web;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import io.quarkus.logging.Log;
import io.vertx.core.http.HttpClosedException;
import jakarta.ws.rs.WebApplicationException;
import java.io.UncheckedIOException;
import java.nio.channels.ClosedChannelException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.thermograder.database.Trouble;

/** Puts any exception into words that are safe to send. */
public final class Faults {
    /** A fault can come after the commit, or cut off the news of it, so we cannot say that nothing was stored. */
    private static final String UNCERTAIN = " Your earlier work is safe, but we cannot tell whether this request took"
            + " effect. Try again in a moment: sending the same answers again does not use another attempt.";

    private Faults() {}

    public static Refusal explain(Throwable thrown) {
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            if (cause instanceof Refusal refusal) {
                return refusal;
            }
            if (cause instanceof JsonProcessingException json && !(thrown instanceof UncheckedIOException)) {
                return Refusal.of(400, "malformed", describe(json));
            }
            if (cause instanceof HttpClosedException || cause instanceof ClosedChannelException) {
                return Refusal.of(400, "malformed", "The connection closed before the request was complete.");
            }
            Refusal refusal = cause instanceof SQLException sql ? explainDatabase(sql) : null;
            if (refusal != null) {
                return refusal;
            }
        }
        if (thrown instanceof WebApplicationException web && web.getResponse().getStatus() < 500) {
            return explainStatus(web.getResponse().getStatus());
        }
        Log.error("A request failed", thrown);
        return Refusal.of(500, "system-fault", "Something went wrong on our side." + UNCERTAIN);
    }

    public static Refusal tooLarge() {
        return Refusal.of(
                413,
                "too-large",
                "This is too large. The limit is 8 MB for an upload, and 2 MB for anything else (512 kB without Content-Length).");
    }

    private static Refusal explainStatus(int status) {
        return switch (status) {
            case 413 -> tooLarge();
            case 404 -> Refusal.notFound("There is nothing at this address.");
            case 405 -> Refusal.of(status, "wrong-method", "This address does not take that HTTP method.");
            case 406 ->
                Refusal.of(status, "not-acceptable", "This address cannot reply in the type that Accept asks for.");
            case 415 -> Refusal.of(status, "wrong-content-type", "This address does not take that Content-Type.");
            default -> Refusal.of(status, "malformed", "A parameter or the body of the request is malformed.");
        };
    }

    /** The states are those of PostgreSQL's manual, "Error Codes". */
    private static @Nullable Refusal explainDatabase(SQLException fault) {
        String state = requireNonNullElse(fault.getSQLState(), "");
        if (state.equals("22021")) {
            return Refusal.invalid("The text holds a NUL character, so it is probably not plain text.");
        }
        if (state.equals("23505") || state.equals("40P01")) {
            return Refusal.conflict("concurrent-change", "Someone made a like change at the same moment. Try again.");
        }
        if (state.equals("23503")) {
            return Refusal.notFound("What this belongs to has just been deleted, so it was not stored.");
        }
        Optional<Trouble> trouble = Trouble.of(fault);
        if (trouble.isEmpty()) {
            return null;
        }
        Log.warnf("The database is unavailable: %s", fault.getMessage());
        return Refusal.tryLater(
                503, "database-unavailable", trouble.get().sentence() + UNCERTAIN, Duration.ofSeconds(5));
    }

    private static String describe(JsonProcessingException fault) {
        if (fault instanceof StreamConstraintsException || fault.getCause() instanceof StreamConstraintsException) {
            return "The JSON is too deep, or holds more than " + ApiJson.MAX_TOKENS + " names and values.";
        }
        if (fault instanceof UnrecognizedPropertyException unknown) {
            return "There is no field \"" + unknown.getPropertyName() + "\" here. The fields are "
                    + unknown.getKnownPropertyIds() + ".";
        }
        if (fault instanceof JsonMappingException mapping && !mapping.getPath().isEmpty()) {
            String path = mapping.getPath().stream()
                    .map(step -> requireNonNullElse(step.getFieldName(), String.valueOf(step.getIndex())))
                    .collect(Collectors.joining("."));
            return "The JSON value of \"" + path + "\" is malformed or of the wrong type.";
        }
        String line = fault.getLocation() == null
                ? ""
                : " (line " + fault.getLocation().getLineNr() + ")";
        return "The body is not a well-formed JSON object" + line + ".";
    }
}
