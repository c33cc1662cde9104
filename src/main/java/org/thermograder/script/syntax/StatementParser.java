package org.thermograder.script.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.thermograder.script.run.Expression;
import org.thermograder.script.run.Statement;
import org.thermograder.script.syntax.Token.Kind;
import org.thermograder.script.values.ScriptException;

/** Parses a script's statements, and notes which functions it calls. */
public final class StatementParser {
    static final int MAX_STATEMENTS = 2_000;

    /** Statements that only print, draw or tidy up. They cannot change a variable, so they are skipped. */
    private static final Set<String> SKIPPED = Set.of(
            "clc",
            "clf",
            "clear",
            "clearvars",
            "close",
            "format",
            "warning",
            "disp",
            "display",
            "fprintf",
            "figure",
            "plot",
            "semilogx",
            "semilogy",
            "loglog",
            "subplot",
            "hold",
            "grid",
            "axis",
            "title",
            "xlabel",
            "ylabel",
            "xlim",
            "ylim",
            "legend");

    private final TokenStream tokens;
    private final boolean blanksAllowed;
    private final List<Statement> statements = new ArrayList<>();
    private final Set<String> assigned = new HashSet<>();
    private final Set<String> called = new LinkedHashSet<>();

    public StatementParser(String source, boolean blanksAllowed) {
        this.tokens = new TokenStream(source);
        this.blanksAllowed = blanksAllowed;
    }

    public int tokenCount() {
        return tokens.count();
    }

    public Set<String> calledFunctions() {
        return called;
    }

    public List<Statement> script() {
        while (tokens.peek().kind() != Kind.END_OF_SCRIPT) {
            if (tokens.peek().endsStatement()) {
                tokens.next();
            } else if (statements.size() == MAX_STATEMENTS) {
                throw tokens.error("A script can have at most " + MAX_STATEMENTS + " statements.");
            } else {
                statement();
                requireEnd(tokens.peek().endsStatement());
            }
        }
        return statements;
    }

    /** One expression and nothing else, as an assignment to {@code ans}. */
    public List<Statement> loneExpression() {
        ExpressionParser parser = new ExpressionParser(tokens);
        add(1, List.of(Statement.ANSWER), parser, new Statement.Assign(Statement.ANSWER, parser.expression()));
        while (tokens.peek().is(";") || tokens.peek().kind() == Kind.NEWLINE) {
            tokens.next();
        }
        requireEnd(tokens.peek().kind() == Kind.END_OF_SCRIPT);
        return statements;
    }

    private void requireEnd(boolean atEnd) {
        if (atEnd) {
            return;
        }
        Token found = tokens.peek();
        boolean valueFollows = found.kind() == Kind.NAME || found.kind() == Kind.NUMBER || found.is("(");
        String advice = found.kind() == Kind.NAME ? " A unit or a remark goes after %." : "";
        throw valueFollows
                ? tokens.error("An operator such as * is missing before " + found.describe() + "." + advice)
                : tokens.error("Did not expect " + found.describe() + " here.");
    }

    private void statement() {
        Token first = tokens.peek();
        ExpressionParser parser = new ExpressionParser(tokens);
        if (!isAssignment()) {
            if (first.kind() == Kind.NAME && SKIPPED.contains(first.text()) && !assigned.contains(first.text())) {
                parser.expression();
            } else {
                requireNoBlankAbove(first);
                add(first.line(), List.of(), parser, new Statement.Show(parser.expression()));
            }
        } else if (tokens.accept("[")) {
            assignSeveral(first.line(), parser);
        } else {
            String name = tokens.name();
            add(first.line(), List.of(name), parser, assignment(name, parser));
        }
    }

    /** MATLAB prints a value below its name. Read as a script, that would leave the answer blank. */
    private void requireNoBlankAbove(Token first) {
        if (first.kind() != Kind.NAME
                && !statements.isEmpty()
                && statements.get(statements.size() - 1).action() instanceof Statement.Blank blank) {
            throw tokens.error("Put this value on the same line as '" + blank.name() + " ='.");
        }
    }

    private boolean isAssignment() {
        int depth = 0;
        for (int i = 0; depth > 0 || !tokens.peek(i).endsStatement(); i++) {
            Token token = tokens.peek(i);
            if (token.is("(") || token.is("[") || token.is("{")) {
                depth++;
            } else if (token.is(")") || token.is("]") || token.is("}")) {
                depth--;
            } else if (depth == 0 && token.is("=")) {
                return true;
            }
        }
        return false;
    }

    private Statement.Action assignment(String name, ExpressionParser parser) {
        if (tokens.accept("=")) {
            if (!tokens.peek().endsStatement()) {
                return new Statement.Assign(name, parser.expression());
            }
            if (blanksAllowed) {
                return new Statement.Blank(name);
            }
            throw tokens.error("'" + name + " =' has no value after it.");
        }
        // Changing a part keeps the rest, so the new value depends on the old one.
        parser.reads().add(name);
        if (tokens.accept("(")) {
            List<Expression> indices = parser.arguments(")");
            expectEquals();
            return new Statement.AssignElements(name, indices, parser.expression());
        }
        if (tokens.accept(".")) {
            String field = tokens.name();
            expectEquals();
            return new Statement.AssignField(name, field, parser.expression());
        }
        throw badTarget();
    }

    private void assignSeveral(int line, ExpressionParser parser) {
        List<String> names = new ArrayList<>();
        do {
            names.add(tokens.accept(Statement.IGNORED) ? Statement.IGNORED : tokens.name());
            tokens.accept(",");
        } while (!tokens.accept("]"));
        expectEquals();
        if (!(parser.expression() instanceof Expression.Name function)) {
            throw tokens.error("Only a function call can give several results.");
        }
        List<String> targets =
                names.stream().filter(name -> !name.equals(Statement.IGNORED)).toList();
        add(line, targets, parser, new Statement.AssignSeveral(names, function));
    }

    private void expectEquals() {
        if (!tokens.accept("=")) {
            throw badTarget();
        }
    }

    private ScriptException badTarget() {
        return tokens.error("The left side of '=' must look like x, x(i), x(i, j), s.field or [a, b].");
    }

    private void add(int line, List<String> targets, ExpressionParser parser, Statement.Action action) {
        for (String name : parser.applied()) {
            if (!assigned.contains(name)) {
                called.add(name);
            }
        }
        assigned.addAll(targets);
        statements.add(new Statement(line, targets, parser.reads(), action));
    }
}
