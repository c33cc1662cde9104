package org.thermograder.sandbox.matlab;

/**
 * A piece of MATLAB text. Comments and white space give none.
 *
 * @param start its offset in the source
 * @param depth the brackets around it; a bracket is outside itself
 */
record MatlabToken(Kind kind, String text, int start, int line, int depth) {
    enum Kind {
        NAME,
        /** A name after a dot. */
        FIELD,
        KEYWORD,
        NUMBER,
        STRING,
        SYMBOL,
        /** A line break, comma or semicolon that ends a statement. */
        BREAK
    }

    int end() {
        return start + text.length();
    }

    boolean is(String other) {
        return kind != Kind.FIELD && text.equals(other);
    }

    boolean isName() {
        return kind == Kind.NAME;
    }

    boolean isWord() {
        return kind == Kind.NAME || kind == Kind.KEYWORD;
    }

    /** A string's text, without its quotes. */
    String content() {
        String quote = text.substring(0, 1);
        int end = text.length() > 1 && text.endsWith(quote) ? text.length() - 1 : text.length();
        return text.substring(1, end).replace(quote + quote, quote);
    }
}
