package org.thermograder.authoring.text;

import com.github.difflib.DiffUtils;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.Patch;
import java.util.ArrayList;
import java.util.List;

/** Finds the lines in which two texts differ. */
final class LineDiff {
    /** Myers' method takes quadratic time at worst, so a longer changed stretch counts as one edit. */
    private static final int MOST_LINES = 10_000;

    /** The old lines from {@code from} up to {@code to}, counted from 0, give way to {@code lines}. */
    record Edit(int from, int to, List<String> lines) {}

    private LineDiff() {}

    /** Joined by LF, these are the text again. */
    static List<String> lines(String text) {
        return List.of(text.split("\n", -1));
    }

    /** In order, with at least one unchanged line between any two. */
    static List<Edit> edits(List<String> before, List<String> after) {
        int shortest = Math.min(before.size(), after.size());
        int head = 0;
        while (head < shortest && before.get(head).equals(after.get(head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < shortest
                && before.get(before.size() - 1 - tail).equals(after.get(after.size() - 1 - tail))) {
            tail++;
        }
        List<String> removed = before.subList(head, before.size() - tail);
        List<String> added = after.subList(head, after.size() - tail);
        if (removed.size() + added.size() > MOST_LINES) {
            return List.of(new Edit(head, head + removed.size(), added));
        }
        return ofPatch(DiffUtils.diff(removed, added, new MyersDiffWithLinearSpace<>()), head);
    }

    /** The library gives a removal and the insertion that takes its place apart. */
    private static List<Edit> ofPatch(Patch<String> patch, int firstLine) {
        List<Edit> edits = new ArrayList<>();
        for (AbstractDelta<String> delta : patch.getDeltas()) {
            int from = firstLine + delta.getSource().getPosition();
            int to = from + delta.getSource().size();
            List<String> lines = new ArrayList<>(delta.getTarget().getLines());
            if (!edits.isEmpty() && edits.get(edits.size() - 1).to() >= from) {
                Edit earlier = edits.remove(edits.size() - 1);
                from = earlier.from();
                to = Math.max(to, earlier.to());
                lines.addAll(0, earlier.lines());
            }
            edits.add(new Edit(from, to, lines));
        }
        return edits;
    }
}
