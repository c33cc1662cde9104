package org.thermograder.authoring.drafts;

import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thermograder.authoring.text.DraftText;
import org.thermograder.authoring.text.YamlText;
import org.thermograder.courses.publishing.Versions;
import org.thermograder.courses.rules.Assignments;
import org.thermograder.courses.rules.Published;
import org.thermograder.database.Row;
import org.thermograder.database.Sql;
import org.thermograder.web.Inputs;
import org.thermograder.web.Refusal;

/** The published versions of assignments, and how a draft stands to them. */
@Singleton
public class History {
    private static final String SELECT = """
            select v.id, v.number, v.title, v.published_at, v.carries_fluids, a.slug, coalesce(p.name, 'Someone') as publisher,
                   exists (select from editor_version e where e.version_id = v.id) as from_editor
            from assignment_version v join assignment a on a.id = v.assignment_id
            left join account p on p.id = v.published_by
            """;

    public record Version(
            long id,
            String slug,
            int number,
            String title,
            String publisher,
            Instant publishedAt,
            boolean fromEditor,
            boolean carriesFluids) {}

    /**
     * Where a draft would be published.
     *
     * @param seen the newest version there that the draft's authors have seen
     * @param newest null if the course has no such assignment yet
     */
    public record Target(
            String slug, @Nullable Version seen, @Nullable Version newest) {
        /** The version that publishing would replace although no one has compared the draft with it. */
        public @Nullable Version unseen() {
            return newest == null || (seen != null && seen.id() == newest.id()) ? null : newest;
        }
    }

    private final Sql sql;
    private final Assignments assignments;
    private final DraftFluids fluids;
    private final Versions versions;

    History(Sql sql, Assignments assignments, DraftFluids fluids, Versions versions) {
        this.sql = sql;
        this.assignments = assignments;
        this.fluids = fluids;
        this.versions = versions;
    }

    /** The newest first. */
    public List<Version> of(Published assignment) {
        return sql.list(SELECT + "where a.id = ? order by v.number desc", History::read, assignment.id());
    }

    public Version get(Published assignment, int number) {
        return sql.one(SELECT + "where a.id = ? and v.number = ?", History::read, assignment.id(), number)
                .orElseThrow(() -> Refusal.notFound("This assignment has no such version."));
    }

    public Version newest(Published assignment) {
        return get(assignment, assignment.version());
    }

    public Optional<Version> base(Draft draft) {
        return sql.one(SELECT + "where v.id = ?", History::read, draft.baseVersionId());
    }

    public DraftText text(Version version) {
        return DraftText.of(versions.files(version.id()));
    }

    /** Whether the draft holds nothing but what is published as its base. */
    public boolean isUnchanged(Draft draft) {
        return base(draft)
                .filter(base -> text(base).equals(draft.text()) && !fluids.departsFrom(draft, base))
                .isPresent();
    }

    /** A draft goes where it came from, which need not be its id, unless the id has been changed. */
    public Target target(Draft draft) {
        String id = idOf(draft.text());
        Optional<Version> seen = base(draft)
                .filter(base -> id.isEmpty()
                        || base.slug().equals(id)
                        || idOf(text(base)).equals(id));
        String slug = seen.map(Version::slug).orElse(id);
        return new Target(
                slug,
                seen.orElse(null),
                assignments.find(draft.course(), slug).map(this::newest).orElse(null));
    }

    /** The numbers of the versions whose own fluids are not those of the version before. */
    public List<Integer> withOtherFluids(Published assignment) {
        return sql.list("""
                select v.number from assignment_version v
                join assignment_version earlier on earlier.assignment_id = v.assignment_id and earlier.number = v.number - 1
                where v.assignment_id = ? and not (v.fluids::jsonb @> earlier.fluids::jsonb and v.fluids::jsonb <@ earlier.fluids::jsonb)""", row -> row.count("number"), assignment.id());
    }

    void markFromEditor(long versionId) {
        sql.update("insert into editor_version values (?)", versionId);
    }

    private static String idOf(DraftText text) {
        return Inputs.tidy(YamlText.value(text.yaml(), "id").orElse(""));
    }

    private static Version read(Row row) throws SQLException {
        return new Version(
                row.id("id"),
                row.text("slug"),
                row.count("number"),
                row.text("title"),
                row.text("publisher"),
                row.instant("published_at"),
                row.flag("from_editor"),
                row.flag("carries_fluids"));
    }
}
