package org.thermograder.sandbox.matlab;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A student's MATLAB text, with its statements and its functions. */
final class MatlabSource {
    /** A function that is not inside another, from the offset {@code start} up to {@code end}. */
    record Function(String name, int start, int end) {}

    private final String text;
    private final List<MatlabToken> tokens;
    private final List<List<MatlabToken>> statements = new ArrayList<>();
    private final List<Function> functions;

    MatlabSource(String typed) {
        // Text copied from a PDF or a web page brings spaces and a minus sign that look like the real ones.
        this.text = typed.replaceAll("\\r\\n?", "\n")
                .replaceAll("[\\uFEFF\\u200B]", "")
                .replaceAll("\\p{Zs}", " ")
                .replace('−', '-');
        this.tokens = MatlabLexer.tokens(text);
        int start = 0;
        for (int i = 0; i <= tokens.size(); i++) {
            if (i == tokens.size() || tokens.get(i).kind() == MatlabToken.Kind.BREAK) {
                if (i > start) {
                    statements.add(tokens.subList(start, i));
                }
                start = i + 1;
            }
        }
        this.functions = findFunctions();
    }

    /** The variables and functions that the text itself defines. */
    Set<String> ownNames() {
        Set<String> names = new LinkedHashSet<>();
        for (List<MatlabToken> statement : statements) {
            targets(statement).filter(MatlabToken::isName).forEach(token -> names.add(token.text()));
        }
        return names;
    }

    String text() {
        return text;
    }

    List<MatlabToken> tokens() {
        return tokens;
    }

    List<List<MatlabToken>> statements() {
        return statements;
    }

    List<Function> functions() {
        return functions;
    }

    /** Whether any statement stands outside the functions. */
    boolean hasScript() {
        return statements.stream()
                .mapToInt(statement -> statement.get(0).start())
                .anyMatch(
                        at -> functions.stream().noneMatch(function -> function.start() <= at && at < function.end()));
    }

    /** Whether a statement opens a block that declares a function's arguments. */
    static boolean opensArguments(List<MatlabToken> statement) {
        return statement.get(0).is("arguments")
                && (statement.size() == 1
                        || (statement.size() == 4 && statement.get(1).is("(")));
    }

    /** The tokens that a statement gives a meaning to, among some that are no names. */
    private static Stream<MatlabToken> targets(List<MatlabToken> statement) {
        MatlabToken first = statement.get(0);
        if (first.is("function") || first.is("global") || first.is("persistent")) {
            return statement.stream();
        }
        if (first.is("for")) {
            return statement.stream().filter(MatlabToken::isName).limit(1);
        }
        int equals = indexOfAssignment(statement);
        int depth = first.is("[") ? 1 : 0;
        return statement.subList(0, Math.max(equals, 0)).stream()
                .filter(token -> token.depth() == depth)
                .limit(depth == 1 ? statement.size() : 1);
    }

    /** The position of the statement's own "=", or -1. */
    static int indexOfAssignment(List<MatlabToken> statement) {
        return IntStream.range(0, statement.size())
                .filter(i -> statement.get(i).is("=") && statement.get(i).depth() == 0)
                .findFirst()
                .orElse(-1);
    }

    private List<Function> findFunctions() {
        List<Function> closed = new ArrayList<>();
        List<Function> headers = new ArrayList<>();
        Function open = null;
        int depth = 0;
        for (List<MatlabToken> statement : statements) {
            if (statement.get(0).is("function")) {
                headers.add(new Function(nameIn(statement), statement.get(0).start(), text.length()));
                open = depth == 0 ? headers.get(headers.size() - 1) : open;
            }
            depth += opensArguments(statement) ? 1 : 0;
            for (MatlabToken token : statement) {
                if (token.kind() == MatlabToken.Kind.KEYWORD && MatlabLexer.BLOCK_STARTS.contains(token.text())) {
                    depth++;
                } else if (token.kind() == MatlabToken.Kind.KEYWORD
                        && MatlabLexer.BLOCK_ENDS.contains(token.text())
                        && depth > 0) {
                    depth--;
                    if (depth == 0 && open != null) {
                        closed.add(new Function(open.name(), open.start(), token.end()));
                        open = null;
                    }
                }
            }
        }
        return depth == 0 ? closed : eachUpToTheNext(headers);
    }

    /** For a file whose functions have no "end". */
    private List<Function> eachUpToTheNext(List<Function> headers) {
        return IntStream.range(0, headers.size())
                .mapToObj(i -> new Function(
                        headers.get(i).name(),
                        headers.get(i).start(),
                        i + 1 < headers.size() ? headers.get(i + 1).start() : text.length()))
                .toList();
    }

    private static String nameIn(List<MatlabToken> header) {
        return header.stream()
                .skip(indexOfAssignment(header) + 1L)
                .filter(MatlabToken::isName)
                .map(MatlabToken::text)
                .findFirst()
                .orElse("unnamed");
    }
}
