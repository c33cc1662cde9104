package org.thermograder.authoring.drafts;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.thermograder.authoring.text.DraftText;
import org.thermograder.authoring.text.Merge;
import org.thermograder.courses.Course;
import org.thermograder.courses.Member;
import org.thermograder.database.Json;
import org.thermograder.database.Row;
import org.thermograder.database.Sql;
import org.thermograder.web.Refusal;

/** Stores drafts. No change replaces text that its author has not seen. */
@Singleton
public class AssignmentDrafts {
    private static final String SELECT = """
            select d.id, d.files, d.revision, d.base_version_id, d.restores, d.split_from, d.split_files, d.edited_at,
                   coalesce(a.name, 'Someone') as editor
            from assignment_draft d left join account a on a.id = d.edited_by
            where d.course_id = ?
            """;

    private final Snapshots snapshots;
    private final Sql sql;

    AssignmentDrafts(Snapshots snapshots, Sql sql) {
        this.snapshots = snapshots;
        this.sql = sql;
    }

    /** The last changed first. */
    public List<Draft> all(Course course) {
        return sql.list(SELECT + "order by d.edited_at desc, d.id desc", row -> read(course, row), course.id());
    }

    Optional<Draft> find(Course course, long id) {
        return sql.one(SELECT + "and d.id = ?", row -> read(course, row), course.id(), id);
    }

    public Draft get(Course course, long id) {
        return find(course, id).orElseThrow(AssignmentDrafts::missing);
    }

    /** What the draft carries; see {@link DraftFluids}. It can be large, so it is read only when it is needed. */
    public String fluids(Draft draft) {
        return sql.one("select fluids from assignment_draft where id = ?", row -> row.text("fluids"), draft.id())
                .orElse("");
    }

    /** Holds off other changes to the draft until the transaction ends. */
    @Transactional(Transactional.TxType.MANDATORY)
    public Draft lock(Course course, long id) {
        return tryLock(course, id).orElseThrow(AssignmentDrafts::missing);
    }

    /** A draft that follows from no published version. */
    public Draft create(Member author, DraftText text) {
        return create(author, text, "", 0);
    }

    public Draft create(Member author, DraftText text, String fluids, long baseVersionId) {
        long id = sql.one(
                        """
                        insert into assignment_draft (course_id, files, fluids, base_version_id, edited_by)
                        values (?, ?::json, ?, nullif(?, 0), ?) returning id""",
                        row -> row.id("id"),
                        author.course().id(),
                        Json.write(text.withinLimits().files()),
                        fluids,
                        baseVersionId,
                        author.person().id())
                .orElseThrow();
        return get(author.course(), id);
    }

    /**
     * Saves an editor's change from {@code before} to {@code after}, merged with what others have saved meanwhile. If
     * they changed the same lines, or deleted the draft, the editor's text becomes a draft of its own.
     *
     * @return the draft that now holds the change
     */
    @Transactional
    public Draft save(Member author, long id, DraftText before, DraftText after) {
        if (before.equals(after)) {
            return get(author.course(), id);
        }
        Draft current = tryLock(author.course(), id).orElse(null);
        if (current == null) {
            return create(author, after);
        }
        Merge merge = Merge.of(before, after, current.text());
        if (merge.clashes().isEmpty()) {
            DraftText merged = merge.resolve(List.of());
            if (merged.equals(current.text())) {
                return current;
            }
            snapshots.beforeTyping(current, author.person(), merged);
            return write(author, current, merged);
        }
        Draft.Split origin = new Draft.Split(id, before);
        // A page sends a save again if the reply was lost.
        return all(author.course()).stream()
                .filter(draft -> origin.equals(draft.split()) && draft.text().equals(after))
                .findFirst()
                .orElseGet(() -> split(author, origin, after, fluids(current)));
    }

    private Draft split(Member author, Draft.Split origin, DraftText text, String fluids) {
        long split = create(author, text, fluids, 0).id();
        sql.update(
                "update assignment_draft set split_from = ?, split_files = ?::json where id = ?",
                origin.from(),
                Json.write(origin.lastShared().files()),
                split);
        return get(author.course(), split);
    }

    @Transactional(Transactional.TxType.MANDATORY)
    public Draft replace(Member author, Draft locked, DraftText text) {
        return replace(author, locked, text, fluids(locked));
    }

    /** What it replaces stays in the draft's history. */
    @Transactional(Transactional.TxType.MANDATORY)
    public Draft replace(Member author, Draft locked, DraftText text, String fluids) {
        if (text.equals(locked.text()) && fluids.equals(fluids(locked))) {
            return get(author.course(), locked.id());
        }
        snapshots.keep(locked);
        sql.update("update assignment_draft set fluids = ? where id = ?", fluids, locked.id());
        return write(author, locked, text);
    }

    private Draft write(Member author, Draft locked, DraftText text) {
        sql.update(
                "update assignment_draft set files = ?::json, revision = revision + 1, edited_by = ?, edited_at = now() where id = ?",
                Json.write(text.withinLimits().files()),
                author.person().id(),
                locked.id());
        return get(author.course(), locked.id());
    }

    void rebase(Draft draft, long versionId) {
        sql.update("update assignment_draft set base_version_id = ? where id = ?", versionId, draft.id());
    }

    void markRestoring(Draft draft, int version) {
        sql.update("update assignment_draft set restores = ? where id = ?", version, draft.id());
    }

    /** The draft goes on as a new draft of the version would, unless it has been given other fluids meanwhile. */
    void markPublished(Draft draft, String published, String inherited) {
        sql.update(
                "update assignment_draft set restores = null, fluids = case fluids when ? then ? else fluids end where id = ?",
                published,
                inherited,
                draft.id());
    }

    @Transactional
    public void delete(Course course, long id, int shownRevision) {
        lock(course, id).requireRevision(shownRevision);
        sql.update("delete from assignment_draft where id = ?", id);
    }

    private Optional<Draft> tryLock(Course course, long id) {
        sql.one(
                "select id from assignment_draft where course_id = ? and id = ? for no key update",
                row -> true,
                course.id(),
                id);
        return find(course, id);
    }

    private static Draft read(Course course, Row row) throws SQLException {
        long from = row.id("split_from");
        return new Draft(
                row.id("id"),
                course,
                text(row, "files"),
                row.count("revision"),
                row.id("base_version_id"),
                row.count("restores"),
                from == 0 ? null : new Draft.Split(from, text(row, "split_files")),
                row.text("editor"),
                row.instant("edited_at"));
    }

    private static DraftText text(Row row, String column) throws SQLException {
        return new DraftText(Json.read(row.text(column), Json.TEXTS));
    }

    private static Refusal missing() {
        return Refusal.notFound("This course has no such draft. It may have been deleted.");
    }
}
