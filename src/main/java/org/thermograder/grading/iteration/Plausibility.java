package org.thermograder.grading.iteration;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.thermograder.assignment.tasks.Measure;
import org.thermograder.grading.mistakes.Quantities;
import org.thermograder.grading.mistakes.Response;
import org.thermograder.grading.mistakes.known.Mistakes;
import org.thermograder.units.Unit;

/**
 * Tells a wrong value that came from real work from one made up to earn follow-through, such as 1 for a volume and 1
 * for its density.
 */
public final class Plausibility {
    private static final double PLAUSIBLE_FACTOR = 3;
    private static final double NEAR_FACTOR = 2;
    private static final double SAME_DIGITS = 1.001;
    private static final double RUNG = 1.2;

    private Plausibility() {}

    /** The student's values where they are plausible, and the reference elsewhere. */
    public static double[] plausibleValues(Response response) {
        boolean explained = !isNear(response) && !Mistakes.diagnose(response).isEmpty();
        double[] values = new double[response.size()];
        Arrays.setAll(values, row -> {
            boolean possible =
                    !response.isBlank(row) && !isImpossible(response, row) && !isImpossibleFraction(response, row);
            boolean plausible = possible && (explained || isWithin(response, row, PLAUSIBLE_FACTOR));
            return plausible ? response.value(row) : response.reference(row);
        });
        return values;
    }

    public static boolean isNear(Response response) {
        return IntStream.range(0, response.size())
                .allMatch(row -> response.isBlank(row) || isWithin(response, row, NEAR_FACTOR));
    }

    /** A wrong quality, efficiency or the like that lies outside 0 to 1, where the right one lies inside. */
    public static boolean isImpossibleFraction(Response response, int row) {
        Measure measure = response.measure();
        return !response.isRight(row)
                && Quantities.isFraction(measure)
                && isFromZeroToOne(measure, response.reference(row))
                && !isFromZeroToOne(measure, response.value(row));
    }

    private static boolean isFromZeroToOne(Measure measure, double value) {
        return value >= 0 && measure.unit().convert(value, Unit.NONE) <= 1;
    }

    static boolean isRoughly(double value, double expected) {
        return isWithin(value / expected, PLAUSIBLE_FACTOR);
    }

    /** Whether only the sign or the place of the decimal point is wrong. */
    static boolean hasTheDigitsOf(double value, double expected) {
        double decades = Math.log10(Math.abs(value / expected));
        return Math.abs(decades) < 3.5 && isWithin(Math.pow(10, decades - Math.rint(decades)), SAME_DIGITS);
    }

    private static boolean isWithin(double ratio, double factor) {
        return ratio > 1 / factor && ratio < factor;
    }

    private static boolean isImpossible(Response response, int row) {
        return !Quantities.hasArbitraryZero(response.measure().unit())
                && response.absolute(response.reference(row)) > 0
                && response.absolute(response.value(row)) <= 0;
    }

    private static boolean isWithin(Response response, int row, double factor) {
        if (response.isRight(row)
                || isWithinOfRung(
                        response.absolute(response.value(row)), response.absolute(response.reference(row)), factor)) {
            return true;
        }
        // An enthalpy of 2 kJ/kg lies near zero by convention alone, so 9 kJ/kg is no wild answer to it.
        double little = Quantities.typicalSize(response.measure().unit()).orElse(0) / 5;
        double below = Math.floor(response.reference(row) / little) * little;
        double value = response.value(row);
        return value != 0 && little > 0 && value >= below - little && value <= below + 2 * little;
    }

    /**
     * A later task's verdict shows on which side of this limit a value lies, so the limit can be found by bisection. It
     * is therefore measured from the rungs of a fixed ladder on either side of the reference, and tells only those.
     */
    private static boolean isWithinOfRung(double value, double reference, double factor) {
        double rung =
                Math.copySign(Math.pow(RUNG, Math.floor(Math.log(Math.abs(reference)) / Math.log(RUNG))), reference);
        double ratio = value / rung;
        return ratio > 1 / factor && ratio < factor * RUNG;
    }
}
