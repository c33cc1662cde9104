package org.thermograder.grading.check;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.thermograder.assignment.tasks.Measure;
import org.thermograder.grading.mistakes.Quantities;
import org.thermograder.units.Numbers;

/** The two ways to measure a miss, and so to word a suggested tolerance. */
enum Scale {
    RELATIVE,
    ABSOLUTE;

    /** Typing four significant figures moves a value by up to this. */
    private static final double FOUR_FIGURES = 5e-4;

    /** Temperatures are typed to two decimals. */
    private static final double TWO_DECIMALS = 0.005;

    /** The scales that suit a measure, the better first. */
    static List<Scale> suiting(Measure measure) {
        if (measure.unit().isTemperature()) {
            return List.of(ABSOLUTE);
        }
        return Quantities.hasArbitraryZero(measure.unit()) ? List.of(RELATIVE, ABSOLUTE) : List.of(RELATIVE);
    }

    /** The largest miss of any row that both have. */
    double miss(double[] values, double[] references) {
        double largest = 0;
        for (int row = 0; row < Math.min(values.length, references.length); row++) {
            double miss = Math.abs(values[row] - references[row]);
            if (miss > 0) {
                largest = Math.max(largest, this == RELATIVE ? miss / Math.abs(references[row]) : miss);
            }
        }
        return largest;
    }

    /** The miss that comes from typing an answer with a usual number of digits. */
    double typingError(Measure measure, double[] references) {
        if (this == RELATIVE) {
            return FOUR_FIGURES;
        }
        double largest = Arrays.stream(references).map(Math::abs).max().orElseThrow();
        return measure.unit().isTemperature() ? TWO_DECIMALS : FOUR_FIGURES * largest;
    }

    /** A tolerance as an author would write it. */
    String text(double amount, Measure measure) {
        return this == RELATIVE
                ? Numbers.format(100 * amount, 2) + "%"
                : (Numbers.format(amount, 2) + " " + measure.unit().symbol()).strip();
    }

    /** The smallest of …, 0.1, 0.2, 0.5, 1, … that is at least this positive amount. */
    static double roundUp(double amount) {
        double decade = Math.pow(10, Math.floor(Math.log10(amount)));
        return DoubleStream.of(1, 2, 5)
                .map(step -> step * decade)
                .filter(step -> step >= amount * (1 - 1e-9))
                .findFirst()
                .orElse(10 * decade);
    }
}
