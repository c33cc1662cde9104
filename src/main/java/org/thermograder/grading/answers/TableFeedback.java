package org.thermograder.grading.answers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.thermograder.assignment.Variant;
import org.thermograder.assignment.tasks.TableTask;
import org.thermograder.grading.CellGrade;
import org.thermograder.grading.Feedback;
import org.thermograder.grading.Verdict;
import org.thermograder.grading.mistakes.Diagnosis;
import org.thermograder.grading.mistakes.Response;
import org.thermograder.grading.mistakes.known.Mistakes;
import org.thermograder.units.Numbers;

/** What to tell a student about a table as a whole. */
final class TableFeedback {
    private final Variant variant;
    private final TableTask task;
    private final List<CellGrade> cells;

    /** Each diagnosis, with the columns that it explains, so that it is said once. */
    private final Map<Diagnosis, List<String>> explained = new LinkedHashMap<>();

    TableFeedback(Variant variant, TableTask task, List<Response> columns, List<CellGrade> cells) {
        this.variant = variant;
        this.task = task;
        this.cells = cells;
        for (Response column : columns) {
            String name = column.measure().name();
            if (cells.stream().anyMatch(cell -> cell.column().equals(name) && cell.verdict() == Verdict.INCORRECT)) {
                for (Diagnosis diagnosis : Mistakes.diagnose(column)) {
                    explained
                            .computeIfAbsent(diagnosis, key -> new ArrayList<>())
                            .add(name);
                }
            }
        }
    }

    /** The codes, with the one that explains most columns first. */
    List<String> diagnoses() {
        return explained.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> -entry.getValue().size()))
                .map(entry -> entry.getKey().code())
                .distinct()
                .toList();
    }

    String text() {
        StringBuilder text = new StringBuilder(tally());
        if (task.iteration()) {
            cells.stream()
                    .filter(cell -> cell.verdict() == Verdict.INCORRECT)
                    .findFirst()
                    .ifPresent(cell -> {
                        String key = Numbers.format(variant.rowKeys(task).get(cell.row()));
                        text.append(" The first row that goes wrong is %s = %s, at %s."
                                .formatted(task.rows().name(), key, cell.column()));
                    });
        }
        explained.forEach((diagnosis, columns) -> text.append(columns.size() == 1 ? " Column " : " Columns ")
                .append(Feedback.list(columns))
                .append(": ")
                .append(diagnosis.message()));
        return text.toString();
    }

    private String tally() {
        long right = TableAnswer.count(cells, Verdict.CORRECT);
        long following = TableAnswer.count(cells, Verdict.FOLLOW_THROUGH);
        long blank = TableAnswer.count(cells, Verdict.UNANSWERED);
        List<String> parts = new ArrayList<>();
        parts.add(right + " of " + cells.size() + " cells " + (right == 1 ? "is" : "are") + " right");
        if (following > 0) {
            parts.add(following + (following == 1 ? " follows" : " follow") + " from your own earlier values");
        }
        if (blank > 0) {
            parts.add(blank + (blank == 1 ? " is" : " are") + " blank");
        }
        return Feedback.list(parts) + ".";
    }
}
