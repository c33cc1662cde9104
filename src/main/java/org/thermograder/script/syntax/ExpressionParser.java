package org.thermograder.script.syntax;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.thermograder.script.run.Expression;
import org.thermograder.script.run.Step;
import org.thermograder.script.syntax.Token.Kind;
import org.thermograder.script.values.Operator;
import org.thermograder.script.values.Operator.Level;
import org.thermograder.script.values.Value;

/** Parses expressions by recursive descent, one method for each of MATLAB's levels of precedence. */
final class ExpressionParser {
    static final int MAX_NESTING = 32;

    private final TokenStream tokens;
    private final Set<String> reads = new LinkedHashSet<>();
    private final Set<String> applied = new LinkedHashSet<>();
    private boolean spaceSeparates;
    private int depth;

    ExpressionParser(TokenStream tokens) {
        this.tokens = tokens;
    }

    /** Every name parsed so far. */
    Set<String> reads() {
        return reads;
    }

    /** The names parsed so far that had parentheses after them. */
    Set<String> applied() {
        return applied;
    }

    Expression expression() {
        return chain(Level.OR_ELSE, () -> chain(Level.AND_THEN, this::logical));
    }

    private Expression logical() {
        return chain(Level.OR, () -> chain(Level.AND, () -> chain(Level.COMPARISON, this::range)));
    }

    private Expression range() {
        Expression from = sum();
        if (!tokens.accept(":")) {
            return from;
        }
        Expression second = sum();
        return tokens.accept(":")
                ? new Expression.Range(from, second, sum())
                : new Expression.Range(from, null, second);
    }

    private Expression sum() {
        return chain(Level.SUM, () -> chain(Level.PRODUCT, () -> signed(this::power)));
    }

    private Expression chain(Level level, Supplier<Expression> operand) {
        Expression first = operand.get();
        List<Step> steps = new ArrayList<>();
        Operator operator = nextOperator(level);
        while (operator != null && !signStartsElement()) {
            tokens.next();
            steps.add(new Step.Binary(operator, operand.get()));
            operator = nextOperator(level);
        }
        return chained(first, steps);
    }

    private @Nullable Operator nextOperator(Level level) {
        Token token = tokens.peek();
        return token.kind() == Token.Kind.SYMBOL ? Operator.of(token.text(), level) : null;
    }

    /** {@code [1 -2]} has two elements, while {@code [1 - 2]} and {@code [1-2]} have one. */
    private boolean signStartsElement() {
        return atSign() && spaceStartsElement() && !tokens.peek(1).spaceBefore();
    }

    private boolean spaceStartsElement() {
        return spaceSeparates && tokens.peek().spaceBefore();
    }

    private boolean atSign() {
        return tokens.peek().is("-") || tokens.peek().is("+") || tokens.peek().is("~");
    }

    private Expression signed(Supplier<Expression> operand) {
        if (!atSign()) {
            return operand.get();
        }
        String symbol = tokens.next().text();
        return new Expression.Unary(symbol, nested(spaceSeparates, () -> signed(operand)));
    }

    /** Powers and transposes share a level and go from left to right, so 2^3^2 is 64. */
    private Expression power() {
        Expression first = indexed();
        List<Step> steps = new ArrayList<>();
        boolean afterSignedPower = false;
        while (true) {
            Operator operator = nextOperator(Level.POWER);
            if (tokens.accept("'") || tokens.accept(".'")) {
                steps.add(new Step.Transpose());
            } else if (operator == null) {
                return chained(first, steps);
            } else if (afterSignedPower) {
                throw tokens.error("a^-b^c can be read in two ways. Add parentheses.");
            } else {
                tokens.next();
                afterSignedPower = atSign();
                steps.add(new Step.Binary(operator, signed(this::indexed)));
            }
        }
    }

    private Expression indexed() {
        if (tokens.peek().kind() != Kind.NAME || tokens.peek().text().equals("end")) {
            return primary();
        }
        Token name = tokens.next();
        reads.add(name.text());
        List<Expression> arguments = List.of();
        if (!spaceStartsElement() && tokens.accept("(")) {
            applied.add(name.text());
            arguments = arguments(")");
        }
        List<Step> steps = new ArrayList<>();
        while (!spaceStartsElement()) {
            if (tokens.accept(".")) {
                steps.add(new Step.Field(tokens.name()));
            } else if (tokens.accept("(")) {
                steps.add(new Step.Index(arguments(")")));
            } else if (tokens.accept("{")) {
                steps.add(new Step.Content(arguments("}")));
            } else {
                break;
            }
        }
        return chained(new Expression.Name(name.text(), arguments, name.line()), steps);
    }

    /** The arguments after an opening bracket, up to and including the closing one. */
    List<Expression> arguments(String closer) {
        List<Expression> arguments = new ArrayList<>();
        if (tokens.accept(closer)) {
            return arguments;
        }
        do {
            arguments.add(tokens.accept(":") ? Expression.Marker.COLON : nested(false, this::expression));
        } while (tokens.accept(","));
        tokens.expect(closer);
        return arguments;
    }

    private Expression primary() {
        if (tokens.accept("(")) {
            Expression inner = nested(false, this::expression);
            tokens.expect(")");
            return inner;
        }
        if (tokens.accept("[")) {
            return new Expression.Brackets(rows("]"));
        }
        if (tokens.accept("{")) {
            List<List<Expression>> rows = rows("}");
            if (rows.size() > 1) {
                throw tokens.error("A cell array has one row here: write {a, b}, and end a line with ... to go on.");
            }
            return new Expression.Braces(rows.isEmpty() ? List.of() : rows.get(0));
        }
        Kind kind = tokens.peek().kind();
        if (kind == Kind.NUMBER) {
            String digits = tokens.next().text().replace('d', 'e').replace('D', 'e');
            return new Expression.Literal(Value.of(Double.parseDouble(digits)));
        }
        if (kind == Kind.SINGLE_QUOTED || kind == Kind.DOUBLE_QUOTED) {
            return new Expression.Literal(Value.of(tokens.next().text()));
        }
        if (kind != Kind.NAME) {
            throw tokens.unexpected("a value");
        }
        tokens.next();
        return Expression.Marker.END;
    }

    private List<List<Expression>> rows(String closer) {
        List<List<Expression>> rows = new ArrayList<>();
        while (!tokens.accept(closer)) {
            if (atEndOfRow()) {
                tokens.next();
            } else {
                rows.add(row(closer));
            }
        }
        return rows;
    }

    private List<Expression> row(String closer) {
        List<Expression> row = new ArrayList<>();
        boolean stringArray = false;
        boolean separated = true;
        while (!atEndOfRow() && !tokens.peek().is(closer)) {
            if (!separated) {
                throw tokens.unexpected("an operator, a comma or '" + closer + "'");
            }
            stringArray |= closer.equals("]") && tokens.peek().kind() == Kind.DOUBLE_QUOTED;
            row.add(nested(true, this::expression));
            separated = tokens.accept(",") || tokens.peek().spaceBefore();
        }
        if (stringArray && row.size() > 1) {
            throw tokens.error("String arrays are not supported. For a list of texts, write {'a', 'b'}.");
        }
        return row;
    }

    private boolean atEndOfRow() {
        return tokens.peek().is(";") || tokens.peek().kind() == Kind.NEWLINE;
    }

    private Expression nested(boolean inBrackets, Supplier<Expression> parser) {
        if (depth == MAX_NESTING) {
            throw tokens.error("This is nested more than the limit of " + MAX_NESTING + " deep.");
        }
        boolean outer = spaceSeparates;
        spaceSeparates = inBrackets;
        depth++;
        Expression inner = parser.get();
        depth--;
        spaceSeparates = outer;
        return inner;
    }

    private static Expression chained(Expression first, List<Step> steps) {
        return steps.isEmpty() ? first : new Expression.Chain(first, steps);
    }
}
