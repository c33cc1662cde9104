package org.thermograder.sheets;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.thermograder.units.Numbers;

/** Writes tables for spreadsheets. A Number stays a number, null and NaN are blank, and all else is text. */
public final class SheetWriter {
    private static final Pattern FORMULA = Pattern.compile("^(?:[\\s\\h]*+[=+\\-@＝＋－＠]|[\\t\\r\\n])");

    /** A semicolon or a tab is quoted too, since Excel splits on those in some regions. */
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;\"\\t\\r\\n]|^ | $");

    private static final int NARROWEST_COLUMN = 10;
    private static final int WIDEST_COLUMN = 50;
    private static final int ROWS_AT_ONCE = 200;

    private SheetWriter() {}

    /**
     * UTF-8 with a byte-order mark, without which Excel garbles accents. Text that a spreadsheet would run as a
     * formula gets an apostrophe in front.
     */
    public static byte[] csv(List<? extends List<?>> rows) {
        StringBuilder csv = new StringBuilder("\uFEFF");
        for (List<?> row : rows) {
            csv.append(row.stream().map(SheetWriter::csvCell).collect(Collectors.joining(",")))
                    .append("\r\n");
        }
        return csv.toString().getBytes(StandardCharsets.UTF_8);
    }

    static boolean isFormula(String text) {
        return FORMULA.matcher(text).find();
    }

    private static String csvCell(@Nullable Object cell) {
        String text = text(cell);
        if (!(cell instanceof Number) && isFormula(text)) {
            text = "'" + text;
        }
        return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    /** A workbook of one sheet, whose first row is a bold header that stays in view. */
    public static byte[] xlsx(String name, List<? extends List<?>> rows) {
        return xlsx(Map.of(name, rows));
    }

    /** The same with several sheets, by name. */
    public static byte[] xlsx(Map<String, ? extends List<? extends List<?>>> sheets) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(file, "ThermoGrader", "1.0")) {
            for (var named : sheets.entrySet()) {
                String name = named.getKey();
                fill(workbook.newWorksheet(name.isBlank() ? "Sheet1" : name.replace('\'', '’')), named.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }

    /** Rows are packed as they come, since the library takes far more memory for a cell than the file does. */
    private static void fill(Worksheet sheet, List<? extends List<?>> rows) throws IOException {
        int[] widths = widths(rows);
        for (int column = 0; column < widths.length; column++) {
            sheet.style(0, column).bold().set();
            sheet.width(column, widths[column]);
        }
        sheet.freezePane(0, 1);
        for (int row = 0; row < rows.size(); row++) {
            List<?> cells = rows.get(row);
            for (int column = 0; column < cells.size(); column++) {
                write(sheet, row, column, cells.get(column));
            }
            if (row > 0 && row % ROWS_AT_ONCE == 0) {
                sheet.flush();
            }
        }
        sheet.finish();
    }

    private static void write(Worksheet sheet, int row, int column, @Nullable Object cell) {
        if (cell instanceof Number number && Double.isFinite(number.doubleValue())) {
            sheet.value(row, column, number);
        } else if (!text(cell).isEmpty()) {
            sheet.value(row, column, text(cell));
        }
    }

    private static int[] widths(List<? extends List<?>> rows) {
        int[] widths = new int[rows.isEmpty() ? 0 : rows.get(0).size()];
        Arrays.fill(widths, NARROWEST_COLUMN);
        for (List<?> row : rows) {
            for (int column = 0; column < Math.min(widths.length, row.size()); column++) {
                int wanted = Math.min(WIDEST_COLUMN, text(row.get(column)).length() + 2);
                widths[column] = Math.max(widths[column], wanted);
            }
        }
        return widths;
    }

    private static String text(@Nullable Object cell) {
        if (cell instanceof Double number) {
            return number.isNaN() ? "" : Numbers.exact(number);
        }
        return cell == null ? "" : cell.toString();
    }
}
