package org.thermograder.sandbox.matlab;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits any text into MATLAB tokens. It refuses nothing: syntax errors are Octave's to find. */
final class MatlabLexer {
    static final Set<String> BLOCK_STARTS =
            Set.of("if", "for", "parfor", "while", "switch", "try", "function", "do", "unwind_protect");
    static final Set<String> BLOCK_ENDS = Set.of(
            "end",
            "endif",
            "endfor",
            "endparfor",
            "endwhile",
            "endswitch",
            "end_try_catch",
            "endfunction",
            "until",
            "end_unwind_protect");
    private static final Set<String> OTHER_KEYWORDS = Set.of(
            "else",
            "elseif",
            "case",
            "otherwise",
            "catch",
            "break",
            "continue",
            "return",
            "global",
            "persistent",
            "unwind_protect_cleanup");

    private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*+");
    private static final Pattern NUMBER =
            Pattern.compile("(\\d++(\\.(?![.*/^\\\\'])\\d*+)?|\\.\\d++)([eEdD][+-]?\\d++)?[ijIJ]?");
    private static final Pattern SYMBOL = Pattern.compile("[=~!<>]=|&&|\\|\\||\\.[*/^\\\\']|.", Pattern.DOTALL);

    private final String source;
    private final List<MatlabToken> tokens = new ArrayList<>();
    private final Deque<Character> brackets = new ArrayDeque<>();
    private int position;
    private int line = 1;

    private MatlabLexer(String source) {
        this.source = source;
    }

    /** The source's lines must end in a line feed alone. */
    static List<MatlabToken> tokens(String source) {
        MatlabLexer lexer = new MatlabLexer(source);
        while (lexer.position < source.length()) {
            lexer.next();
        }
        return List.copyOf(lexer.tokens);
    }

    static boolean isKeyword(String word) {
        return BLOCK_STARTS.contains(word) || BLOCK_ENDS.contains(word) || OTHER_KEYWORDS.contains(word);
    }

    private void next() {
        char c = source.charAt(position);
        if (c == '\n') {
            if (brackets.isEmpty()) {
                add(MatlabToken.Kind.BREAK, position + 1);
            } else {
                position++;
            }
            line++;
        } else if (c == ' ' || c == '\t') {
            position++;
        } else if (c == '%' || c == '#') {
            skipComment();
        } else if (source.startsWith("...", position)) {
            position = lineEnd() + 1;
            line++;
        } else if (c == '"' || (c == '\'' && !isTranspose())) {
            add(MatlabToken.Kind.STRING, stringEnd(c));
        } else if (!word() && !match(NUMBER, MatlabToken.Kind.NUMBER)) {
            symbol(c);
        }
    }

    private boolean word() {
        Matcher name = NAME.matcher(source).region(position, source.length());
        if (!name.lookingAt()) {
            return false;
        }
        if (!tokens.isEmpty() && fromEnd(1).is(".")) {
            add(MatlabToken.Kind.FIELD, name.end());
        } else {
            // Inside brackets, "end" is an index.
            add(
                    brackets.isEmpty() && isKeyword(name.group()) ? MatlabToken.Kind.KEYWORD : MatlabToken.Kind.NAME,
                    name.end());
        }
        return true;
    }

    private void symbol(char c) {
        if (")]}".indexOf(c) >= 0) {
            brackets.poll();
        }
        match(SYMBOL, (c == ',' || c == ';') && brackets.isEmpty() ? MatlabToken.Kind.BREAK : MatlabToken.Kind.SYMBOL);
        if ("([{".indexOf(c) >= 0) {
            brackets.push(c);
        }
    }

    private boolean isTranspose() {
        if (tokens.isEmpty()) {
            return false;
        }
        MatlabToken previous = fromEnd(1);
        boolean followsValue = switch (previous.kind()) {
            case NAME, FIELD, NUMBER, STRING -> true;
            case SYMBOL -> Set.of(")", "]", "}", "'", ".'").contains(previous.text());
            case KEYWORD, BREAK -> false;
        };
        if (!followsValue || previous.end() == position) {
            return followsValue;
        }
        // After a space, a quote starts text in [a 'b'] and in the command "disp 'b'".
        if (!brackets.isEmpty()) {
            return brackets.element() == '(';
        }
        return !(previous.isName() && (tokens.size() == 1 || fromEnd(2).kind() == MatlabToken.Kind.BREAK));
    }

    private int stringEnd(char quote) {
        int end = position + 1;
        while (end < source.length() && source.charAt(end) != '\n') {
            if (source.charAt(end++) == quote) {
                if (end == source.length() || source.charAt(end) != quote) {
                    break;
                }
                end++;
            }
        }
        return end;
    }

    /** Skips to the end of the line, or of a block comment, whose marks stand alone on their lines and may nest. */
    private void skipComment() {
        int open = 0;
        while (true) {
            String text = source.substring(source.lastIndexOf('\n', position - 1) + 1, lineEnd())
                    .strip();
            if (text.equals("%{") || text.equals("#{")) {
                open++;
            } else if (text.equals("%}") || text.equals("#}")) {
                open--;
            }
            position = lineEnd();
            if (open <= 0 || position == source.length()) {
                return;
            }
            position++;
            line++;
        }
    }

    private int lineEnd() {
        int end = source.indexOf('\n', position);
        return end < 0 ? source.length() : end;
    }

    private boolean match(Pattern pattern, MatlabToken.Kind kind) {
        Matcher matcher = pattern.matcher(source).region(position, source.length());
        boolean found = matcher.lookingAt();
        if (found) {
            add(kind, matcher.end());
        }
        return found;
    }

    private void add(MatlabToken.Kind kind, int end) {
        tokens.add(new MatlabToken(kind, source.substring(position, end), position, line, brackets.size()));
        position = end;
    }

    private MatlabToken fromEnd(int count) {
        return tokens.get(tokens.size() - count);
    }
}
