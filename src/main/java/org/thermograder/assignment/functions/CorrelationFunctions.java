package org.thermograder.assignment.functions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.thermograder.script.library.Call;
import org.thermograder.script.values.Value;
import org.thermograder.thermo.Branch;
import org.thermograder.thermo.RangeWarning;
import org.thermograder.thermo.correlations.CondensedPhase;
import org.thermograder.thermo.correlations.LeeKesler;
import org.thermograder.thermo.correlations.PitzerVirial;
import org.thermograder.thermo.correlations.VirialGas;
import org.thermograder.thermo.fluids.Fluid;

/** Estimates that need no cubic equation. */
final class CorrelationFunctions {
    static final List<Definition> ALL = List.of(
            Definition.of(
                            "virial(fluid, T, P)",
                            "A gas by the virial equation, from the B0 and B1 correlations or from given 'B' and 'C'.",
                            CorrelationFunctions::virial)
                    .restingOn(Premise.REAL_GAS),
            Definition.of(
                    "virial_valid(fluid, T, P)",
                    "1 where the two-term virial equation may be used, and otherwise 0.",
                    CorrelationFunctions::virialValid),
            Definition.of("rackett(fluid, T)", "The saturated liquid's volume.", CorrelationFunctions::rackett),
            Definition.of(
                    "poynting(V, T, P, Psat)",
                    "The Poynting factor of a liquid or solid with V in cm³/mol.",
                    CorrelationFunctions::poynting),
            Definition.of(
                            "lee_kesler(fluid, T, P)",
                            "Z, the residual properties and the fugacity by the generalized charts.",
                            CorrelationFunctions::leeKesler)
                    .restingOn(Premise.REAL_GAS),
            Definition.of(
                            "lee_kesler_chart(Tr, Pr)",
                            "The entries of the Lee-Kesler tables.",
                            CorrelationFunctions::chart)
                    .restingOn(Premise.REAL_GAS));

    private static final int COST = 50;
    private static final int LEE_KESLER_COST = 2000;

    private CorrelationFunctions() {}

    private record Gas(PitzerVirial correlation, double pressure, double b, VirialGas state) {}

    private static Value virial(Arguments in) {
        Call call = in.call();
        call.expect(3, 7);
        Fluid fluid = in.fluid(0);
        Map<String, Integer> pairs = call.pairs(3, List.of("B", "C"));
        boolean hasC = pairs.containsKey("C");
        boolean hasB = pairs.containsKey("B");
        int b = hasB || hasC ? in.required(pairs, "B") : 1;
        int c = pairs.getOrDefault("C", 1);
        double r = in.gasConstant();
        Result.Builder<Gas> result = in.elements(COST, 1, 2, b, c)
                .solve(i -> {
                    double temperature = in.temperature(1, i);
                    double pressure = in.pressure(2, i);
                    PitzerVirial correlation = new PitzerVirial(fluid, temperature, r);
                    double second = hasB ? CourseUnits.cubicMetres(in.number(b, i)) : correlation.b();
                    if (in.assumptions().idealGas()) {
                        return new Gas(
                                correlation, pressure, second, VirialGas.pressureSeries(0, temperature, pressure, r));
                    }
                    if (hasC) {
                        double third = CourseUnits.cubicMetres(CourseUnits.cubicMetres(in.number(c, i)));
                        return new Gas(
                                correlation,
                                pressure,
                                second,
                                VirialGas.volumeSeries(second, third, temperature, pressure, r));
                    }
                    in.warn(correlation.check(pressure, second));
                    return new Gas(
                            correlation, pressure, second, VirialGas.pressureSeries(second, temperature, pressure, r));
                })
                .number("B", gas -> CourseUnits.cm3(gas.b()))
                .number("Z", gas -> gas.state().z())
                .volumesAndDensity(fluid, gas -> gas.state().volume())
                .number("phi", gas -> Math.exp(gas.state().lnPhi()))
                .pressure("f", gas -> gas.pressure() * Math.exp(gas.state().lnPhi()));
        if (!hasB) {
            result.number("B0", gas -> gas.correlation().b0())
                    .number("B1", gas -> gas.correlation().b1())
                    .number("HR", gas -> gas.correlation().residualEnthalpy(gas.pressure()))
                    .number("SR", gas -> gas.correlation().residualEntropy(gas.pressure()));
        }
        return result.build();
    }

    private static Value virialValid(Arguments in) {
        in.call().expect(3);
        Fluid fluid = in.fluid(0);
        return in.elements(COST, 1, 2).numbers(i -> {
            PitzerVirial correlation = new PitzerVirial(fluid, in.temperature(1, i), in.gasConstant());
            return correlation.isValid(in.pressure(2, i), correlation.b()) ? 1 : 0;
        });
    }

    private static Value rackett(Arguments in) {
        in.call().expect(2);
        Fluid fluid = in.fluid(0);
        return in.elements(COST, 1)
                .solve(i -> CondensedPhase.rackettVolume(fluid, in.checked(fluid, in.temperature(1, i))))
                .volumesAndDensity(fluid, volume -> volume)
                .build();
    }

    private static Value poynting(Arguments in) {
        in.call().expect(4);
        return in.elements(COST, 0, 1, 2, 3)
                .numbers(i -> CondensedPhase.poyntingFactor(
                        CourseUnits.cubicMetres(in.number(0, i)),
                        in.temperature(1, i),
                        in.pressure(2, i),
                        in.pressure(3, i),
                        in.gasConstant()));
    }

    private record Reading(double temperature, double pressure, LeeKesler chart, LeeKesler.Departures departures) {}

    private static Value leeKesler(Arguments in) {
        in.call().expect(3, 5);
        Fluid fluid = in.fluid(0);
        double omega = fluid.requireAcentricFactor();
        double r = in.gasConstant();
        Optional<Branch> named = in.optionalBranch(3);
        Result.Builder<Reading> result = in.elements(LEE_KESLER_COST, 1, 2)
                .solve(i -> {
                    double temperature = in.checked(fluid, in.temperature(1, i));
                    double pressure = in.pressure(2, i);
                    double tr = temperature / fluid.criticalTemperature();
                    double pr = pressure / fluid.criticalPressure();
                    LeeKesler chart = read(in, tr, pr, omega, named);
                    boolean ideal = in.assumptions().idealGas();
                    return new Reading(temperature, pressure, chart, ideal ? LeeKesler.IDEAL_GAS : chart.of(omega));
                })
                .number("Tr", at -> at.temperature() / fluid.criticalTemperature())
                .number("Pr", at -> at.pressure() / fluid.criticalPressure())
                .number("Z", at -> at.departures().z())
                .volumesAndDensity(fluid, at -> at.departures().z() * r * at.temperature() / at.pressure())
                .number("HR", at -> at.departures().enthalpy() * r * fluid.criticalTemperature())
                .number("SR", at -> at.departures().entropy() * r)
                .number("phi", at -> Math.exp(at.departures().lnPhi()))
                .pressure("f", at -> at.pressure() * Math.exp(at.departures().lnPhi()));
        return withChart(result, Reading::chart);
    }

    private static Value chart(Arguments in) {
        in.call().expect(2, 4);
        Optional<Branch> named = in.optionalBranch(2);
        return withChart(
                in.elements(LEE_KESLER_COST, 0, 1).solve(i -> read(in, in.number(0, i), in.number(1, i), 0, named)),
                chart -> chart);
    }

    private static LeeKesler read(Arguments in, double tr, double pr, double omega, Optional<Branch> named) {
        Branch stable = LeeKesler.stableBranch(tr, pr, omega);
        LeeKesler chart = LeeKesler.at(tr, pr, named.orElse(in.assumed(stable)));
        in.warn(LeeKesler.check(tr, pr));
        if (named.isEmpty() && stable != LeeKesler.stableBranch(tr, pr, 0)) {
            in.warn(Optional.of(RangeWarning.outOfRange("this fluid is " + stable.label() + " here, but the printed "
                    + "Lee-Kesler tables show the " + stable.other().label() + ". Say which you mean, with 'root'.")));
        }
        return chart;
    }

    private static <T> Value withChart(Result.Builder<T> result, Function<T, LeeKesler> chart) {
        addColumn(result, "0", chart.andThen(LeeKesler::simple));
        addColumn(result, "1", chart.andThen(LeeKesler::correction));
        return result.build();
    }

    private static <T> void addColumn(
            Result.Builder<T> result, String suffix, Function<T, LeeKesler.Departures> column) {
        result.number("Z" + suffix, at -> column.apply(at).z())
                .number("H" + suffix, at -> column.apply(at).enthalpy())
                .number("S" + suffix, at -> column.apply(at).entropy())
                .number("phi" + suffix, at -> Math.exp(column.apply(at).lnPhi()));
    }
}
