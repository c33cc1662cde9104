package org.thermograder.thermo.procedures;

/**
 * The five bracketing methods, each as two pure steps: choose a point, then narrow the bracket. All need a continuous
 * function with opposite signs at the ends, and all keep the zero bracketed.
 */
public enum BracketingMethod {
    /** Halves the bracket at every step. */
    BISECTION("bisection"),
    /** Converges only linearly where the function is convex, because one end never moves. */
    FALSE_POSITION("false-position"),
    /** Halves the value at an end that stays. Order 1.44 (Dowell and Jarratt, 1971). */
    ILLINOIS("illinois"),
    /** Scales it by fb/(fb + fp). Order 1.64 (Dowell and Jarratt, 1972). */
    PEGASUS("pegasus"),
    /** Scales it by 1 − fp/fb, or halves it if that is not positive. Order about 1.7 (Anderson and Björck, 1973). */
    ANDERSON_BJORCK("anderson-bjorck");

    private final String label;

    BracketingMethod(String label) {
        this.label = label;
    }

    /** The name that scripts use. */
    public String label() {
        return label;
    }

    /** The point p to try next. */
    public double nextPoint(Bracket bracket) {
        if (this == BISECTION) {
            return (bracket.a() + bracket.b()) / 2;
        }
        return bracket.b() - bracket.fb() * (bracket.b() - bracket.a()) / (bracket.fb() - bracket.fa());
    }

    /** The bracket of the next row, given the point tried and the function's value there. */
    public Bracket narrow(Bracket bracket, double p, double fp) {
        return narrow(bracket, p, fp, crossesFromB(bracket, fp));
    }

    /** The bracket of someone who misjudges the sign of fp, and so keeps the wrong end. */
    public Bracket narrowWrongly(Bracket bracket, double p, double fp) {
        return narrow(bracket, p, fp, !crossesFromB(bracket, fp));
    }

    private static boolean crossesFromB(Bracket bracket, double fp) {
        return Math.signum(fp) * Math.signum(bracket.fb()) < 0;
    }

    private Bracket narrow(Bracket bracket, double p, double fp, boolean crossedFromB) {
        double fb = bracket.fb();
        if (crossedFromB) {
            boolean keepsOrder = this == BISECTION || this == FALSE_POSITION;
            return keepsOrder ? new Bracket(p, fp, bracket.b(), fb) : new Bracket(bracket.b(), fb, p, fp);
        }
        double scale = switch (this) {
            case BISECTION, FALSE_POSITION -> 1;
            case ILLINOIS -> 0.5;
            case PEGASUS -> fb / (fb + fp);
            case ANDERSON_BJORCK -> 1 - fp / fb > 0 ? 1 - fp / fb : 0.5;
        };
        return new Bracket(bracket.a(), scale * bracket.fa(), p, fp);
    }
}
