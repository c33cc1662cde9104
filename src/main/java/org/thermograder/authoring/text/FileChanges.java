package org.thermograder.authoring.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What changed in one file, with a few lines around each change. The "changes" tag draws a list of them. */
public record FileChanges(String name, List<Line> lines) {
    private static final int CONTEXT = 2;

    public enum Kind {
        KEPT,
        REMOVED,
        ADDED,
        SKIPPED
    }

    /** A removed line has its old number, and any other its new one. */
    record Line(Kind kind, int number, String text) {}

    /** Only the files that differ. */
    public static List<FileChanges> between(DraftText before, DraftText after) {
        return DraftText.names(before, after).stream()
                .filter(name -> !before.file(name).equals(after.file(name)))
                .map(name -> of(name, LineDiff.lines(before.file(name)), LineDiff.lines(after.file(name))))
                .toList();
    }

    public static int count(List<FileChanges> changes, Kind kind) {
        return (int) changes.stream()
                .flatMap(file -> file.lines().stream())
                .filter(line -> line.kind() == kind)
                .count();
    }

    private static FileChanges of(String name, List<String> before, List<String> after) {
        List<Line> lines = new ArrayList<>();
        int oldLine = 0;
        int newLine = 0;
        for (LineDiff.Edit edit : LineDiff.edits(before, after)) {
            int start = newLine + edit.from() - oldLine;
            lines.addAll(context(numbered(Kind.KEPT, after, newLine, start), !lines.isEmpty(), true));
            lines.addAll(numbered(Kind.REMOVED, before, edit.from(), edit.to()));
            oldLine = edit.to();
            newLine = start + edit.lines().size();
            lines.addAll(numbered(Kind.ADDED, after, start, newLine));
        }
        lines.addAll(context(numbered(Kind.KEPT, after, newLine, after.size()), true, false));
        return new FileChanges(name, lines);
    }

    private static List<Line> context(List<Line> kept, boolean followsChange, boolean precedesChange) {
        int head = followsChange ? CONTEXT : 0;
        int tail = precedesChange ? CONTEXT : 0;
        if (kept.size() <= head + tail + 1) {
            return kept;
        }
        List<Line> shown = new ArrayList<>(kept.subList(0, head));
        shown.add(new Line(Kind.SKIPPED, 0, ""));
        shown.addAll(kept.subList(kept.size() - tail, kept.size()));
        return shown;
    }

    private static List<Line> numbered(Kind kind, List<String> lines, int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(index -> new Line(kind, index + 1, lines.get(index)))
                .toList();
    }
}
