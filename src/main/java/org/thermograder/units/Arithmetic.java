package org.thermograder.units;

import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thermograder.script.Script;
import org.thermograder.script.values.ScriptException;
import org.thermograder.script.values.Value;

/**
 * The number or sum at the start of an answer. Only numbers, operators and a few functions of one number reach the
 * script language, so an answer can make no vector and call no solver.
 *
 * @param formula the sum in MATLAB's spelling; empty for a plain number
 * @param rest the text after it, which should be a unit
 */
record Arithmetic(double value, OptionalInt figures, String formula, String rest) {
    /** A space belongs to a number when digits follow it, unless they are the 1 of a unit such as 1/K. */
    private static final String DIGITS = "([.,]?\\d(?:[\\d.,]|'(?=\\d)| (?=\\d)(?!1 ?/ ?[(\\p{L}°]))*+)";

    private static final String EXPONENT = "(?: ?[eEdD] ?([+-]?\\d++))?";
    private static final String POWER_OF_TEN = " ?[*x×X·] ?10 ?\\^ ?(?:[({]([+-]?\\d++)[)}]|([+-]?\\d++))";
    private static final Pattern NUMBER = Pattern.compile(DIGITS + EXPONENT);
    private static final Pattern TIMES_TEN = Pattern.compile(POWER_OF_TEN);
    private static final Pattern LOST_POWER = Pattern.compile("[x×X·] ?10[+-]\\d");
    private static final Pattern DIVIDED_BY_POWER = Pattern.compile("/ ?[+-]?[\\d.,]++ ?[x×X·] ?10 ?\\^");
    private static final Pattern RAISED_POINT = Pattern.compile("\\d·(?!10 ?\\^)\\d");
    private static final Pattern FUNCTION = Pattern.compile("(?i)(?:sqrt|exp|ln|log10|log2|log|abs)(?= ?\\()|pi\\b|π");
    private static final Pattern OPERATOR = Pattern.compile("\\*\\*|[-+*/^(){}×· ]|[xX](?= ?[\\d(.])");
    private static final Pattern LITERAL = Pattern.compile(
            "([+-]?) ?([\\d.]++)(?:e([+-]?\\d++)| ?\\* ?10 ?\\^ ?(?:\\(([+-]?\\d++)\\)|([+-]?\\d++)))?");

    /** What belongs to the unit rather than the sum, as in "10 (bar)", "10*bar" and "0.003 1/K". */
    private static final Pattern UNIT_OPENING =
            Pattern.compile("(?<=[\\d.)i])(?: ?\\* ?| )?[( ]*+(?:(?<=[ (])1 ?)?(?:/[( ]*+)?$");

    static Arithmetic read(String text, DecimalMark mark) throws UnreadableException {
        if (LOST_POWER.matcher(text).find()) {
            throw new UnreadableException("A power of ten needs its ^, as in 2.5x10^-3. You can also type 2.5e-3.");
        }
        if (DIVIDED_BY_POWER.matcher(text).find()) {
            throw new UnreadableException("The power of ten could be above or below the line. Add parentheses.");
        }
        if (RAISED_POINT.matcher(text).find()) {
            throw new UnreadableException("'·' between digits could be a decimal point or a product. Type . or *.");
        }
        StringBuilder formula = new StringBuilder();
        int at = 0;
        for (int next = translate(text, 0, mark, formula); next > at; next = translate(text, at, mark, formula)) {
            at = next;
        }
        String rest = text.substring(at);
        Matcher opening = UNIT_OPENING.matcher(formula);
        if (!rest.isEmpty() && opening.find()) {
            rest = opening.group() + rest;
            formula.setLength(opening.start());
        }
        return evaluate(formula.toString().strip(), rest.strip());
    }

    /** Appends the next piece in MATLAB's spelling, and returns where it ends. */
    private static int translate(String text, int at, DecimalMark mark, StringBuilder formula)
            throws UnreadableException {
        Matcher piece = NUMBER.matcher(text).region(at, text.length());
        if (piece.lookingAt()) {
            String exponent = piece.group(2);
            boolean scientific = exponent != null
                    || TIMES_TEN
                            .matcher(text)
                            .region(piece.end(), text.length())
                            .lookingAt();
            // Without the gap, 1e3,5 would be joined into another number.
            formula.append(at > 0 && Character.isDigit(text.charAt(at - 1)) ? " " : "");
            formula.append(Numeral.plain(piece.group(1), scientific, mark));
            formula.append(exponent == null ? "" : "e" + exponent);
            return piece.end();
        }
        if (!piece.usePattern(OPERATOR).lookingAt()
                && !piece.usePattern(FUNCTION).lookingAt()) {
            return at;
        }
        String spelling = piece.group().toLowerCase(Locale.ROOT);
        formula.append(
                switch (spelling) {
                    case "**" -> "^";
                    case "x", "×", "·" -> "*";
                    case "{" -> "(";
                    case "}" -> ")";
                    case "ln" -> "log";
                    case "π" -> "pi";
                    default -> spelling;
                });
        return piece.end();
    }

    private static Arithmetic evaluate(String formula, String rest) throws UnreadableException {
        Matcher literal = LITERAL.matcher(formula);
        if (literal.matches()) {
            return literal(literal, rest);
        }
        boolean endsInValue = formula.endsWith(")") || formula.endsWith("pi") || formula.matches(".*\\d\\.?");
        if (formula.isEmpty() || (!endsInValue && !rest.isEmpty())) {
            throw new UnreadableException("Expected a number, but found " + UnreadableException.quote(rest)
                    + ". Type a number or plain arithmetic, and then a unit if you wish.");
        }
        try {
            Value result = Script.parseExpression(formula).run().variables().get("ans");
            double value = result instanceof Value.Matrix number ? number.get(0) : Double.NaN;
            return new Arithmetic(finite(value, formula), OptionalInt.empty(), formula, rest);
        } catch (ScriptException e) {
            throw new UnreadableException(
                    "Cannot work out " + UnreadableException.quote(formula) + ". " + e.getMessage());
        }
    }

    private static Arithmetic literal(Matcher literal, String rest) throws UnreadableException {
        String digits = literal.group(2);
        String exponent = "0";
        for (int group = 3; group <= literal.groupCount(); group++) {
            exponent = literal.group(group) == null ? exponent : literal.group(group);
        }
        double value = finite(Double.parseDouble(literal.group(1) + digits + "e" + exponent), literal.group());
        int figures = significantFigures(digits);
        if (value == 0 && figures > 0) {
            throw new UnreadableException(UnreadableException.quote(literal.group()) + " is too small to work with.");
        }
        return new Arithmetic(value, OptionalInt.of(Math.max(1, figures)), "", rest);
    }

    private static int significantFigures(String digits) {
        String all = digits.replace(".", "");
        int first = 0;
        int end = all.length();
        while (first < end && all.charAt(first) == '0') {
            first++;
        }
        while (first < end && all.charAt(end - 1) == '0' && all.length() == digits.length()) {
            end--;
        }
        return end - first;
    }

    /** Adding zero turns -0 into 0. */
    private static double finite(double value, String formula) throws UnreadableException {
        if (!Double.isFinite(value)) {
            throw new UnreadableException(UnreadableException.quote(formula) + " is not a finite number.");
        }
        return value + 0.0;
    }
}
