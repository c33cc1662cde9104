package org.thermograder.grading.iteration;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.thermograder.assignment.functions.Models;
import org.thermograder.grading.mistakes.SolverCall;
import org.thermograder.thermo.Constants;
import org.thermograder.thermo.VaporPressureCurve;
import org.thermograder.thermo.procedures.Bracket;
import org.thermograder.thermo.procedures.BracketingMethod;
import org.thermograder.units.Unit;

/** Steps through {@code bracket(m, P, method, Ta, Tb, Er)} with a student's values. */
final class BracketReplay implements Iteration.Procedure {
    private static final Unit KELVIN = Unit.parse("K");
    private static final Unit BAR = Unit.parse("bar");

    @Override
    public Map<String, Unit> fields() {
        return Map.of("a", KELVIN, "b", KELVIN, "p", KELVIN, "fa", BAR, "fb", BAR, "fp", BAR);
    }

    @Override
    public void replay(SolverCall call, StudentRows rows) {
        new Search(Models.of(call.arguments().get(0)), call.number(1), call.method(2), rows)
                .from(new Bracket(call.number(3), call.field("fa")[0], call.number(4), call.field("fb")[0]));
    }

    private record Search(VaporPressureCurve model, double pressure, BracketingMethod method, StudentRows rows) {
        void from(Bracket start) {
            Bracket next = start;
            for (int row = 0, size = rows.size(); row < size; row++) {
                Bracket bracket = studentsBracket(next, row);
                // Ends that no longer hold the zero between them are not a step of any bracketing method.
                if (bracket.a() == bracket.b() || (rows.isCautious() && !holdsAZero(bracket))) {
                    return;
                }
                Bracket used = withUnseenSlip(bracket, row);
                double p = rows.step("p", row, method.nextPoint(bracket));
                double fp = rows.evaluation("fp", row, f(p), -pressure);
                next = narrowed(used, p, fp, row + 1);
            }
        }

        private double f(double temperature) {
            return model.saturationPressure(temperature) / Constants.PASCALS_PER_BAR - pressure;
        }

        private static boolean holdsAZero(Bracket bracket) {
            return bracket.fa() * bracket.fb() <= 0;
        }

        /** The bracket that the student worked from. They may list its ends in either order. */
        private Bracket studentsBracket(Bracket ours, int row) {
            DoubleUnaryOperator fromA = end -> Math.abs(rows.typed("a", row) - end);
            DoubleUnaryOperator fromB = end -> Math.abs(rows.typed("b", row) - end);
            // The end that fits better decides, since the other may hold a slip.
            boolean reversed = Math.min(fromA.applyAsDouble(ours.b()), fromB.applyAsDouble(ours.a()))
                    < Math.min(fromA.applyAsDouble(ours.a()), fromB.applyAsDouble(ours.b()));
            double a = rows.step(reversed ? "b" : "a", row, ours.a());
            double b = rows.step(reversed ? "a" : "b", row, ours.b());
            double near = 0.01 * Math.abs(ours.a() - ours.b());
            double fa = valueAt(reversed ? "fb" : "fa", row, a, Math.abs(a - ours.a()) <= near, ours.fa());
            double fb = valueAt(reversed ? "fa" : "fb", row, b, Math.abs(b - ours.b()) <= near, ours.fb());
            return new Bracket(a, fa, b, fb);
        }

        /** An end that was only rounded keeps its stored value, which the method may have scaled down. */
        private double valueAt(String field, int row, double end, boolean sameEnd, double stored) {
            double value = sameEnd || rows.choose(2) == 1 ? stored : f(end);
            return row == 0 ? rows.evaluation(field, row, value, -pressure) : rows.step(field, row, value);
        }

        /** A wrong p may come from a wrong stored value that the table does not show, and that later rows use too. */
        private Bracket withUnseenSlip(Bracket bracket, int row) {
            if (method == BracketingMethod.BISECTION
                    || !Double.isNaN(rows.typed("fa", row))
                    || !rows.misses("p", row, method.nextPoint(bracket))) {
                return bracket;
            }
            double p = rows.typed("p", row);
            double ratio = (p - bracket.a()) / (p - bracket.b()); // of fa to fb, on a chord that crosses zero at p
            double factor = ratio * bracket.fb() / bracket.fa();
            // A p next to an end has too few digits to fix the factor, so a shifted decimal point is tried too.
            double shift = Math.copySign(Math.pow(10, Math.rint(Math.log10(Math.abs(factor)))), factor);
            return switch (rows.choose(5)) {
                case 1 -> scaled(bracket, shift, 1);
                case 2 -> scaled(bracket, 1, 1 / shift);
                case 3 -> scaled(bracket, factor, 1);
                case 4 -> scaled(bracket, 1, 1 / factor);
                default -> bracket;
            };
        }

        private static Bracket scaled(Bracket bracket, double ofFa, double ofFb) {
            return new Bracket(bracket.a(), ofFa * bracket.fa(), bracket.b(), ofFb * bracket.fb());
        }

        /** The next row's p shows whether the student replaced the other end. */
        private Bracket narrowed(Bracket bracket, double p, double fp, int nextRow) {
            Bracket ours = method.narrow(bracket, p, fp);
            Bracket other = method.narrowWrongly(bracket, p, fp);
            if (rows.isCautious()
                    || !rows.misses("p", nextRow, method.nextPoint(ours))
                    || rows.misses("p", nextRow, method.nextPoint(other))
                    || rows.choose(2) == 1) {
                return ours;
            }
            // Where an earlier slip has given both ends one sign, the method does not say which to replace.
            boolean eitherEnd = !holdsAZero(bracket)
                    && (method == BracketingMethod.BISECTION || method == BracketingMethod.FALSE_POSITION);
            if (!eitherEnd) {
                rows.chargeACell(nextRow);
            }
            return other;
        }
    }
}
