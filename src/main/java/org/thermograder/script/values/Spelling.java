package org.thermograder.script.values;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds the name that someone probably meant. */
public final class Spelling {
    private Spelling() {}

    /** The known name that differs from the typed one only in case or by a slip or two; the first of equals. */
    public static Optional<String> nearest(String typed, Collection<String> known) {
        String wanted = typed.toLowerCase(Locale.ROOT);
        int slips = Math.min(2, (wanted.length() - 1) / 2);
        LevenshteinDistance distance = new LevenshteinDistance(Math.max(0, slips));
        String best = null;
        int least = Integer.MAX_VALUE;
        for (String name : known) {
            int edits = distance.apply(wanted, name.toLowerCase(Locale.ROOT));
            if (edits >= 0 && edits < least) {
                best = name;
                least = edits;
            }
        }
        return Optional.ofNullable(best);
    }

    /** " Did you mean 'x'?", to end a message with, or nothing if no name is near. */
    public static String suggestion(String typed, Collection<String> known) {
        return nearest(typed, known)
                .map(name -> " Did you mean '" + name + "'?")
                .orElse("");
    }
}
