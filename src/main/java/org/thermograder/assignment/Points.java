package org.thermograder.assignment;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.DoubleStream;

/** Arithmetic on points. */
public final class Points {
    private static final MathContext SCALED_FIGURES = new MathContext(9, RoundingMode.DOWN);

    private Points() {}

    /** The same share of {@code worth} as {@code points} is of {@code outOf}. Full marks stay exactly full. */
    public static double scaled(double points, double outOf, double worth) {
        if (outOf == worth || outOf == 0) {
            return points;
        }
        if (points == outOf) {
            return worth;
        }
        return BigDecimal.valueOf(points)
                .multiply(BigDecimal.valueOf(worth))
                .divide(BigDecimal.valueOf(outOf), SCALED_FIGURES)
                .doubleValue();
    }

    /** What points that were given out of {@code outOf} count for in a problem that is now {@code worth} less, or more. */
    public static double counted(double points, double outOf, double worth) {
        return worth < outOf ? scaled(points, outOf, worth) : points;
    }

    /** Adds in decimal, so that tasks worth 0.1 and 0.2 make 0.3. */
    public static double sum(DoubleStream points) {
        return points.mapToObj(BigDecimal::valueOf)
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .doubleValue();
    }
}
