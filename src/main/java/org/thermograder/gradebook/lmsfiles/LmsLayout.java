package org.thermograder.gradebook.lmsfiles;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermograder.accounts.Emails;
import org.thermograder.courses.people.RosterColumn;
import org.thermograder.gradebook.scores.Gradebook;
import org.thermograder.sheets.Sheet;
import org.thermograder.web.Inputs;
import org.thermograder.web.Refusal;

/**
 * Where things are in a gradebook file from Canvas, Moodle, Blackboard or anything laid out like them.
 *
 * @param points Canvas's "Points Possible" row
 * @param people the rows that may be students
 * @param targets the columns that may take scores
 */
record LmsLayout(
        Sheet.Row header,
        Sheet.@Nullable Row points,
        List<Sheet.Row> people,
        Map<RosterColumn, Integer> known,
        List<Target> targets) {
    private static final Pattern POINTS_ROW = Pattern.compile("(?i)points possible|puntos posibles");
    private static final Pattern BLACKBOARD_COLUMN =
            Pattern.compile("(.*?)\\s*\\[[^\\[\\]]*?(\\d+(?:[.,]\\d+)?)[^\\[\\]]*]\\s*\\|\\d+");
    private static final Pattern NOT_FOR_SCORES = Pattern.compile(
            "(?i)|last access|availability|child course id|last downloaded from this course|course total.*");
    private static final int LONGEST_HEADING = 500;

    /** {@code points} is what the file says that the column is out of. */
    record Target(int index, String title, @Nullable Double points) {}

    static LmsLayout of(Sheet sheet) {
        List<Sheet.Row> rows = sheet.rows();
        int headerAt = headerAt(rows);
        Sheet.Row header = rows.get(headerAt);
        // Canvas may put a row of posting policies between the two.
        int lastAbove = IntStream.range(headerAt + 1, Math.min(rows.size(), headerAt + 3))
                .filter(index ->
                        rows.get(index).cells().stream().map(Inputs::tidy).anyMatch(POINTS_ROW.asMatchPredicate()))
                .findFirst()
                .orElse(headerAt);
        Sheet.Row points = lastAbove == headerAt ? null : rows.get(lastAbove);
        List<Sheet.Row> people = rows.subList(lastAbove + 1, rows.size());
        Map<RosterColumn, Integer> known = RosterColumn.locate(header.cells());
        int firstTarget = IntStream.range(0, header.cells().size())
                        .filter(column -> people.stream()
                                                .filter(row -> isEmail(row.cell(column)))
                                                .count()
                                        * 2
                                > people.size())
                        .findFirst()
                        .orElse(-1)
                + 1;
        List<Target> targets = IntStream.range(firstTarget, header.cells().size())
                .filter(column -> !known.containsValue(column))
                .mapToObj(column -> target(column, Inputs.tidy(header.cell(column)), points))
                .flatMap(Optional::stream)
                .toList();
        return new LmsLayout(header, points, people, known, targets);
    }

    /** The cell of a known column, or "". */
    String cell(Sheet.Row row, RosterColumn column) {
        Integer index = known.get(column);
        return index == null ? "" : row.cell(index);
    }

    /** What a person would know a row by. */
    String describe(Sheet.Row row) {
        String words = Stream.of(
                        RosterColumn.FULL_NAME,
                        RosterColumn.FIRST_NAME,
                        RosterColumn.LAST_NAME,
                        RosterColumn.EMAIL,
                        RosterColumn.LOGIN)
                .map(column -> cell(row, column))
                .collect(Collectors.joining(" "));
        return "Line " + row.line() + ": " + Inputs.tidy(words.isBlank() ? row.cell(0) + " " + row.cell(1) : words);
    }

    /** The one column that has an assignment's title or id, apart from Moodle's words around it. */
    Optional<Target> targetFor(Gradebook.Column assignment) {
        Set<String> names = Set.copyOf(List.of(plain(assignment.title()), plain(assignment.id())));
        List<Target> fitting = targets.stream()
                .filter(target -> Stream.of(target.title(), target.title().replaceFirst("\\([^()]*\\)$", ""))
                        .flatMap(title -> Stream.of(title, title.substring(title.indexOf(':') + 1)))
                        .anyMatch(title -> names.contains(plain(title))))
                .toList();
        return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
    }

    static boolean isEmail(String cell) {
        return Emails.isValid(Emails.normalize(cell));
    }

    /** Moodle translates its headers into any language, so failing a known one, it is the row above the first email. */
    private static int headerAt(List<Sheet.Row> rows) {
        Set<RosterColumn> keys = Set.of(RosterColumn.EMAIL, RosterColumn.LOGIN, RosterColumn.NUMBER);
        return IntStream.range(0, rows.size())
                .filter(index -> !Collections.disjoint(
                        RosterColumn.locate(rows.get(index).cells()).keySet(), keys))
                .boxed()
                .findFirst()
                .or(() -> IntStream.range(0, rows.size())
                        .filter(index -> rows.get(index).cells().stream().anyMatch(LmsLayout::isEmail))
                        .mapToObj(index -> index - 1)
                        .findFirst())
                .filter(index -> index >= 0)
                .orElseThrow(
                        () -> Refusal.invalid(
                                "file",
                                "This file has no header over a column of emails, user names or student numbers, so its rows cannot be matched."));
    }

    private static Optional<Target> target(int index, String heading, Sheet.@Nullable Row canvasPoints) {
        if (heading.length() > LONGEST_HEADING
                || NOT_FOR_SCORES.matcher(heading).matches()) {
            return Optional.empty();
        }
        if (canvasPoints != null) {
            // Canvas's totals say "(read only)" here, and its columns of ids are blank.
            return number(canvasPoints.cell(index))
                    .map(points ->
                            new Target(index, heading.replaceFirst("\\s*\\(\\d+\\)$", ""), points > 0 ? points : null));
        }
        Matcher blackboard = BLACKBOARD_COLUMN.matcher(heading);
        return Optional.of(
                blackboard.matches()
                        ? new Target(
                                index,
                                blackboard.group(1),
                                number(blackboard.group(2))
                                        .filter(points -> points > 0)
                                        .orElse(null))
                        : new Target(index, heading, null));
    }

    /** Three digits after a lone mark are a group of thousands: these systems write two decimals at most. */
    private static Optional<Double> number(String cell) {
        String digits =
                cell.replaceAll("(?<=[1-9]\\d{0,2})[.,](?=\\d{3}(?!\\d))", "").replace(',', '.');
        return digits.matches("\\d{1,9}(\\.\\d{1,9})?") ? Optional.of(Double.valueOf(digits)) : Optional.empty();
    }

    private static String plain(String title) {
        return Gradebook.folded(title).replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
