package org.thermograder.script.library;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.thermograder.script.values.LinearAlgebra;
import org.thermograder.script.values.Value;
import org.thermograder.script.values.Value.Matrix;

/** Polynomials as MATLAB holds them: a vector of coefficients, highest power first. */
final class Polynomials {
    private static final int MAX_DEGREE = 20;

    private Polynomials() {}

    static void addTo(Map<String, ScriptFunction> functions) {
        functions.put("polyval", Polynomials::polyval);
        functions.put("polyfit", Polynomials::polyfit);
        functions.put("polyder", Polynomials::polyder);
        functions.put("polyint", Polynomials::polyint);
        functions.put("roots", call -> roots(call, false));
        functions.put("real_roots", call -> roots(call, true));
    }

    private static Value polyval(Call call) {
        call.expect(2);
        double[] p = call.vector(0);
        call.charge((p.length + 1L) * (call.matrix(1).size() + 1L));
        return call.matrix(1).map(x -> evaluate(p, x));
    }

    private static Value polyder(Call call) {
        call.expect(1);
        double[] p = call.vector(0);
        call.charge(p.length);
        double[] slope = withoutLeadingZeros(derivative(p));
        return slope.length == 0 ? Value.of(0) : Value.row(slope);
    }

    private static Value polyint(Call call) {
        call.expect(1, 2);
        double[] p = call.vector(0);
        double constant = call.count() == 2 ? call.number(1) : 0;
        double[] integral = call.budget().allocate(1, p.length + 1L);
        Arrays.setAll(integral, i -> i == p.length ? constant : p[i] / (p.length - i));
        return Value.row(integral);
    }

    private static Value polyfit(Call call) {
        call.expect(3);
        double[] x = call.vector(0);
        double[] y = call.vector(1);
        int degree = call.integer(2);
        if (x.length != y.length) {
            throw call.error("x has " + x.length + " points, but y has " + y.length + ".");
        }
        if (degree < 0 || degree >= x.length) {
            throw call.error("the degree must be at least 0, and less than the number of points.");
        }
        double[] powers = call.budget().allocate(x.length, degree + 1L);
        for (int i = 0; i < powers.length; i++) {
            int exponent = degree - i / x.length;
            powers[i] = Math.pow(x[i % x.length], exponent);
        }
        Matrix vandermonde = new Matrix(x.length, degree + 1, powers, false);
        return LinearAlgebra.solve(vandermonde, Value.column(y), call.budget()).reshaped(1, degree + 1);
    }

    private static Value roots(Call call, boolean skipComplex) {
        call.expect(1);
        call.charge(call.matrix(0).size());
        double[] p = withoutLeadingZeros(call.vector(0));
        int degree = Math.max(0, p.length - 1);
        if (degree > MAX_DEGREE || !Arrays.stream(p).allMatch(Double::isFinite)) {
            throw call.error("the coefficients must be finite, and the degree at most " + MAX_DEGREE + ".");
        }
        call.charge((long) Long.SIZE * degree * degree * degree / 3);
        List<Double> roots = realRoots(p);
        if (!skipComplex && roots.size() < degree) {
            throw call.error((degree - roots.size()) + " of the " + degree
                    + " roots are complex, which is not supported." + " For the real ones alone, use real_roots.");
        }
        if (!skipComplex) {
            roots.sort(Comparator.comparingDouble(root -> -Math.abs(root)));
        }
        return Value.column(roots.stream().mapToDouble(Double::doubleValue).toArray());
    }

    /** The real roots in rising order. Between neighbouring roots of the derivative there is at most one. */
    private static List<Double> realRoots(double[] p) {
        List<Double> roots = new ArrayList<>();
        if (p.length < 2) {
            return roots;
        }
        List<Double> turns = realRoots(derivative(p));
        double left = -Double.MAX_VALUE;
        int leftSign = (p[0] > 0) == (p.length % 2 == 1) ? 1 : -1;
        for (double turn : turns.stream().distinct().toList()) {
            int sign = signBeyondRounding(p, turn);
            if (sign == 0) {
                int multiplicity = Collections.frequency(turns, turn) + (leftSign == 0 ? 0 : 1);
                roots.addAll(Collections.nCopies(multiplicity, turn));
            } else if (sign == -leftSign) {
                roots.add(bisect(p, left, turn, leftSign));
            }
            left = turn;
            leftSign = sign;
        }
        if (leftSign * p[0] < 0) {
            roots.add(bisect(p, left, Double.MAX_VALUE, leftSign));
        }
        return roots;
    }

    /** The sign of p(x), or 0 where it is within the error bound of Horner's rule. */
    private static int signBeyondRounding(double[] p, double x) {
        double value = evaluate(p, x);
        double error = p.length
                * Math.ulp(1.0)
                * evaluate(Arrays.stream(p).map(Math::abs).toArray(), Math.abs(x));
        return Double.isFinite(value) && Math.abs(value) <= error ? 0 : (int) Math.signum(value);
    }

    /** Halves the count of doubles between the ends, not their distance, so 64 steps reach a root of any size. */
    private static double bisect(double[] p, double left, double right, int leftSign) {
        long low = rank(left);
        long high = rank(right);
        while (low + 1 < high) {
            long middle = (low >> 1) + (high >> 1) + (low & high & 1);
            double value = evaluate(p, ofRank(middle));
            if (value == 0) {
                return ofRank(middle);
            }
            if (value * leftSign > 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Math.abs(evaluate(p, ofRank(low))) < Math.abs(evaluate(p, ofRank(high))) ? ofRank(low) : ofRank(high);
    }

    private static long rank(double x) {
        long bits = Double.doubleToLongBits(Math.abs(x));
        return x < 0 ? -bits : bits;
    }

    private static double ofRank(long rank) {
        return rank < 0 ? -Double.longBitsToDouble(-rank) : Double.longBitsToDouble(rank);
    }

    private static double evaluate(double[] p, double x) {
        double value = p.length == 0 ? 0 : p[0];
        for (int i = 1; i < p.length; i++) {
            value = value * x + p[i];
        }
        return value;
    }

    private static double[] derivative(double[] p) {
        double[] slope = new double[Math.max(0, p.length - 1)];
        Arrays.setAll(slope, i -> p[i] * (slope.length - i));
        return slope;
    }

    private static double[] withoutLeadingZeros(double[] p) {
        return Arrays.stream(p).dropWhile(coefficient -> coefficient == 0).toArray();
    }
}
