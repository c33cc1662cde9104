package org.thermograder.courses.publishing;

import jakarta.inject.Singleton;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.thermograder.courses.Member;
import org.thermograder.courses.rules.Published;
import org.thermograder.database.Sql;

/** Keeps an upload from replacing changes that the uploader's files are unlikely to hold. */
@Singleton
class UploadGuards {
    private record Origin(long publisherId, String publisher, Instant time, boolean fromEditor) {}

    private final Sql sql;

    UploadGuards(Sql sql) {
        this.sql = sql;
    }

    /**
     * Lets an instructor replace their own uploads, and any other version only if they have agreed to.
     *
     * @param agreedUpTo the id of the newest version that there was when they agreed; null if they have not
     */
    Publisher.Guard of(Member instructor, @Nullable Long agreedUpTo) {
        return current -> {
            Origin origin = origin(current);
            boolean isOwnUpload = !origin.fromEditor()
                    && origin.publisherId() == instructor.person().id();
            if (isOwnUpload || (agreedUpTo != null && current.versionId() <= agreedUpTo)) {
                return;
            }
            String advice = agreedUpTo == null
                    ? "Take in its changes, then tick the box to replace it."
                    : "It is newer than this page. Take in its changes, then load the page again.";
            throw Publisher.unseen(origin.publisher() + " published version " + current.version() + " of \""
                    + current.title() + "\" from " + (origin.fromEditor() ? "the editor" : "files") + " on "
                    + instructor.course().when(origin.time()) + ", and your files differ. " + advice);
        };
    }

    private Origin origin(Published current) {
        String query = """
                select v.published_by, v.published_at, coalesce(p.name, 'Someone') as publisher,
                       exists (select from editor_version where version_id = v.id) as from_editor
                from assignment_version v left join account p on p.id = v.published_by where v.id = ?""";
        return sql.one(
                        query,
                        row -> new Origin(
                                row.id("published_by"),
                                row.text("publisher"),
                                row.instant("published_at"),
                                row.flag("from_editor")),
                        current.versionId())
                .orElseThrow();
    }
}
