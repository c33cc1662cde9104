package org.thermograder.assignment.tasks;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reading and quoting the scraps of text that an author types into an assignment. */
public final class AuthorText {
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(\\d{1,40}(\\.\\d{0,40})?|\\.\\d{1,40})([eE][+-]?\\d{1,3})?");

    private AuthorText() {}

    public static Optional<BigDecimal> decimal(String text) {
        if (!NUMBER.matcher(text).matches()) {
            return Optional.empty();
        }
        return Optional.of(new BigDecimal(text)).filter(number -> Double.isFinite(number.doubleValue()));
    }

    /** In quotes, cut short if it is long. */
    public static String quote(String text) {
        String line = text.strip().replaceAll("\\s+", " ");
        return "'" + (line.length() > 60 ? line.substring(0, 57) + "..." : line) + "'";
    }
}
