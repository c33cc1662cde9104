package org.thermograder.script.values;

import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.thermograder.script.values.Value.Matrix;

/** The binary operators, with MATLAB's precedence and meaning. */
public enum Operator {
    OR_ELSE("||", Level.OR_ELSE),
    AND_THEN("&&", Level.AND_THEN),
    OR("|", Level.OR),
    AND("&", Level.AND),
    EQUAL("==", Level.COMPARISON),
    NOT_EQUAL("~=", Level.COMPARISON),
    LESS("<", Level.COMPARISON),
    AT_MOST("<=", Level.COMPARISON),
    GREATER(">", Level.COMPARISON),
    AT_LEAST(">=", Level.COMPARISON),
    PLUS("+", Level.SUM),
    MINUS("-", Level.SUM),
    MATRIX_TIMES("*", Level.PRODUCT),
    MATRIX_DIVIDE("/", Level.PRODUCT),
    SOLVE("\\", Level.PRODUCT),
    TIMES(".*", Level.PRODUCT),
    DIVIDE("./", Level.PRODUCT),
    LEFT_DIVIDE(".\\", Level.PRODUCT),
    MATRIX_POWER("^", Level.POWER),
    POWER(".^", Level.POWER);

    /** From the loosest binding to the tightest. */
    public enum Level {
        OR_ELSE,
        AND_THEN,
        OR,
        AND,
        COMPARISON,
        SUM,
        PRODUCT,
        POWER
    }

    private static final Map<String, Operator> BY_SYMBOL =
            Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(each -> each.symbol, each -> each));

    private final String symbol;
    private final Level level;

    Operator(String symbol, Level level) {
        this.symbol = symbol;
        this.level = level;
    }

    /** The operator with this symbol, if there is one of this level. */
    public static @Nullable Operator of(String symbol, Level level) {
        Operator operator = BY_SYMBOL.get(symbol);
        return operator != null && operator.level == level ? operator : null;
    }

    /** The right side is not evaluated if the left one settles a {@code &&} or a {@code ||}. */
    public Value apply(Value left, Supplier<Value> rightSide, Budget budget) {
        Matrix a = operand(left);
        if (this == OR_ELSE) {
            return Value.of(condition(a) || condition(operand(rightSide.get())));
        }
        if (this == AND_THEN) {
            return Value.of(condition(a) && condition(operand(rightSide.get())));
        }
        Matrix b = operand(rightSide.get());
        boolean logical = level.compareTo(Level.COMPARISON) <= 0;
        if (a.isScalar() && b.isScalar()) {
            double result = compute(a.get(0), b.get(0));
            return logical ? Value.of(result != 0) : Value.of(result);
        }
        if (this == MATRIX_TIMES && !a.isScalar() && !b.isScalar()) {
            return LinearAlgebra.multiply(a, b, budget);
        }
        if (this == SOLVE && !a.isScalar()) {
            return LinearAlgebra.solve(a, b, budget);
        }
        if (this == MATRIX_POWER || (this == MATRIX_DIVIDE && !b.isScalar())) {
            throw new ScriptException("'" + symbol + "' cannot be used on " + a.describe() + " and " + b.describe()
                    + ". To work element by element, write '." + symbol + "'.");
        }
        return elementwise(a, b, this::compute, budget).asLogical(logical);
    }

    private double compute(double a, double b) {
        return switch (this) {
            case OR, OR_ELSE -> bit(bit(truth(a)) + bit(truth(b)) > 0);
            case AND, AND_THEN -> bit(truth(a)) * bit(truth(b));
            case EQUAL -> bit(a == b);
            case NOT_EQUAL -> bit(a != b);
            case LESS -> bit(a < b);
            case AT_MOST -> bit(a <= b);
            case GREATER -> bit(a > b);
            case AT_LEAST -> bit(a >= b);
            case PLUS -> a + b;
            case MINUS -> a - b;
            case TIMES, MATRIX_TIMES -> a * b;
            case DIVIDE, MATRIX_DIVIDE -> a / b;
            case LEFT_DIVIDE, SOLVE -> b / a;
            case POWER, MATRIX_POWER -> power(a, b);
        };
    }

    /** Pairs elements with MATLAB's implicit expansion: a dimension of 1 stretches to fit the other side. */
    public static Matrix elementwise(Matrix a, Matrix b, DoubleBinaryOperator function, Budget budget) {
        int rows = a.rows() == 1 ? b.rows() : a.rows();
        int columns = a.columns() == 1 ? b.columns() : a.columns();
        if ((b.rows() != rows && b.rows() != 1) || (b.columns() != columns && b.columns() != 1)) {
            throw new ScriptException("The sizes do not agree: " + a.describe() + " and " + b.describe() + ".");
        }
        double[] result = budget.allocate(rows, columns);
        for (int i = 0; i < result.length; i++) {
            result[i] = function.applyAsDouble(stretched(a, i % rows, i / rows), stretched(b, i % rows, i / rows));
        }
        return new Matrix(rows, columns, result, false);
    }

    private static double stretched(Matrix matrix, int row, int column) {
        return matrix.get(matrix.rows() == 1 ? 0 : row, matrix.columns() == 1 ? 0 : column);
    }

    public static double power(double base, double exponent) {
        if (base < 0 && Double.isFinite(exponent) && exponent != Math.rint(exponent)) {
            throw new ScriptException("A negative number to a fractional power is complex, which is not supported. "
                    + "For a real root, use nthroot.");
        }
        // Java alone makes 1^NaN and 1^Inf NaN.
        return base == 1 ? 1 : Math.pow(base, exponent);
    }

    public static boolean truth(double number) {
        if (Double.isNaN(number)) {
            throw new ScriptException("NaN is neither true nor false.");
        }
        return number != 0;
    }

    public static double bit(boolean truth) {
        return truth ? 1 : 0;
    }

    private boolean condition(Matrix operand) {
        if (!operand.isScalar()) {
            throw new ScriptException("'" + symbol + "' needs single values, not " + operand.describe()
                    + ". To work element by element, write '" + symbol.charAt(0) + "'.");
        }
        return truth(operand.get(0));
    }

    private Matrix operand(Value value) {
        if (value instanceof Matrix matrix) {
            return matrix;
        }
        String advice = level == Level.COMPARISON ? " To compare text, use strcmp." : "";
        throw new ScriptException("'" + symbol + "' needs numbers, not " + value.describe() + "." + advice);
    }
}
