package org.thermograder.authoring.drafts;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.thermograder.authoring.text.DraftText;
import org.thermograder.authoring.text.YamlText;
import org.thermograder.courses.Course;
import org.thermograder.web.Refusal;

/**
 * An assignment being written. All of a course's instructors share its drafts.
 *
 * @param baseVersionId the newest published version that its authors have seen, or 0
 * @param restores the number of the old version that it was made to restore, or 0
 * @param editor the name of whoever changed it last
 */
public record Draft(
        long id,
        Course course,
        DraftText text,
        int revision,
        long baseVersionId,
        int restores,
        @Nullable Split split,
        String editor,
        Instant editedAt) {
    /** Where a draft came from that was made because two people changed the same lines. */
    record Split(long from, DraftText lastShared) {}

    public static String home(Course course) {
        return course.path() + "/authoring";
    }

    public String path() {
        return home(course) + "/drafts/" + id;
    }

    public String title() {
        return YamlText.value(text.yaml(), "title").orElse("Untitled");
    }

    /** Refuses to act on a text other than the one that the page showed. */
    public void requireRevision(int shown) {
        if (shown != revision) {
            throw Refusal.conflict(
                    "draft-changed",
                    editor + " has changed \"" + title()
                            + "\" since this page was loaded, so nothing was done. Load the page again.");
        }
    }
}
