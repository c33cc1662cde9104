package org.thermograder.script.syntax;

import java.util.List;
import org.thermograder.script.values.ScriptException;

/** The parser's place in a list of tokens. */
final class TokenStream {
    private final List<Token> tokens;
    private int at;

    TokenStream(String source) {
        this.tokens = Lexer.tokens(source);
    }

    int count() {
        return tokens.size();
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return tokens.get(Math.min(at + ahead, tokens.size() - 1));
    }

    Token next() {
        Token token = peek();
        at++;
        return token;
    }

    boolean accept(String symbol) {
        boolean found = peek().is(symbol);
        if (found) {
            at++;
        }
        return found;
    }

    void expect(String symbol) {
        if (!accept(symbol)) {
            throw unexpected("'" + symbol + "'");
        }
    }

    String name() {
        if (peek().kind() != Token.Kind.NAME || peek().text().equals("end")) {
            throw unexpected("a name");
        }
        return next().text();
    }

    ScriptException unexpected(String wanted) {
        return error("Expected " + wanted + ", but found " + peek().describe() + ".");
    }

    ScriptException error(String message) {
        return new ScriptException(peek().line(), message);
    }
}
