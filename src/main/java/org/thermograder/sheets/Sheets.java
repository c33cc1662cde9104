package org.thermograder.sheets;

import java.util.List;
import java.util.Optional;
import org.thermograder.capacity.Heap;
import org.thermograder.capacity.Turnstile;

/** Reads tables, telling their format from their content. */
public final class Sheets {
    /** The largest file, in bytes, and the longest text, in characters. */
    public static final int MAX_BYTES = 5_000_000;

    static final int MAX_ROWS = 50_000;
    static final int MAX_COLUMNS = 256;

    /** Reading a line takes many times its length. This is far more than 256 columns need. */
    static final int MAX_LINE_LENGTH = 250_000;

    /** A file at the limits takes some 60 MB to read. A usual one takes a few milliseconds. */
    private static final Turnstile READING = new Turnstile("reading other files", Heap.scaled(1));

    /** Takes what it needs from the sheets of a file. */
    @FunctionalInterface
    public interface Use<T, E extends Exception> {
        T of(List<Sheet> sheets) throws E;
    }

    private Sheets() {}

    /** The visible worksheets of an xlsx file that hold anything, or the one table of a text file. Never empty. */
    public static List<Sheet> read(byte[] file) throws SheetException {
        return Sheets.<List<Sheet>, SheetException>read(file, sheets -> sheets);
    }

    /** Only a few files are read at once, and this one keeps its turn until it has been used. */
    public static <T, E extends Exception> T read(byte[] file, Use<T, E> use) throws SheetException, E {
        withinLimit(file);
        Turnstile.Turn turn = READING.enter();
        try (turn) {
            return use.of(isWorkbook(file) ? Workbooks.read(file) : List.of(parse(text(file))));
        }
    }

    public static boolean isWorkbook(byte[] file) {
        return TextFiles.startsWith(file, 'P', 'K', 3, 4);
    }

    /** The text of a file that is not a workbook, or a refusal that says what the file is instead. */
    public static String text(byte[] file) throws SheetException {
        if (TextFiles.startsWith(file, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new SheetException(
                    "This is an old .xls file, or a workbook with a password. Save it as .xlsx or CSV.");
        }
        String text = TextFiles.decode(withinLimit(file));
        if (text.startsWith("%PDF-") || text.chars().anyMatch(c -> c < '\t')) {
            throw new SheetException("This file is not a table that we can read. Save it as .xlsx or CSV.");
        }
        return text;
    }

    /** Reads a MATLAB matrix, or text whose cells are parted by tabs, semicolons, bars, commas or spaces. */
    public static Sheet parse(String pasted) throws SheetException {
        if (pasted.length() > MAX_BYTES) {
            throw new SheetException("The table has more than the limit of " + MAX_BYTES + " characters.");
        }
        String text = TextFiles.tidy(pasted);
        if (text.length() > MAX_LINE_LENGTH && text.lines().anyMatch(line -> line.length() > MAX_LINE_LENGTH)) {
            throw new SheetException("A line has more than the limit of " + MAX_LINE_LENGTH + " characters.");
        }
        if (MatrixText.isMatrix(text)) {
            return MatrixText.read(text);
        }
        Optional<Character> separator = DelimitedText.separatorOf(text);
        boolean mayBeSpaced = separator.isEmpty() || separator.get() == ',';
        if (mayBeSpaced && SpacedText.isSpaced(text, separator.isPresent())) {
            return SpacedText.read(text);
        }
        return DelimitedText.read(text, separator.orElse('\t'));
    }

    private static byte[] withinLimit(byte[] file) throws SheetException {
        if (file.length > MAX_BYTES) {
            throw new SheetException("The file is larger than the limit of " + MAX_BYTES / 1_000_000 + " MB.");
        }
        return file;
    }
}
