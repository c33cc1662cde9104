package org.thermograder.script.library;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.thermograder.script.values.Value;

/** MATLAB's {@code round}, which takes ties away from zero. */
final class Rounding {
    /** Every power of ten up to this one is exact in a double. */
    private static final int EXACT_POWERS = 22;

    private static final int BEYOND_ANY_DOUBLE = 400;
    private static final double NO_FRACTION_LEFT = 1e14;
    private static final int DECIMAL_COST = 50;

    private Rounding() {}

    static Value round(Call call) {
        call.expect(1, 3);
        Value.Matrix x = call.matrix(0);
        call.charge(x.size());
        if (call.count() == 1) {
            return x.map(Rounding::nearest);
        }
        int digits = Math.max(-BEYOND_ANY_DOUBLE, Math.min(BEYOND_ANY_DOUBLE, call.integer(1)));
        call.charge((long) DECIMAL_COST * x.size());
        if (call.count() == 2
                || call.option(2, List.of("decimals", "significant")).equals("decimals")) {
            return x.map(each -> toDecimals(each, digits));
        }
        if (digits < 1) {
            throw call.error("the number of significant digits must be at least 1.");
        }
        return x.map(each -> toSignificant(each, digits));
    }

    static double nearest(double x) {
        double whole = Math.floor(Math.abs(x));
        return Math.copySign(Math.abs(x) - whole >= 0.5 ? whole + 1 : whole, x);
    }

    /** A value within rounding error of a decimal tie is a tie, so 2.675 goes to 2.68 as it does on paper. */
    private static double toDecimals(double x, int decimals) {
        if (!Double.isFinite(x)) {
            return x;
        }
        double scale = Math.pow(10, Math.abs(decimals));
        double scaled = Math.abs(decimals < 0 ? x / scale : x * scale);
        if (Math.abs(decimals) > EXACT_POWERS || scaled > NO_FRACTION_LEFT) {
            return BigDecimal.valueOf(x)
                    .setScale(decimals, RoundingMode.HALF_UP)
                    .doubleValue();
        }
        double whole = nearest(scaled + 2 * Math.ulp(scaled));
        return Math.copySign(decimals < 0 ? whole * scale : whole / scale, x);
    }

    private static double toSignificant(double x, int digits) {
        if (x == 0 || !Double.isFinite(x)) {
            return x;
        }
        BigDecimal decimal = BigDecimal.valueOf(x).round(MathContext.DECIMAL64);
        return toDecimals(x, digits - (decimal.precision() - decimal.scale()));
    }
}
