package org.thermograder.authoring.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Two people's texts put together line by line, with the places where only a person can choose. */
public final class Merge {
    public enum Choice {
        MINE,
        THEIRS,
        BOTH
    }

    /** Lines that the two texts have differently. {@code line} is where they start in my text, counted from 1. */
    public record Clash(String file, int line, List<String> mine, List<String> theirs) {
        List<String> settle(Choice choice) {
            return switch (choice) {
                case MINE -> mine;
                case THEIRS -> theirs;
                case BOTH -> Stream.concat(theirs.stream(), mine.stream()).toList();
            };
        }
    }

    /** Settled lines, and then perhaps a clash. */
    private record Piece(List<String> settled, @Nullable Clash clash) {}

    private record Change(LineDiff.Edit edit, boolean isMine) {}

    private final Map<String, List<Piece>> files = new LinkedHashMap<>();

    private Merge() {}

    /** Takes every change that only one side made to {@code base}, or that both made alike. */
    public static Merge of(DraftText base, DraftText mine, DraftText theirs) {
        Merge merge = new Merge();
        for (String name : DraftText.names(base, mine, theirs)) {
            merge.files.put(name, threeWays(name, lines(base, name), lines(mine, name), lines(theirs, name)));
        }
        return merge;
    }

    /** With no common origin, no one can say who changed a line, so every difference is a clash. */
    public static Merge ofUnrelated(DraftText mine, DraftText theirs) {
        Merge merge = new Merge();
        for (String name : DraftText.names(mine, theirs)) {
            List<String> own = lines(mine, name);
            List<Piece> pieces = new ArrayList<>();
            int next = 0;
            for (LineDiff.Edit edit : LineDiff.edits(own, lines(theirs, name))) {
                pieces.add(new Piece(
                        own.subList(next, edit.from()),
                        new Clash(name, edit.from() + 1, own.subList(edit.from(), edit.to()), edit.lines())));
                next = edit.to();
            }
            pieces.add(new Piece(own.subList(next, own.size()), null));
            merge.files.put(name, pieces);
        }
        return merge;
    }

    public List<Clash> clashes() {
        return files.values().stream()
                .flatMap(List::stream)
                .map(Piece::clash)
                .filter(Objects::nonNull)
                .toList();
    }

    /** The merged text, given a choice for each of the {@link #clashes} in turn. */
    public DraftText resolve(List<Choice> choices) {
        Iterator<Choice> choice = choices.iterator();
        Map<String, String> merged = new HashMap<>();
        files.forEach((name, pieces) -> {
            List<String> lines = new ArrayList<>();
            for (Piece piece : pieces) {
                lines.addAll(piece.settled());
                if (piece.clash() != null) {
                    lines.addAll(piece.clash().settle(choice.next()));
                }
            }
            merged.put(name, String.join("\n", lines));
        });
        return new DraftText(merged);
    }

    private static List<Piece> threeWays(String name, List<String> base, List<String> mine, List<String> theirs) {
        List<Piece> pieces = new ArrayList<>();
        int next = 0;
        int myLine = 1;
        for (List<Change> group : overlapping(LineDiff.edits(base, mine), LineDiff.edits(base, theirs))) {
            int from = group.get(0).edit().from();
            int to = end(group);
            List<String> old = base.subList(from, to);
            List<String> own = apply(base, group, true);
            List<String> other = apply(base, group, false);
            myLine += from - next;
            if (own.equals(old) || other.equals(old) || own.equals(other)) {
                pieces.add(new Piece(base.subList(next, from), null));
                pieces.add(new Piece(own.equals(old) ? other : own, null));
            } else {
                pieces.add(new Piece(base.subList(next, from), new Clash(name, myLine, own, other)));
            }
            myLine += own.size();
            next = to;
        }
        pieces.add(new Piece(base.subList(next, base.size()), null));
        return pieces;
    }

    /** Groups edits that share a line. Where one only inserts, touching is enough, as the order would be a guess. */
    private static List<List<Change>> overlapping(List<LineDiff.Edit> mine, List<LineDiff.Edit> theirs) {
        List<Change> changes = Stream.concat(
                        mine.stream().map(edit -> new Change(edit, true)),
                        theirs.stream().map(edit -> new Change(edit, false)))
                .sorted(Comparator.comparingInt(change -> change.edit().from()))
                .toList();
        List<List<Change>> groups = new ArrayList<>();
        List<Change> group = new ArrayList<>();
        for (Change change : changes) {
            if (group.stream().noneMatch(earlier -> overlap(earlier.edit(), change.edit()))) {
                group = new ArrayList<>();
                groups.add(group);
            }
            group.add(change);
        }
        return groups;
    }

    private static boolean overlap(LineDiff.Edit earlier, LineDiff.Edit later) {
        boolean inserts = earlier.from() == earlier.to() || later.from() == later.to();
        return later.from() < earlier.to() || (inserts && later.from() == earlier.to());
    }

    /** The stretch of {@code base} that a group covers, as one side has it. */
    private static List<String> apply(List<String> base, List<Change> group, boolean mine) {
        List<String> lines = new ArrayList<>();
        int next = group.get(0).edit().from();
        for (Change change : group) {
            if (change.isMine() == mine) {
                lines.addAll(base.subList(next, change.edit().from()));
                lines.addAll(change.edit().lines());
                next = change.edit().to();
            }
        }
        lines.addAll(base.subList(next, end(group)));
        return lines;
    }

    private static int end(List<Change> group) {
        return group.stream().mapToInt(change -> change.edit().to()).max().orElseThrow();
    }

    private static List<String> lines(DraftText text, String name) {
        return LineDiff.lines(text.file(name));
    }
}
