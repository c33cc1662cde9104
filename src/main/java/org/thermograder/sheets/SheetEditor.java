package org.thermograder.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Changes some cells of someone's own file. In a text file every other byte stays as it was, so its encoding, line ends
 * and quoting do too. Of a workbook, the values of the first sheet are kept, without their formats.
 */
public final class SheetEditor {
    private static final Pattern LINE_END = Pattern.compile("\r\r\n|\r\n|\r|\n");
    private static final Pattern PLAIN_NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,14})(\\.\\d+)?");
    private static final Pattern WITH_COMMA = Pattern.compile("\\d+,(\\d{1,2}|\\d{4,})");
    private static final Pattern WITH_POINT = Pattern.compile("\\d+\\.(\\d{1,2}|\\d{4,})");

    /** A cell, by the {@link Sheet.Row#line} of its row and its column counted from 0. */
    public record Place(int line, int column) {}

    private final byte[] file;
    private final Sheet sheet;
    private final Charset charset;

    public SheetEditor(byte[] file) throws SheetException {
        this.file = file.clone();
        this.sheet = Sheets.read(file).get(0);
        this.charset = isWorkbook() ? UTF_8 : TextFiles.charsetOf(file);
    }

    public Sheet sheet() {
        return sheet;
    }

    public boolean isWorkbook() {
        return Sheets.isWorkbook(file);
    }

    /** Whether the file's encoding has these characters, and a spreadsheet would not run them as a formula. */
    public boolean canHold(String text) {
        return charset.canEncode() && charset.newEncoder().canEncode(text) && !SheetWriter.isFormula(text);
    }

    /**
     * The file with these cells of its rows replaced or added.
     *
     * @param changes each a BigDecimal, written with the file's own decimal mark, or a String that it {@link #canHold}
     */
    public byte[] with(Map<Place, Object> changes) throws SheetException {
        if (isWorkbook()) {
            return workbookWith(changes);
        }
        char mark = count(WITH_COMMA) > count(WITH_POINT) ? ',' : '.';
        Map<Integer, Map<Integer, String>> byLine = new HashMap<>();
        changes.forEach((place, value) -> byLine.computeIfAbsent(place.line(), line -> new TreeMap<>())
                .put(
                        place.column(),
                        value instanceof BigDecimal number
                                ? number.toPlainString().replace('.', mark)
                                : value.toString()));
        byte[] edited = textWith(byLine);
        checkReadsBack(edited, byLine);
        return edited;
    }

    private long count(Pattern number) {
        return sheet.rows().stream()
                .flatMap(row -> row.cells().stream())
                .filter(number.asMatchPredicate())
                .count();
    }

    private byte[] textWith(Map<Integer, Map<Integer, String>> byLine) {
        // ISO 8859-1 carries any byte through unchanged, even one that the file's own encoding would refuse.
        Charset carrier = charset.name().matches("UTF-(16|32).*") ? charset : StandardCharsets.ISO_8859_1;
        String text = new String(file, carrier);
        String separator =
                DelimitedText.separatorOf(TextFiles.decode(file)).orElse('\t').toString();
        Matcher cell = Pattern.compile("(?: *+\"(?:[^\"]++|\"\")*+\")?[^" + separator + "\r\n]*+")
                .matcher(text);
        Matcher lineEnd = LINE_END.matcher(text);
        int position = text.startsWith("\u00EF\u00BB\u00BF") ? 3 : text.startsWith("\uFEFF") ? 1 : 0;
        StringBuilder edited = new StringBuilder(text.substring(0, position));
        for (int line = 1; position < text.length(); line++) {
            List<String> cells = new ArrayList<>();
            position--;
            do {
                cell.find(position + 1);
                cells.add(cell.group());
                position = cell.end();
            } while (text.startsWith(separator, position));
            Map<Integer, String> changes = byLine.getOrDefault(line, Map.of());
            line += (int)
                    LINE_END.matcher(String.join(separator, cells)).results().count();
            changes.forEach(
                    (column, value) -> put(cells, column, new String(value.getBytes(charset), carrier), separator));
            edited.append(String.join(separator, cells));
            if (lineEnd.find(position)) {
                edited.append(lineEnd.group());
                position = lineEnd.end();
            }
        }
        return edited.toString().getBytes(carrier);
    }

    private static void put(List<String> cells, int column, String value, String separator) {
        while (cells.size() <= column) {
            cells.add("");
        }
        boolean quoted = cells.get(column).startsWith("\"") || value.contains(separator) || value.contains("\"");
        cells.set(column, quoted ? '"' + value.replace("\"", "\"\"") + '"' : value);
    }

    /** A value in the wrong cell would be a wrong grade, so the result is read again before anyone gets it. */
    private void checkReadsBack(byte[] edited, Map<Integer, Map<Integer, String>> byLine) throws SheetException {
        List<Sheet.Row> expected = sheet.rows().stream()
                .map(row -> changed(row, byLine.getOrDefault(row.line(), Map.of())))
                .toList();
        if (!Sheets.read(edited).get(0).rows().equals(expected)) {
            throw new SheetException("This file cannot be changed in place. Save it as CSV and try again.");
        }
    }

    private static Sheet.Row changed(Sheet.Row row, Map<Integer, String> changes) {
        int width = Math.max(
                row.cells().size(),
                changes.keySet().stream().mapToInt(column -> column + 1).max().orElse(0));
        return new Sheet.Row(
                row.line(),
                IntStream.range(0, width)
                        .mapToObj(column -> changes.getOrDefault(column, row.cell(column)))
                        .toList());
    }

    private byte[] workbookWith(Map<Place, Object> changes) {
        int changedWidth = changes.keySet().stream()
                .mapToInt(place -> place.column() + 1)
                .max()
                .orElse(0);
        List<List<Object>> rows = new ArrayList<>();
        for (Sheet.Row row : sheet.rows()) {
            while (rows.size() < row.line() - 1) {
                rows.add(List.of());
            }
            rows.add(new ComputedList<>(
                    Math.max(changedWidth, row.cells().size()),
                    column -> changes.getOrDefault(new Place(row.line(), column), value(row.cell(column)))));
        }
        return SheetWriter.xlsx(sheet.name(), rows);
    }

    /** An id with leading zeros stays text. */
    private static Object value(String cell) {
        return PLAIN_NUMBER.matcher(cell).matches() ? new BigDecimal(cell) : cell;
    }
}
