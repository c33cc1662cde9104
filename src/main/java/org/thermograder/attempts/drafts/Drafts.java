package org.thermograder.attempts.drafts;

import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thermograder.attempts.work.OpenProblem;
import org.thermograder.attempts.work.Work;
import org.thermograder.database.Json;
import org.thermograder.database.Row;
import org.thermograder.database.Sql;
import org.thermograder.web.Inputs;

/** Stores answers that are typed but not submitted. They are never graded. */
@Singleton
public class Drafts {
    private static final int MAX_LENGTH = 500_000;

    /** Release 0.1.0 stored only a draft's time, which tells its version and the attempts before it. */
    private static final String SELECT = """
            select d.answers, d.details, d.revision,
                coalesce(d.version_id, (
                    select max(v.id) from assignment_version v
                    where v.assignment_id = w.assignment_id and v.id <= w.version_id and v.published_at <= d.saved_at
                ), w.version_id) as version_id,
                coalesce(d.attempts, w.attempts) as attempts,
                d.attempts is null and d.saved_at < w.last_at as superseded
            from draft d join work w on w.id = d.work_id where d.work_id = ?""";

    /** @param sender with {@code sequence}, the last {@link DraftChanges} that were merged */
    record Details(
            @Nullable String sheet, List<String> unsubmitted, List<SetAside> aside, String sender, long sequence) {}

    /**
     * @param attempts how many had been made when it was saved
     * @param details null if release 0.1.0 saved it
     * @param superseded whether release 0.1.0 had already put a later attempt in its place
     */
    record Stored(
            long versionId,
            int attempts,
            Map<String, String> answers,
            @Nullable Details details,
            int revision,
            boolean superseded) {}

    /** Everything that is kept of a draft, as its student may be given it. */
    public record Contents(
            Map<String, String> answers, @Nullable String sheet, List<SetAside> aside) {}

    private final Sql sql;

    Drafts(Sql sql) {
        this.sql = sql;
    }

    Optional<Stored> of(Work work) {
        return sql.one(SELECT, Drafts::read, work.id());
    }

    public Optional<Contents> contentsOf(Work work) {
        return of(work).map(stored -> stored.details() == null
                ? new Contents(stored.answers(), null, List.of())
                : new Contents(
                        stored.answers(),
                        stored.details().sheet(),
                        stored.details().aside()));
    }

    /** False, with nothing written, if the draft is no longer {@code read}. */
    boolean replace(OpenProblem open, @Nullable Stored read, Map<String, String> answers, Details details) {
        String answersJson = Json.write(answers);
        String detailsJson = Json.write(details);
        Inputs.limited("answers", "The draft, with what is set aside,", answersJson + detailsJson, MAX_LENGTH);
        return 0
                < sql.update(
                        """
                        insert into draft (work_id, answers, details, version_id, attempts, saved_at)
                        select id, ?::json, ?::json, ?, ?, ? from work where id = ?
                        on conflict (work_id) do update set answers = excluded.answers, details = excluded.details,
                            version_id = excluded.version_id, attempts = greatest(draft.attempts, excluded.attempts),
                            saved_at = excluded.saved_at, revision = draft.revision + 1
                        where draft.revision = ?""",
                        answersJson,
                        detailsJson,
                        open.versionId(),
                        open.work().standing().attempts(),
                        open.now(),
                        open.work().id(),
                        read == null ? -1 : read.revision());
    }

    private static Stored read(Row row) throws SQLException {
        String details = row.textOrNull("details");
        return new Stored(
                row.id("version_id"),
                row.count("attempts"),
                Json.read(row.text("answers"), Json.TEXTS),
                details == null ? null : Json.read(details, Details.class),
                row.count("revision"),
                row.flag("superseded"));
    }
}
