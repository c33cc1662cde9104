package org.thermograder.courses.rules;

import java.sql.SQLException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.thermograder.courses.Course;
import org.thermograder.database.Row;
import org.thermograder.web.Refusal;

/** More time, more attempts or both, for one student on one assignment. */
public record Extension(@Nullable Instant due, int extraAttempts) {
    public static final Extension NONE = new Extension(null, 0);

    /** This extension with the parts that a grant names. A grant only gives, so one that would take something is refused. */
    public Extension with(@Nullable Instant newDue, @Nullable Integer newAttempts, Course course) {
        if (newDue != null && due != null && newDue.isBefore(due)) {
            throw Refusal.invalid(
                    "due",
                    "This student already has until " + course.when(due)
                            + ". To shorten that, press Change beside their name.");
        }
        if (newAttempts != null && newAttempts > 0 && newAttempts < extraAttempts) {
            throw Refusal.invalid(
                    "extraAttempts",
                    "This student already has " + extraAttempts
                            + " extra attempts. Enter how many they should have in all.");
        }
        return new Extension(
                newDue == null ? due : newDue, newAttempts == null || newAttempts == 0 ? extraAttempts : newAttempts);
    }

    /** Reads the columns of the extension table; all null gives {@link #NONE}. */
    static Extension read(Row row) throws SQLException {
        return new Extension(row.instantOrNull("due"), row.count("extra_attempts"));
    }
}
