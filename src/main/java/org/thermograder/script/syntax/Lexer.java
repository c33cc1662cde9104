package org.thermograder.script.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thermograder.script.syntax.Token.Kind;
import org.thermograder.script.values.ScriptException;

/** Splits a script into tokens, dropping comments, continuations and commands such as {@code clc}. */
final class Lexer {
    /** MATLAB's own limit, {@code namelengthmax}. */
    private static final int MAX_WORD = 63;

    private static final int MAX_NUMBER = 400;

    private static final Set<String> PROGRAM_WORDS = Set.of(
            "if",
            "elseif",
            "else",
            "for",
            "parfor",
            "while",
            "switch",
            "case",
            "otherwise",
            "try",
            "catch",
            "function",
            "return",
            "break",
            "continue",
            "global",
            "persistent",
            "classdef");
    private static final Set<String> HARMLESS_COMMANDS =
            Set.of("clc", "clf", "clear", "clearvars", "close", "format", "hold", "grid", "axis", "warning", "disp");
    private static final List<String> LONG_SYMBOLS =
            List.of(".*", "./", ".\\", ".^", ".'", "==", "~=", "<=", ">=", "&&", "||");
    private static final String SHORT_SYMBOLS = "+-*/\\^'<>&|~=:,;.()[]{}";

    /** The point of "1./x" and of "1..." belongs to what follows, not to the number. */
    private static final Pattern NUMBER =
            Pattern.compile("(?:\\d++(?:\\.(?![*/\\\\^']|\\.\\.)\\d*+)?+|\\.\\d++)(?:[eEdD][+-]?\\d++)?+");

    private static final Pattern COMMAND_WORDS = Pattern.compile("[ \\t]++[A-Za-z'\"-][^;,%\\n]*+");

    private final String source;
    private final List<Token> tokens = new ArrayList<>();
    private final Deque<Token> open = new ArrayDeque<>();
    private int at;
    private int line = 1;
    private boolean spaced;

    private Lexer(String source) {
        this.source = source.replace("\r\n", "\n").replace('\r', '\n');
    }

    static List<Token> tokens(String source) {
        return new Lexer(source).readAll();
    }

    private List<Token> readAll() {
        skipBlockComments();
        while (at < source.length()) {
            readNext(source.charAt(at));
        }
        if (!open.isEmpty()) {
            throw neverClosed();
        }
        add(Kind.END_OF_SCRIPT, "");
        return tokens;
    }

    private void readNext(char c) {
        if (c == '\n') {
            if (!open.isEmpty() && open.element().is("(")) {
                throw neverClosed();
            }
            add(Kind.NEWLINE, "");
            nextLine();
        } else if (isSpace(c)) {
            spaced = true;
            at++;
        } else if (c == '%') {
            at = endOfLine();
        } else if (source.startsWith("...", at)) {
            at = endOfLine();
            spaced = true;
            nextLine();
        } else if (isDigit(c) || (c == '.' && isDigit(charAt(at + 1)))) {
            readNumber();
        } else if (isLetter(c)) {
            readName();
        } else if (c == '"' || (c == '\'' && !isTranspose())) {
            readText(c);
        } else {
            readSymbol(c);
        }
    }

    private void nextLine() {
        at++;
        line++;
        skipBlockComments();
    }

    /** A block comment's marks count only when alone on their lines, and blocks nest. */
    private void skipBlockComments() {
        int depth = 0;
        int firstLine = line;
        while (at < source.length()) {
            String content =
                    source.substring(at, endOfLine()).replace('\uFEFF', ' ').strip();
            if (content.equals("%{")) {
                firstLine = depth == 0 ? line : firstLine;
                depth++;
            } else if (depth == 0) {
                return;
            } else if (content.equals("%}")) {
                depth--;
            }
            at = endOfLine() + 1;
            line++;
        }
        if (depth > 0) {
            throw new ScriptException(firstLine, "This %{ comment is never closed by a line that holds only %}.");
        }
    }

    private void readNumber() {
        Matcher number = NUMBER.matcher(source).region(at, source.length());
        if (!number.lookingAt() || number.end() - at > MAX_NUMBER) {
            throw error("A number can have at most " + MAX_NUMBER + " digits.");
        }
        at = number.end();
        char next = charAt(at);
        if ((next == 'i' || next == 'j') && !isLetter(charAt(at + 1))) {
            throw error("Complex numbers are not supported.");
        }
        if (next == '.' && isDigit(charAt(at + 1))) {
            throw error("The number that starts with " + number.group() + " has a decimal point too many.");
        }
        if (next == ',' && isDigit(charAt(at + 1)) && open.isEmpty()) {
            // MATLAB would take "x = 10,47" as x = 10 and print 47, which no one means.
            throw error("A comma ends the statement after " + number.group()
                    + ". Write numbers with a decimal point and no thousands separators.");
        }
        add(Kind.NUMBER, number.group());
    }

    private void readName() {
        int start = at;
        while (isLetter(charAt(at)) || isDigit(charAt(at)) || charAt(at) == '_') {
            at++;
        }
        String name = source.substring(start, at);
        if (name.length() > MAX_WORD) {
            throw error("A name can have at most " + MAX_WORD + " characters.");
        }
        if (PROGRAM_WORDS.contains(name)) {
            throw error("'" + name + "' belongs to whole programs, which are not supported here. "
                    + "Use vectors in place of loops, and logical indexing in place of conditions.");
        }
        if (HARMLESS_COMMANDS.contains(name) && open.isEmpty() && (tokens.isEmpty() || last().endsStatement())) {
            Matcher words = COMMAND_WORDS.matcher(source).region(at, source.length());
            if (words.lookingAt()) {
                at = words.end();
                return;
            }
        }
        add(Kind.NAME, name);
    }

    private boolean isTranspose() {
        boolean inBrackets = !open.isEmpty() && !open.element().is("(");
        return !tokens.isEmpty() && last().endsValue() && !(spaced && inBrackets);
    }

    private void readText(char quote) {
        StringBuilder text = new StringBuilder();
        at++;
        while (charAt(at) != quote || charAt(at + 1) == quote) {
            if (charAt(at) == '\n') {
                throw error("The text that starts with " + quote + " is not closed on this line.");
            }
            text.append(charAt(at));
            at += charAt(at) == quote ? 2 : 1;
        }
        at++;
        add(quote == '"' ? Kind.DOUBLE_QUOTED : Kind.SINGLE_QUOTED, text.toString());
    }

    private void readSymbol(char c) {
        for (String symbol : LONG_SYMBOLS) {
            if (source.startsWith(symbol, at)) {
                at += symbol.length();
                add(Kind.SYMBOL, symbol);
                return;
            }
        }
        if (SHORT_SYMBOLS.indexOf(c) < 0) {
            throw error(strayCharacter(source.codePointAt(at)));
        }
        at++;
        add(Kind.SYMBOL, String.valueOf(c));
        if ("([{".indexOf(c) >= 0) {
            open.push(last());
        } else if (")]}".indexOf(c) >= 0) {
            close(c, "([{".substring(")]}".indexOf(c)).substring(0, 1));
        }
    }

    private void close(char closer, String opener) {
        if (open.isEmpty()) {
            throw error("This '" + closer + "' has no '" + opener + "' before it.");
        }
        if (!open.element().is(opener)) {
            throw neverClosed();
        }
        open.pop();
    }

    private static String strayCharacter(int c) {
        return switch (c) {
            case '@' -> "Function handles (@) belong to whole programs, which are not supported here.";
            case '#' -> "Comments start with %, not #.";
            case '!' -> "Write ~ for 'not', and ~= for 'not equal'.";
            case '‘', '’', '“', '”' -> "Use straight quotes, not curly ones.";
            case '−', '–', '—' -> "Use the keyboard's minus sign, not a typeset dash.";
            default ->
                Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE
                        ? String.format(Locale.ROOT, "The character U+%04X cannot be used in a script.", c)
                        : "The character '" + Character.toString(c) + "' can be used only in text or a comment.";
        };
    }

    private void add(Kind kind, String text) {
        tokens.add(new Token(kind, text, line, spaced));
        spaced = false;
    }

    private Token last() {
        return tokens.get(tokens.size() - 1);
    }

    private char charAt(int index) {
        return index < source.length() ? source.charAt(index) : '\n';
    }

    private int endOfLine() {
        int end = source.indexOf('\n', at);
        return end < 0 ? source.length() : end;
    }

    private ScriptException neverClosed() {
        Token bracket = open.element();
        return new ScriptException(bracket.line(), "A '" + bracket.text() + "' on this line is never closed.");
    }

    private ScriptException error(String message) {
        return new ScriptException(line, message);
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }
}
