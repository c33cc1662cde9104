package org.thermograder.lti.scores;

import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A student's total on one assignment.
 *
 * @param points null if they have none
 * @param submittedAt when they made the last attempt that changed it; null if it was set by hand alone
 */
record Score(
        @Nullable Double points, double maximum, @Nullable Instant submittedAt) {
    /** The specification asks for fractions of a second, which {@link Instant#toString} leaves out when they are 0. */
    private static final DateTimeFormatter TIME =
            new DateTimeFormatterBuilder().appendInstant(3).toFormatter(Locale.ROOT);

    /** Assignment and Grade Services 2.0, 3.4. Without points, it clears the platform's score. */
    Map<String, Object> message(String subject, Instant stamp, Score lastSent) {
        Map<String, Object> message = new LinkedHashMap<>();
        message.put("userId", subject);
        message.put("timestamp", TIME.format(stamp));
        message.put("activityProgress", points == null ? "Initialized" : "Submitted");
        message.put("gradingProgress", points == null ? "NotReady" : "FullyGraded");
        message.put("scoreMaximum", maximum);
        if (points != null) {
            message.put("scoreGiven", points);
        }
        if (submittedAt != null) {
            message.put("submission", Map.of("submittedAt", TIME.format(submittedAt)));
        }
        // Canvas would otherwise count a regrade as another attempt, and call a score set by hand late.
        if (submittedAt == null || submittedAt.equals(lastSent.submittedAt())) {
            message.put("https://canvas.instructure.com/lti/submission", Map.of("new_submission", false));
        }
        return message;
    }
}
