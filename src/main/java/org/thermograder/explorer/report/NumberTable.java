package org.thermograder.explorer.report;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thermograder.sheets.Sheet;
import org.thermograder.sheets.SheetException;
import org.thermograder.sheets.Sheets;
import org.thermograder.units.DecimalMark;
import org.thermograder.units.QuantityReader;
import org.thermograder.units.Unit;
import org.thermograder.units.UnreadableException;

/** A pasted table of numbers. NaN stands for a blank cell. */
public record NumberTable(List<String> columns, List<List<Double>> rows) {
    private static final int MAX_COLUMNS = 20;

    public static NumberTable read(Parameter parameter, String text) {
        List<Sheet.Row> lines;
        try {
            lines = Sheets.parse(text).rows();
        } catch (SheetException e) {
            throw parameter.refusal(e.getMessage());
        }
        List<Sheet.Row> header = lines.stream()
                .takeWhile(line ->
                        line.cells().stream().noneMatch(cell -> cell.matches("[-+−]?[\\d.,]+(?:[eE][-+]?\\d+)?")))
                .toList();
        List<Sheet.Row> body = lines.subList(header.size(), lines.size());
        int width = body.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
        if (body.size() < 2 || width < 2 || width > MAX_COLUMNS) {
            throw parameter.refusal("it needs two or more rows of numbers, in 2 to " + MAX_COLUMNS + " columns.");
        }
        DecimalMark mark = DecimalMark.usedIn(
                body.stream().flatMap(line -> line.cells().stream()).toList());
        return new NumberTable(
                IntStream.range(0, width)
                        .mapToObj(column -> title(header, column))
                        .toList(),
                body.stream()
                        .map(line -> IntStream.range(0, width)
                                .mapToObj(column -> cell(parameter, line, column, mark))
                                .toList())
                        .toList());
    }

    /** The column with this title, with or without its unit, or with this number from 1. */
    public int column(Parameter parameter, String name) {
        Stream<Predicate<Integer>> ways = Stream.of(
                column -> columns.get(column).equals(name),
                column -> columns.get(column).replaceFirst("\\s*[(\\[].*", "").equalsIgnoreCase(name),
                column -> String.valueOf(column + 1).equals(name));
        return ways.flatMap(way -> IntStream.range(0, columns.size()).boxed().filter(way))
                .findFirst()
                .orElseThrow(() -> parameter.refusal("the table has no column " + UnreadableException.quote(name)
                        + ". It has " + String.join(", ", columns) + "."));
    }

    /** A line of one cell is the table's own title; the others give names and units. */
    private static String title(List<Sheet.Row> header, int column) {
        String title = header.stream()
                .filter(line -> line.cells().size() > 1)
                .map(line -> line.cell(column))
                .collect(Collectors.joining(" "));
        return title.isBlank() ? "Column " + (column + 1) : title.strip();
    }

    private static double cell(Parameter parameter, Sheet.Row line, int column, DecimalMark mark) {
        if (line.cell(column).matches("(?i)|nan|[-–—]")) {
            return Double.NaN;
        }
        try {
            return QuantityReader.read(line.cell(column), Unit.NONE, OptionalDouble.empty(), Unit.NONE, mark)
                    .value();
        } catch (UnreadableException e) {
            throw parameter.refusal("line " + line.line() + ", column " + (column + 1) + ": " + e.getMessage());
        }
    }
}
