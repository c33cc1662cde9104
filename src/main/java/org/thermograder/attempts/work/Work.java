package org.thermograder.attempts.work;

import com.fasterxml.jackson.core.type.TypeReference;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thermograder.assignment.Givens;
import org.thermograder.database.Json;
import org.thermograder.database.Row;

/**
 * One person's work on one problem.
 *
 * @param versionId the version that was last shown
 * @param override a score set by hand, which stands whatever is earned
 */
public record Work(
        long id,
        long assignmentId,
        long accountId,
        String problem,
        long seed,
        Givens givens,
        long versionId,
        int revision,
        AttemptSummary standing,
        @Nullable Double override,
        @Nullable String lastFingerprint,
        @Nullable Instant lastAt) {

    private static final TypeReference<Map<String, AttemptSummary.TaskStanding>> TASKS = new TypeReference<>() {};

    public static Work read(Row row) throws SQLException {
        AttemptSummary standing = new AttemptSummary(
                row.count("attempts"),
                row.count("used"),
                row.numberOrNull("earned"),
                Json.read(row.text("tasks"), TASKS));
        return new Work(
                row.id("id"),
                row.id("assignment_id"),
                row.id("account_id"),
                row.text("problem"),
                row.id("seed"),
                Json.read(row.text("givens"), Givens.class),
                row.id("version_id"),
                row.count("revision"),
                standing,
                row.numberOrNull("override"),
                row.textOrNull("last_fingerprint"),
                row.instantOrNull("last_at"));
    }

    /** Null until something is graded or set by hand. */
    public @Nullable Double score() {
        return scoreWith(standing);
    }

    public @Nullable Double scoreWith(AttemptSummary other) {
        return override != null ? override : other.earned();
    }
}
