package org.thermograder.attempts.drafts;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.thermograder.database.Json;
import org.thermograder.web.Refusal;

/**
 * What a page asks to have merged into the draft.
 *
 * @param sender names the tab, whose requests {@code sequence} counts, so that one which was overtaken can be ignored
 * @param discarded the ids of answers that were set aside and are no longer wanted
 */
public record DraftChanges(String sender, long sequence, List<Edit> edits, List<String> discarded) {
    private static final int LONGEST_SENDER = 64;

    /**
     * One input's new text.
     *
     * @param version the id of the version that it was typed for
     * @param replaces the texts that it may overwrite, since the student saw them in this input
     * @param recovered whether an earlier visit left it in the browser; it then gives way to whatever is saved
     */
    record Edit(long version, String input, String text, List<String> replaces, boolean recovered) {
        Edit {
            Objects.requireNonNull(input);
            Objects.requireNonNull(text);
            replaces = List.copyOf(replaces);
        }
    }

    public DraftChanges {
        if (sender.length() > LONGEST_SENDER) {
            throw new IllegalArgumentException("The sender's name is too long.");
        }
        edits = List.copyOf(edits);
        discarded = List.copyOf(discarded);
    }

    public static DraftChanges read(@Nullable String json) {
        try {
            if (json != null && json.startsWith("{")) {
                return Json.read(json, DraftChanges.class);
            }
        } catch (UncheckedIOException e) {
            throw unreadable();
        }
        throw unreadable();
    }

    /** Without a page's script, a form says only what its inputs hold now. */
    static DraftChanges ofNoScript(List<Edit> edits) {
        return new DraftChanges("", 0, edits, List.of());
    }

    boolean isEmpty() {
        return edits.isEmpty() && discarded.isEmpty();
    }

    private static Refusal unreadable() {
        return Refusal.invalid("The changes to the draft cannot be read, so nothing was saved. Reload the page.");
    }
}
