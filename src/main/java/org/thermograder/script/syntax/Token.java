package org.thermograder.script.syntax;

/** One word of a script. Inside brackets, the space before a token decides whether it starts a new element. */
record Token(Kind kind, String text, int line, boolean spaceBefore) {
    enum Kind {
        NUMBER,
        NAME,
        SINGLE_QUOTED,
        DOUBLE_QUOTED,
        SYMBOL,
        NEWLINE,
        END_OF_SCRIPT
    }

    boolean is(String symbol) {
        return kind == Kind.SYMBOL && text.equals(symbol);
    }

    boolean endsStatement() {
        return kind == Kind.NEWLINE || kind == Kind.END_OF_SCRIPT || is(";") || is(",");
    }

    boolean endsValue() {
        return switch (kind) {
            case NUMBER, NAME, SINGLE_QUOTED, DOUBLE_QUOTED -> true;
            case SYMBOL -> is(")") || is("]") || is("}") || is("'") || is(".'");
            case NEWLINE, END_OF_SCRIPT -> false;
        };
    }

    String describe() {
        return switch (kind) {
            case NEWLINE, END_OF_SCRIPT -> "the end of the line";
            case SINGLE_QUOTED, DOUBLE_QUOTED -> "text in quotes";
            case NUMBER, NAME, SYMBOL -> "'" + text + "'";
        };
    }
}
