package org.thermograder.gradebook.lmsfiles;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.thermograder.gradebook.scores.Gradebook;
import org.thermograder.sheets.Sheet;
import org.thermograder.sheets.SheetEditor;
import org.thermograder.sheets.SheetException;
import org.thermograder.web.Inputs;
import org.thermograder.web.Refusal;
import org.thermograder.web.TemplateFormats;

/** An instructor's own gradebook file, to be filled in. It keeps the ids by which their system imports it again. */
final class LmsFile {
    private static final String EXCUSED = "EX";

    /**
     * Where one assignment's scores go.
     *
     * @param target null for a new column
     * @param outOf null for the points that the file gives the column, or failing that the assignment's own
     */
    record Choice(
            Gradebook.Column assignment,
            LmsLayout.@Nullable Target target,
            @Nullable Double outOf) {
        double points() {
            Double stated = target == null ? null : target.points();
            return requireNonNullElse(outOf, requireNonNullElse(stated, assignment.maxScore()));
        }
    }

    private final SheetEditor editor;
    private final LmsLayout layout;
    private final LmsMatches matches;

    LmsFile(byte[] file, Gradebook gradebook) {
        try {
            editor = new SheetEditor(file);
        } catch (SheetException e) {
            throw Refusal.invalid("file", e.getMessage());
        }
        layout = LmsLayout.of(editor.sheet());
        matches = LmsMatches.of(layout, gradebook);
    }

    LmsLayout layout() {
        return layout;
    }

    LmsMatches matches() {
        return matches;
    }

    boolean isWorkbook() {
        return editor.isWorkbook();
    }

    /** A student with no score, or one who is excused, keeps the cell as it is. */
    byte[] fill(List<Choice> choices, boolean withGuesses) {
        Map<SheetEditor.Place, Object> changes = new HashMap<>();
        Set<Integer> taken = new HashSet<>();
        int width = editor.sheet().rows().stream()
                .mapToInt(row -> row.cells().size())
                .max()
                .orElse(0);
        for (Choice choice : choices) {
            LmsLayout.Target target = choice.target();
            int column = target == null ? width++ : target.index();
            if (target == null) {
                addColumn(changes, column, choice);
            } else if (!taken.add(column)) {
                throw Refusal.invalid("Two assignments would go into the column \"" + target.title() + "\".");
            }
            for (LmsMatches.Match match : matches.matches()) {
                Double score = match.line().score(choice.assignment());
                if (score != null
                        && (withGuesses || !match.guess())
                        && !match.row().cell(column).equalsIgnoreCase(EXCUSED)) {
                    changes.put(new SheetEditor.Place(match.row().line(), column), scaled(score, choice));
                }
            }
        }
        try {
            return editor.with(changes);
        } catch (SheetException e) {
            throw Refusal.invalid(e.getMessage());
        }
    }

    private void addColumn(Map<SheetEditor.Place, Object> changes, int column, Choice choice) {
        int headerLine = layout.header().line();
        // Importers refuse rows of unequal length.
        editor.sheet().rows().stream()
                .filter(row -> row.line() > headerLine)
                .forEach(row -> changes.put(new SheetEditor.Place(row.line(), column), ""));
        String title = Inputs.tidy(choice.assignment().title());
        changes.put(
                new SheetEditor.Place(headerLine, column),
                editor.canHold(title) ? title : choice.assignment().id());
        Sheet.Row points = layout.points();
        if (points != null) {
            changes.put(new SheetEditor.Place(points.line(), column), rounded(choice.points()));
        }
    }

    private static BigDecimal scaled(double score, Choice choice) {
        double maxScore = choice.assignment().maxScore();
        return rounded(choice.points() == maxScore || maxScore == 0 ? score : score * choice.points() / maxScore);
    }

    private static BigDecimal rounded(double points) {
        return new BigDecimal(TemplateFormats.points(points));
    }
}
