package org.thermograder.gradebook.scores;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermograder.accounts.Person;
import org.thermograder.assignment.Points;
import org.thermograder.courses.people.Enrolled;
import org.thermograder.sheets.ComputedList;

/** A table of scores: a row for each student, and a column for each assignment, or for each problem of one. */
public record Gradebook(List<Column> columns, List<Line> lines) {
    /**
     * An assignment or a problem.
     *
     * @param link what follows the address of a student's page to reach their work in this column
     */
    public record Column(String id, String title, double maxScore, String link) {}

    /** The score is null until something is graded or set by hand: no attempt is not a zero. */
    public record Cell(Column column, @Nullable Double score) {}

    public record Line(Enrolled student, List<Cell> cells) {
        /** Keeps only the scores, with NaN for none: a large gradebook has a million cells. */
        static Line of(Enrolled student, List<Column> columns, double[] scores) {
            return new Line(
                    student,
                    new ComputedList<>(
                            columns.size(),
                            at -> new Cell(columns.get(at), Double.isNaN(scores[at]) ? null : scores[at])));
        }

        /** Like an assignment's own total, it never passes the maximum, whatever release 0.1.0 stored. */
        public @Nullable Double total() {
            Double total = sum(cells.stream().map(Cell::score));
            return total == null
                    ? null
                    : (Double) Math.min(
                            total,
                            Points.sum(cells.stream()
                                    .mapToDouble(cell -> cell.column().maxScore())));
        }

        public @Nullable Double score(Column column) {
            return cells.stream()
                    .filter(cell -> cell.column().equals(column))
                    .findFirst()
                    .map(Cell::score)
                    .orElse(null);
        }
    }

    /** How many students have a score in a column, and the mean of those scores. */
    record Summary(Column column, int scored, @Nullable Double mean) {}

    public double maxScore() {
        return Points.sum(columns.stream().mapToDouble(Column::maxScore));
    }

    public List<Summary> summaries() {
        return IntStream.range(0, columns.size()).mapToObj(this::summary).toList();
    }

    List<String> sections() {
        return lines.stream()
                .map(line -> line.student().section())
                .filter(section -> !section.isEmpty())
                .distinct()
                .sorted()
                .toList();
    }

    /** The students of a section who have every word of the search, whatever its case and accents. "" keeps all. */
    Gradebook filtered(String section, String search) {
        List<String> words = List.of(folded(search).split("[ ,]+"));
        return new Gradebook(
                columns,
                lines.stream()
                        .filter(line ->
                                section.isEmpty() || line.student().section().equals(section))
                        .filter(line ->
                                search.isEmpty() || words.stream().allMatch(searchable(line.student())::contains))
                        .toList());
    }

    /** For a spreadsheet, under a header. */
    List<List<@Nullable Object>> toRows(Function<Column, String> heading) {
        List<@Nullable Object> header = new ArrayList<>(List.of("email", "name", "section"));
        columns.forEach(column -> header.add(heading.apply(column)));
        header.add("total");
        return new ComputedList<>(1 + lines.size(), row -> row == 0 ? header : toRow(lines.get(row - 1)));
    }

    private static List<@Nullable Object> toRow(Line line) {
        Person person = line.student().person();
        List<@Nullable Object> row = new ArrayList<>(
                List.of(person.email(), person.name(), line.student().section()));
        line.cells().forEach(cell -> row.add(cell.score()));
        row.add(line.total());
        return row;
    }

    /** Null if every score is. */
    private static @Nullable Double sum(Stream<@Nullable Double> scores) {
        double[] present =
                scores.filter(Objects::nonNull).mapToDouble(Double::doubleValue).toArray();
        return present.length == 0 ? null : Points.sum(Arrays.stream(present));
    }

    public static String folded(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
    }

    private static String searchable(Enrolled student) {
        return folded(String.join(
                " ", student.person().name(), student.person().email(), student.login(), student.studentNumber()));
    }

    private Summary summary(int column) {
        DoubleSummaryStatistics scores = lines.stream()
                .map(line -> line.cells().get(column).score())
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
        return new Summary(
                columns.get(column), (int) scores.getCount(), scores.getCount() == 0 ? null : scores.getAverage());
    }
}
