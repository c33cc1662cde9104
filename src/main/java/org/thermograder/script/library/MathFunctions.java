package org.thermograder.script.library;

import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.thermograder.script.values.Operator;
import org.thermograder.script.values.ScriptException;
import org.thermograder.script.values.Value;
import org.thermograder.script.values.Value.Matrix;

/** The functions that work on each element by itself. */
final class MathFunctions {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private MathFunctions() {}

    static void addTo(Map<String, ScriptFunction> functions) {
        functions.put("pi", constant(Math.PI));
        functions.put(
                "eps",
                call -> call.count() == 0
                        ? Value.of(Math.ulp(1.0))
                        : each(Math::ulp).call(call));
        functions.put("abs", each(Math::abs));
        functions.put("sign", each(Math::signum));
        functions.put("floor", each(Math::floor));
        functions.put("ceil", each(Math::ceil));
        functions.put("fix", each(x -> x < 0 ? Math.ceil(x) : Math.floor(x)));
        functions.put("round", Rounding::round);
        functions.put("double", each(x -> x));
        functions.put("logical", test(Operator::truth));
        functions.put("isnan", test(Double::isNaN));
        functions.put("isinf", test(Double::isInfinite));
        functions.put("isfinite", test(Double::isFinite));
        functions.put("mod", remainder(MathFunctions::mod));
        functions.put("rem", remainder((x, y) -> nearMultiple(x, y) ? 0 : x % y));
        functions.put("hypot", pairwise(Math::hypot));
        addPowers(functions);
        addTrigonometry(functions);
    }

    private static void addPowers(Map<String, ScriptFunction> functions) {
        functions.put("sqrt", realWithin(0, INFINITY, Math::sqrt));
        functions.put("power", pairwise(Operator::power));
        functions.put("nthroot", pairwise(MathFunctions::nthRoot));
        functions.put("exp", each(Math::exp));
        functions.put("expm1", each(Math::expm1));
        functions.put("log", realWithin(0, INFINITY, Math::log));
        functions.put("log10", realWithin(0, INFINITY, Math::log10));
        functions.put("log2", realWithin(0, INFINITY, MathFunctions::log2));
        functions.put("log1p", realWithin(-1, INFINITY, Math::log1p));
    }

    private static void addTrigonometry(Map<String, ScriptFunction> functions) {
        functions.put("sin", each(Math::sin));
        functions.put("cos", each(Math::cos));
        functions.put("tan", each(Math::tan));
        functions.put("asin", realWithin(-1, 1, Math::asin));
        functions.put("acos", realWithin(-1, 1, Math::acos));
        functions.put("atan", each(Math::atan));
        functions.put("atan2", pairwise(Math::atan2));
        functions.put("sinh", each(Math::sinh));
        functions.put("cosh", each(Math::cosh));
        functions.put("tanh", each(Math::tanh));
        functions.put("atanh", realWithin(-1, 1, x -> (Math.log1p(x) - Math.log1p(-x)) / 2));
        functions.put("deg2rad", each(Math::toRadians));
        functions.put("rad2deg", each(Math::toDegrees));
    }

    private static ScriptFunction constant(double number) {
        Value value = Value.of(number);
        return call -> {
            call.expect(0);
            return value;
        };
    }

    private static ScriptFunction each(DoubleUnaryOperator function) {
        return call -> onlyArgument(call).map(function);
    }

    private static ScriptFunction test(DoublePredicate predicate) {
        return call ->
                onlyArgument(call).map(x -> Operator.bit(predicate.test(x))).asLogical(true);
    }

    /** A function whose value outside these bounds would be complex in MATLAB. */
    private static ScriptFunction realWithin(double least, double most, DoubleUnaryOperator function) {
        return call -> onlyArgument(call).map(x -> {
            if (x < least || x > most) {
                throw call.error("the result for " + x + " is complex, which is not supported.");
            }
            return function.applyAsDouble(x);
        });
    }

    private static ScriptFunction pairwise(DoubleBinaryOperator function) {
        return call -> {
            call.expect(2);
            return Operator.elementwise(call.matrix(0), call.matrix(1), function, call.budget());
        };
    }

    /** A remainder is found a bit at a time, so it costs a step for each bit of the quotient. */
    private static ScriptFunction remainder(DoubleBinaryOperator function) {
        return call -> pairwise((x, y) -> {
                    call.charge(Math.max(0, Math.getExponent(x) - Math.getExponent(y)));
                    return function.applyAsDouble(x, y);
                })
                .call(call);
    }

    private static Matrix onlyArgument(Call call) {
        call.expect(1);
        Matrix argument = call.matrix(0);
        call.charge(argument.size());
        return argument;
    }

    private static double mod(double x, double y) {
        if (y == 0) {
            return x;
        }
        double remainder = nearMultiple(x, y) ? 0 : x % y;
        return remainder != 0 && (remainder < 0) != (y < 0) ? remainder + y : remainder;
    }

    /** MATLAB forgives rounding error in a fractional divisor, so that mod(0.3, 0.1) is 0. */
    private static boolean nearMultiple(double x, double y) {
        double quotient = x / y;
        return y != Math.rint(y) && Math.abs(quotient - Math.rint(quotient)) < Math.ulp(1.0) * Math.abs(quotient);
    }

    private static double log2(double x) {
        int exponent = Math.getExponent(x);
        return x == Math.scalb(1.0, exponent) && Double.isFinite(x) ? exponent : Math.log(x) / Math.log(2);
    }

    private static double nthRoot(double x, double n) {
        if (x < 0 && Math.abs(n % 2) != 1) {
            throw new ScriptException("nthroot: a negative number has a real root only when n is odd.");
        }
        double root = Math.copySign(Math.pow(Math.abs(x), 1 / n), x);
        return Math.pow(Math.rint(root), n) == x ? Math.rint(root) : root;
    }
}
