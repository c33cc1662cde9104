package org.thermograder.assignment.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.thermograder.thermo.Checks.assertClose;

import org.junit.jupiter.api.Test;
import org.thermograder.thermo.VaporPressureCurve;
import org.thermograder.thermo.cubic.CubicEquation;
import org.thermograder.thermo.cubic.CubicModel;
import org.thermograder.thermo.fluids.ReferenceState;
import org.thermograder.thermo.procedures.BracketingMethod;
import org.thermograder.thermo.procedures.FugacityTest;
import org.thermograder.thermo.procedures.Stopping;
import org.thermograder.thermo.states.CaloricTerms;

/** A run with one wrong assumption gives what a script that makes the same mistake openly gives. */
class AssumptionsTest {
    private static final String MODEL = "m = cubic('methane', 'PR'); ";

    private static void assertSame(Assumptions assumptions, String right, String openlyWrong) {
        double assumed = Scripts.y(MODEL + right, assumptions);
        assertClose(right, assumed, Scripts.y(MODEL + openlyWrong), 1e-9);
        assertThat(Math.abs(assumed / Scripts.y(MODEL + right) - 1)).as(right).isGreaterThan(1e-8);
    }

    @Test
    void anotherEquationOrGasConstant() {
        Assumptions srk = new Assumptions() {
            @Override
            public CubicEquation equation(CubicEquation asked) {
                return CubicEquation.SRK;
            }

            @Override
            public double gasConstant(double asked) {
                return 8.314;
            }
        };
        assertClose("Psat", Scripts.y(MODEL + "y = psat(m, 150);", srk), 10.489, 1e-4);
        assertSame(
                srk,
                "r = state(m, 'T', 300, 'P', 5); y = r.v;",
                "r = state(cubic(m, 'SRK', 'R', 8.314), 'T', 300, 'P', 5); y = r.v;");
        assertThat(Scripts.y(MODEL + "y = m.Omega;", srk)).isEqualTo(0.08664);
        assertThat(Scripts.y(MODEL + "y = m.sigma;", srk)).isEqualTo(1);
    }

    @Test
    void antoineInPlaceOfTheModel() {
        Assumptions antoine = new Assumptions() {
            @Override
            public VaporPressureCurve vaporPressure(CubicModel model) {
                return model.fluid().requireAntoine();
            }
        };
        assertSame(antoine, "y = psat(m, 150);", "y = antoine(m, 150);");
        assertSame(antoine, "r = fugacity_test(m, 150, 8, 1e-5); y = r.Psat;", "y = antoine(m, 150);");
        assertSame(antoine, "r = state(m, 'P', 5, 'x', 0); y = r.T;", "y = antoine_tsat(m, 5);");
        assertSame(
                antoine,
                "r = state(m, 'T', 150, 'x', 1); y = r.v;",
                "r = cubic_roots(m, 150, antoine(m, 150)); y = r.vv;");
    }

    @Test
    void theOtherRoot() {
        Assumptions other = new Assumptions() {
            @Override
            public boolean otherRoot() {
                return true;
            }
        };
        assertSame(other, "r = state(m, 'T', 150, 'P', 8); y = r.Z;", "r = cubic_roots(m, 150, 8); y = r.Z(1);");
        assertSame(other, "r = state(m, 'T', 150, 'x', 0); y = r.h;", "r = state(m, 'T', 150, 'x', 1); y = r.h;");
        assertSame(other, "r = saturation(m, 'T', 150); y = r.vg;", "r = saturation(m, 'T', 150); y = r.vf;");
    }

    @Test
    void idealGas() {
        Assumptions ideal = new Assumptions() {
            @Override
            public boolean idealGas() {
                return true;
            }
        };
        assertSame(ideal, "r = state(m, 'T', 300, 'V', 400); y = r.P;", "y = 83.14462618 * 300 / 400;");
        assertSame(ideal, "r = state(m, 'T', 150, 'x', 1); y = r.V;", "y = 83.14462618 * 150 / psat(m, 150);");
        assertSame(ideal, "r = virial(m, 300, 20); y = r.f;", "y = 20;");
        assertSame(ideal, "r = lee_kesler(m, 300, 20); y = r.Z;", "y = 1;");
    }

    private record Counting(CaloricTerms terms) implements Assumptions {}

    @Test
    void termsLeftOut() {
        String state = "r = state(m, 'T', 300, 'P', 50); ";
        assertSame(new Counting(CaloricTerms.NO_RESIDUAL), state + "y = r.h;", state + "y = r.h - r.HR / m.M;");
        assertSame(new Counting(CaloricTerms.RESIDUAL_ALONE), state + "y = r.s;", state + "y = r.SR / m.M;");
        assertSame(
                new Counting(CaloricTerms.NO_REFERENCE_RESIDUAL),
                state + "y = r.h;",
                "m = reference(m, 'T', 150, 'P', 10.41, 'phase', 'ideal-gas', 'h', 429.4); " + state + "y = r.h;");
    }

    @Test
    void anotherReferenceState() {
        Assumptions standard = new Assumptions() {
            @Override
            public ReferenceState reference(ReferenceState asked) {
                return ReferenceState.STANDARD_IDEAL_GAS;
            }
        };
        String state = "r = state(m, 'T', 298.15, 'P', 1); ";
        assertSame(standard, state + "y = r.s;", state + "y = r.SR / m.M;");
    }

    @Test
    void iterationsStoppedEarlyOrDoneAnotherWay() {
        Assumptions hasty = new Assumptions() {
            @Override
            public Stopping stopping(Stopping asked) {
                return asked.after(2);
            }

            @Override
            public BracketingMethod method(BracketingMethod asked) {
                return BracketingMethod.BISECTION;
            }
        };
        String test = "r = fugacity_test(m, 150, 8, 1e-5); ";
        assertSame(hasty, test + "y = r.Psat;", test + "y = r.P(2);");
        assertSame(hasty, "r = bracket(m, 10, 'pegasus', 140, 160, 1e-5); y = r.Tsat;", "y = 145;");
    }

    @Test
    void aVaporPressureFromALooseFugacityTest() {
        Assumptions loose = new Assumptions() {
            @Override
            public VaporPressureCurve vaporPressure(CubicModel model) {
                return FugacityTest.curve(model, Stopping.at(1e-5));
            }
        };
        assertSame(loose, "y = psat(m, 150);", "r = fugacity_test(m, 150, 'maximum', 1e-5); y = r.Psat;");
        assertClose("its inverse", Scripts.y(MODEL + "y = tsat(m, psat(m, 150));", loose), 150, 1e-10);
    }

    @Test
    void celsiusForKelvin() {
        Assumptions celsius = new Assumptions() {
            @Override
            public double temperature(double kelvin) {
                return kelvin - 273.15;
            }
        };
        assertSame(celsius, "y = antoine('water', 450);", "y = antoine('water', 176.85);");
    }
}
