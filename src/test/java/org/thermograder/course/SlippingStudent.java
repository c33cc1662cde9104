package org.thermograder.course;

import static java.lang.Math.log;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** Works a bundled iteration table from its statement, gets one value wrong, and otherwise does everything right. */
final class SlippingStudent {
    /** Values that are not asked for, by which a slip can be a wrong decision. */
    static final String CHOICE_OF_END = "the choice of end";

    static final String SCALE = "the scale";

    private final Statement text;
    private final HandCubic cubic;
    private final Map<Double, Double> vaporPressures = new HashMap<>();
    private final List<String> steps = new ArrayList<>();
    private Answers answers = new Answers();
    private int slipAt;
    private DoubleUnaryOperator slip = value -> value;
    private boolean onlyOnPaper;

    /** The slip has led to where there is no next step, such as a negative pressure. */
    private static final class Stuck extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    SlippingStudent(String statement) {
        this.text = new Statement(statement);
        this.cubic = HandCubic.in(text);
    }

    /** The name of each value that is worked out, in order. */
    List<String> steps() {
        work(-1, value -> value, false);
        return List.copyOf(steps);
    }

    /**
     * Empty if one cannot go on from the slip.
     *
     * @param copied whether the value is only written wrongly, and the right one worked with
     */
    Optional<Answers> work(int step, DoubleUnaryOperator wrong, boolean copied) {
        slipAt = step;
        slip = wrong;
        onlyOnPaper = copied;
        steps.clear();
        answers = new Answers();
        try {
            if (text.says("F(T)")) {
                search();
            } else if (text.says("equal areas")) {
                equalAreas();
            } else if (text.says("substitution")) {
                substitution();
            } else {
                fugacityTest();
            }
            return Optional.of(answers);
        } catch (Stuck e) {
            return Optional.empty();
        }
    }

    private double write(String name, double right) {
        double written = steps.size() == slipAt
                ? Double.parseDouble(String.format(Locale.ROOT, "%.5g", slip.applyAsDouble(right)))
                : right;
        require(Double.isFinite(written));
        steps.add(name);
        answers.put(name, written);
        return onlyOnPaper ? right : written;
    }

    private static void require(boolean possible) {
        if (!possible) {
            throw new Stuck();
        }
    }

    private void fugacityTest() {
        double t = text.value("T");
        double next = text.value("P_1");
        for (int row = 1; row <= 4; row++) {
            double p = write("P", next);
            // The theory page warns that a start with one root is useless.
            require(p > 0 && (row > 1 || cubic.roots(t, p).length == 3));
            double liquid = write("fl", cubic.liquid(t, p).fugacity());
            double vapor = write("fv", cubic.vapor(t, p).fugacity());
            next = p * liquid / vapor;
        }
        answers.put("Psat", cubic.psat(t));
    }

    private void equalAreas() {
        double t = text.value("T");
        double p = text.value("P_1");
        double b = cubic.covolume();
        double sigma = cubic.form().sigma();
        double epsilon = cubic.form().epsilon();
        DoubleUnaryOperator w = v -> HandCubic.R_BAR * t * log(v - b)
                + cubic.attraction(t) / ((sigma - epsilon) * b) * log((v + sigma * b) / (v + epsilon * b));
        for (int row = 1; row <= 3; row++) {
            require(p > 0 && cubic.roots(t, p).length == 3);
            double liquid = write("Vl", cubic.liquid(t, p).volume());
            double vapor = write("Vv", cubic.vapor(t, p).volume());
            p = write("Pnext", (w.applyAsDouble(vapor) - w.applyAsDouble(liquid)) / (vapor - liquid));
        }
        answers.put("Psat", cubic.psat(t));
    }

    private void substitution() {
        double t = text.value("T");
        double p = text.value("P");
        double beta = cubic.beta(t, p);
        double q = cubic.ratioQ(t);
        double vapor = 1;
        double liquid = beta;
        for (int row = 1; row <= 3; row++) {
            vapor = write("vapor", 1 + beta - q * beta * (vapor - beta) / (vapor * (vapor + beta)));
            liquid = write("liquid", beta + liquid * (liquid + beta) * (1 + beta - liquid) / (q * beta));
        }
        answers.put("Zv", cubic.vapor(t, p).z()).put("Zl", cubic.liquid(t, p).z());
    }

    private double f(double t) {
        require(t > 0.3 * cubic.tc() && t < cubic.tc());
        return vaporPressures.computeIfAbsent(t, cubic::psat) - text.value("P");
    }

    private void search() {
        boolean bisection = text.says("bisection");
        boolean plain = bisection || text.says("by false position");
        double a = text.value("a");
        double b = text.value("b");
        double fa = bisection ? f(a) : write("Fa", f(a));
        double fb = bisection ? f(b) : write("Fb", f(b));
        boolean lowerMoved = false;
        boolean upperMoved = false;
        for (int row = 1; row <= 4; row++) {
            if (row == 3 && !plain) {
                fa = write("Fa3", fa);
            }
            double p = write("p", bisection ? (a + b) / 2 : b - fb * (b - a) / (fb - fa));
            double fp = write("fp", f(p));
            boolean replacesA = write(CHOICE_OF_END, plain ? -fp : -fp * fb) > 0;
            lowerMoved |= replacesA;
            upperMoved |= !replacesA;
            if (replacesA) {
                a = plain ? p : b;
                fa = plain ? fp : fb;
            } else if (!plain) {
                fa *= write(SCALE, scale(fb, fp));
            }
            if (!plain || !replacesA) {
                b = p;
                fb = fp;
            }
        }
        answers.put("stuck", !upperMoved ? "the upper end" : lowerMoved ? "neither" : "the lower end");
        answers.put("Tsat", cubic.tsat(text.value("P")));
        if (bisection) {
            answers.put("rows", Math.ceil(log((text.value("b") - text.value("a")) / text.value("\\Delta T")) / log(2)));
        }
    }

    private double scale(double fb, double fp) {
        if (text.says("Pegasus")) {
            return fb / (fb + fp);
        }
        return text.says("Anderson") && fp / fb < 1 ? 1 - fp / fb : 0.5;
    }
}
