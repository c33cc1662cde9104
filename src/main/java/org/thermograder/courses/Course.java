package org.thermograder.courses;

import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.thermograder.database.Row;
import org.thermograder.web.Inputs;
import org.thermograder.web.Refusal;

/** A course. Its dates are typed and shown in its own time zone. */
public record Course(long id, String title, ZoneId zone, String joinCode, boolean joinOpen) {
    private static final DateTimeFormatter SHOWN = DateTimeFormatter.ofPattern("EEE d MMM yyyy, HH:mm z", Locale.US);

    /** Reads the columns of the course table. */
    public static Course read(Row row) throws SQLException {
        return new Course(
                row.id("id"),
                row.text("title"),
                ZoneId.of(row.text("time_zone")),
                row.text("join_code"),
                row.flag("join_open"));
    }

    /** What the settings form can change. */
    public List<Object> settings() {
        return List.of(title, zone.getId(), joinOpen);
    }

    public String path() {
        return "/courses/" + id;
    }

    /** Such as "Fri 15 Jan 2027, 23:59 CST". */
    public String when(Instant time) {
        return SHOWN.format(time.atZone(zone));
    }

    /** The value of a datetime-local input. */
    public String inputValue(@Nullable Instant time) {
        return time == null
                ? ""
                : LocalDateTime.ofInstant(time, zone)
                        .truncatedTo(ChronoUnit.SECONDS)
                        .toString();
    }

    /**
     * Reads an ISO 8601 time, in the course's zone unless it has an offset; null if blank. Of an hour that the clocks
     * repeat, the later is taken, so that no one is late by either reading.
     */
    public @Nullable Instant parseTime(String field, @Nullable String text) {
        String typed = Inputs.tidy(text).replace(' ', 'T');
        if (typed.isEmpty()) {
            return null;
        }
        try {
            var parsed = DateTimeFormatter.ISO_DATE_TIME.parseBest(typed, ZonedDateTime::from, LocalDateTime::from);
            LocalDateTime local = LocalDateTime.from(parsed);
            if (local.getYear() < 1970 || local.getYear() > 9999) {
                throw Refusal.invalid(field, "The year of \"" + field + "\" must be from 1970 to 9999.");
            }
            if (parsed instanceof ZonedDateTime zoned) {
                return zoned.toInstant();
            }
            if (zone.getRules().getValidOffsets(local).isEmpty()) {
                throw Refusal.invalid(
                        field, "There is no " + local + " in " + zone + ": the clocks go forward over it.");
            }
            return local.atZone(zone).withLaterOffsetAtOverlap().toInstant();
        } catch (DateTimeParseException e) {
            throw Refusal.invalid(field, "\"" + field + "\" needs a date and a time, such as 2027-01-15T23:59.");
        }
    }
}
