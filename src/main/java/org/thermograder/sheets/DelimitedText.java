package org.thermograder.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads CSV and its kin. */
final class DelimitedText {
    /** In order of preference: a comma is often inside a cell, and a tab hardly ever. */
    private static final String SEPARATORS = "\t;|,";

    /** Excel's way of stating the separator. */
    private static final Pattern STATED = Pattern.compile("(?i)sep=([\\t;|,])[\\t;|, ]*+(?=\\n)");

    private static final int MAX_ROW_BYTES = 1_000_000;

    private DelimitedText() {}

    /** The most preferred separator that is on over half as many lines as the commonest one. */
    static Optional<Character> separatorOf(String text) {
        Matcher stated = STATED.matcher(text);
        if (stated.lookingAt()) {
            return Optional.of(stated.group(1).charAt(0));
        }
        int[] lines = linesWithEachSeparator(text);
        int most = Arrays.stream(lines).max().orElseThrow();
        for (int i = 0; i < lines.length; i++) {
            if (2 * lines[i] > most) {
                return Optional.of(SEPARATORS.charAt(i));
            }
        }
        return Optional.empty();
    }

    private static int[] linesWithEachSeparator(String text) {
        int[] lines = new int[SEPARATORS.length()];
        boolean[] seen = new boolean[lines.length];
        boolean quoted = false;
        boolean mayOpenQuote = true;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int separator = SEPARATORS.indexOf(c);
            if (c == '"' && (quoted || mayOpenQuote)) {
                quoted = !quoted;
                mayOpenQuote = true;
            } else if (!quoted) {
                mayOpenQuote = separator >= 0 || c == '\n' || (c == ' ' && mayOpenQuote);
                if (c == '\n') {
                    Arrays.fill(seen, false);
                } else if (separator >= 0 && !seen[separator]) {
                    seen[separator] = true;
                    lines[separator]++;
                }
            }
        }
        return lines;
    }

    static Sheet read(String text, char separator) throws SheetException {
        Matcher stated = STATED.matcher(text);
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        RowCollector rows = new RowCollector();
        int line = 1;
        String body = stated.lookingAt() ? text.substring(stated.end()) : text;
        MeteredStream source = new MeteredStream(new ByteArrayInputStream(body.getBytes(UTF_8)), Long.MAX_VALUE);
        // Quoted line ends can make one row of a whole file, and the parser would hold all its cells at once.
        source.startPiece(MAX_ROW_BYTES);
        try (CSVParser parser = CSVParser.parse(source, UTF_8, format)) {
            Iterator<CSVRecord> records = parser.iterator();
            while (records.hasNext()) {
                requireWhole(source, line);
                rows.add(line, records.next().toList());
                line = (int) parser.getCurrentLineNumber() + 1;
                source.startPiece(MAX_ROW_BYTES);
            }
        } catch (IOException | UncheckedIOException e) {
            requireWhole(source, line);
            throw new SheetException("Line " + line + " has a quotation mark that is never closed.", e);
        }
        return rows.finishSheet("");
    }

    private static void requireWhole(MeteredStream source, int line) throws SheetException {
        if (source.isPieceTooLong()) {
            throw new SheetException("The row on line " + line + " is longer than the limit of "
                    + MAX_ROW_BYTES / 1_000_000 + " MB. Perhaps it has a quotation mark that is never closed.");
        }
    }
}
