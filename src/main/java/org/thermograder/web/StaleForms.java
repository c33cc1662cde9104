package org.thermograder.web;

import org.jspecify.annotations.Nullable;
import org.thermograder.database.Json;
import org.thermograder.database.Secrets;

/**
 * Keeps a form that was opened before a save from undoing it. The form carries a stamp of what it showed, in the field
 * {@code seen} that the tag {@code seen} writes.
 */
public final class StaleForms {
    private StaleForms() {}

    /** {@code state} is the stored values that the form can overwrite. Its JSON must have a fixed order. */
    public static String stamp(Object state) {
        return Secrets.sha256(Json.write(state));
    }

    /**
     * Call it with the row locked, in the transaction that saves. A program that sends no stamp is taken at its word.
     *
     * @param what starts the sentence of the refusal: "The rules"
     */
    public static void requireCurrent(@Nullable String seen, Object state, String what) {
        if (seen != null && !seen.equals(stamp(state))) {
            throw Refusal.conflict(
                    "stale-form",
                    what + " changed after you opened this page, so nothing was saved."
                            + " Reload the page to see the change, and then make yours again.");
        }
    }
}
