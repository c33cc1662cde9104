package org.thermograder.attempts.drafts;

import org.jspecify.annotations.Nullable;
import org.thermograder.database.Secrets;

/**
 * Something that a student typed, which is not in an input. It is kept until they use it or discard it.
 *
 * @param input the one that holds another text instead; null if the problem has changed and has no place for this
 * @param label its task's, in Markdown
 * @param detail its cell and its unit, or ""
 */
public record SetAside(@Nullable String input, String label, String detail, String text) {

    public String id() {
        return Secrets.sha256(String.join("\n", label, detail, text)).substring(0, 16);
    }

    SetAside withoutInput() {
        return new SetAside(null, label, detail, text);
    }
}
