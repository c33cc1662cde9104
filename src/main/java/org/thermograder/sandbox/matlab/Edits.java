package org.thermograder.sandbox.matlab;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Changes to a text that are made together and keep every line where it was. */
final class Edits {
    private record Edit(int start, int end, String text) {}

    private final String source;
    private final List<Edit> edits = new ArrayList<>();

    Edits(String source) {
        this.source = source;
    }

    void insert(int offset, String text) {
        replace(offset, offset, text);
    }

    void replace(MatlabToken token, String text) {
        replace(token.start(), token.end(), text);
    }

    /** The line breaks of the old text follow the new text. */
    void replace(int start, int end, String text) {
        edits.add(new Edit(start, end, text + lineBreaks(source.substring(start, end))));
    }

    /** Of two edits that overlap, the one that starts first is made. */
    String apply() {
        edits.sort(Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end));
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (Edit edit : edits) {
            if (edit.start() >= done) {
                result.append(source, done, edit.start()).append(edit.text());
                done = edit.end();
            }
        }
        return result.append(source, done, source.length()).toString();
    }

    static String lineBreaks(String text) {
        return "\n".repeat((int) text.chars().filter(c -> c == '\n').count());
    }
}
