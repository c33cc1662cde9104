package org.thermograder.assignment.functions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.thermograder.script.values.Value;
import org.thermograder.thermo.Branch;
import org.thermograder.thermo.Constants;
import org.thermograder.thermo.ThermoException;
import org.thermograder.thermo.Words;
import org.thermograder.thermo.cubic.CubicModel;
import org.thermograder.thermo.cubic.Isotherm;
import org.thermograder.thermo.cubic.Root;
import org.thermograder.thermo.fluids.Fluid;
import org.thermograder.thermo.models.PropertyModel;
import org.thermograder.thermo.states.CriticalPoint;
import org.thermograder.thermo.states.Phase;
import org.thermograder.thermo.states.Property;
import org.thermograder.thermo.states.State;

/** The cubic equation itself: its parameters, its roots, and points of its isotherms. */
final class IsothermFunctions {
    static final List<Definition> ALL = List.of(
            Definition.of(
                    "cubic_parameters(m, T, P)",
                    "The equation's alpha, a, b and q at T, and with P its beta.",
                    IsothermFunctions::parameters),
            Definition.of(
                    "cubic_roots(m, T, P)",
                    "Every root, with its fugacity, and which is stable.",
                    IsothermFunctions::roots),
            Definition.of(
                    "cubic_pressure(m, 'T', T, 'v', v)",
                    "The equation's pressure, in bar, inside the loop too.",
                    IsothermFunctions::pressure),
            Definition.of("spinodal(m, T)", "The minimum and maximum of the loop.", IsothermFunctions::spinodal),
            Definition.of(
                    "unit_z(m, 'T', T)",
                    "The compressed state with Z = 1, on an isotherm or isobar.",
                    IsothermFunctions::unitZ),
            Definition.of("critical_point(m)", "The equation's own critical point.", IsothermFunctions::criticalPoint),
            Definition.of(
                    "expansivity(m, T, P)", "The volume expansivity, in 1/K.", in -> ofRoot(in, Root::expansivity)),
            Definition.of(
                    "compressibility(m, T, P)",
                    "The isothermal compressibility, in 1/bar.",
                    in -> ofRoot(in, root -> root.compressibility() * Constants.PASCALS_PER_BAR)));

    private static final int COST = 100;

    private IsothermFunctions() {}

    static Isotherm isotherm(Arguments in, int index, int element) {
        CubicModel model = in.cubic().model();
        return model.isotherm(in.checked(model.fluid(), in.temperature(index, element)));
    }

    private record Conditions(Isotherm isotherm, double pressure) {}

    private static Value parameters(Arguments in) {
        in.call().expect(2, 3);
        CubicModel model = in.cubic().model();
        boolean hasPressure = in.call().count() == 3;
        Result.Builder<Conditions> result = in.elements(COST, 1, in.call().count() - 1)
                .solve(i -> new Conditions(isotherm(in, 1, i), hasPressure ? in.pressure(2, i) : 0))
                .number("Tr", at -> at.isotherm().temperature() / model.fluid().criticalTemperature())
                .number("alpha", at -> model.alpha(at.isotherm().temperature()))
                .number("dlnalpha", at -> at.isotherm().qSlope() / at.isotherm().q())
                .number("a", at -> barCm6(at.isotherm().a()))
                .number("b", at -> CourseUnits.cm3(model.b()))
                .number("q", at -> at.isotherm().q());
        if (hasPressure) {
            result.number("Pr", at -> at.pressure() / model.fluid().criticalPressure())
                    .number("beta", at -> at.isotherm().beta(at.pressure()))
                    .number("A", at -> at.isotherm().q() * at.isotherm().beta(at.pressure()));
        }
        return result.build();
    }

    /** From Pa·m⁶/mol² to bar·cm⁶/mol². */
    static double barCm6(double attraction) {
        return CourseUnits.bar(CourseUnits.cm3(CourseUnits.cm3(attraction)));
    }

    private record Roots(List<Root> all, Root stable) {
        Root on(Branch branch) {
            return stable.isotherm().root(stable.pressure(), branch);
        }

        Phase stablePhase(Fluid fluid) {
            return Phase.of(fluid, stable.temperature(), stable.pressure(), stable.branch());
        }

        Root middle() {
            if (all.size() != 3) {
                throw ThermoException.noSolution("the equation has no middle root at "
                        + Words.at(stable.temperature(), stable.pressure()) + ".");
            }
            return all.get(1);
        }
    }

    private static Value roots(Arguments in) {
        in.call().expect(3);
        Fluid fluid = in.cubic().fluid();
        Result.Builder<Roots> result = in.elements(COST, 1, 2)
                .solve(i -> {
                    Isotherm isotherm = isotherm(in, 1, i);
                    return new Roots(isotherm.roots(in.pressure(2, i)), isotherm.stableRoot(in.pressure(2, i)));
                })
                .number("count", roots -> roots.all().size())
                .text("stable", roots -> roots.stablePhase(fluid).label())
                .list("Z", Roots::all, Root::z)
                .list("v", Roots::all, root -> CourseUnits.perKilogram(root.volume(), fluid))
                .list("V", Roots::all, root -> CourseUnits.cm3(root.volume()))
                .list("phi", Roots::all, root -> Math.exp(root.lnPhi()))
                .list("f", Roots::all, root -> CourseUnits.bar(root.fugacity()));
        Branch liquid = in.assumed(Branch.LIQUID);
        addRoot(result, "l", fluid, roots -> roots.on(liquid));
        addRoot(result, "m", fluid, Roots::middle);
        addRoot(result, "v", fluid, roots -> roots.on(liquid.other()));
        return result.build();
    }

    private static void addRoot(Result.Builder<Roots> result, String suffix, Fluid fluid, Function<Roots, Root> root) {
        result.number("Z" + suffix, roots -> root.apply(roots).z())
                .volumes(suffix, fluid, roots -> root.apply(roots).volume())
                .number("I" + suffix, roots -> root.apply(roots).integral())
                .number("phi" + suffix, roots -> Math.exp(root.apply(roots).lnPhi()))
                .pressure("f" + suffix, roots -> root.apply(roots).fugacity());
    }

    private static Value pressure(Arguments in) {
        Fluid fluid = in.cubic().fluid();
        Map<String, Integer> pairs = in.call().pairs(1, List.of("T", "v", "V"));
        String basis = in.either(pairs, "v", "V");
        int t = in.required(pairs, "T");
        int v = in.required(pairs, basis);
        double toMolar = basis.equals("v") ? fluid.requireMolarMass() : CourseUnits.cubicMetres(1);
        return in.elements(20, t, v).numbers(i -> {
            Isotherm isotherm = isotherm(in, t, i);
            double volume = in.number(v, i) * toMolar;
            return CourseUnits.bar(in.assumptions().idealGas() ? isotherm.rt() / volume : isotherm.pressure(volume));
        });
    }

    private record Loop(Isotherm.Point bottom, Isotherm.Point top) {}

    private static Value spinodal(Arguments in) {
        in.call().expect(2);
        CubicModel model = in.cubic().model();
        return in.elements(COST, 1)
                .solve(i -> {
                    model.subcriticalTemperature(in.temperature(1, i));
                    Isotherm isotherm = isotherm(in, 1, i);
                    return new Loop(isotherm.spinodal(Branch.LIQUID), isotherm.spinodal(Branch.VAPOR));
                })
                .pressure("Pmin", loop -> loop.bottom().pressure())
                .pressure("Pmax", loop -> loop.top().pressure())
                .volumes("l", model.fluid(), loop -> loop.bottom().volume())
                .volumes("v", model.fluid(), loop -> loop.top().volume())
                .build();
    }

    private static Value unitZ(Arguments in) {
        in.call().expect(3);
        CubicModel model = in.cubic().model();
        boolean byTemperature = in.call().option(1, List.of("T", "P")).equals("T");
        return in.elements(COST, 2)
                .solve(i -> {
                    Root root = byTemperature
                            ? model.isotherm(in.temperature(2, i)).unitCompressibility()
                            : model.unitCompressibilityAt(in.pressure(2, i));
                    in.checked(model.fluid(), root.temperature());
                    return root;
                })
                .number("T", Root::temperature)
                .pressure("P", Root::pressure)
                .volumes("", model.fluid(), Root::volume)
                .build();
    }

    private static Value criticalPoint(Arguments in) {
        in.call().expect(1);
        PropertyModel model = in.model();
        return new Elements(in.call().name(), Value.of(0))
                .solve(i -> model.criticalPoint())
                .number("T", CriticalPoint::temperature)
                .pressure("P", CriticalPoint::pressure)
                .volumes("", model.fluid(), CriticalPoint::volume)
                .number("Z", at -> at.volume() / (model.gasConstant() * at.temperature() / at.pressure()))
                .build();
    }

    private static Value ofRoot(Arguments in, ToDoubleFunction<Root> property) {
        in.call().expect(3, 5);
        Optional<Branch> named = in.optionalBranch(3);
        return in.elements(COST, 1, 2).numbers(i -> {
            Isotherm isotherm = isotherm(in, 1, i);
            double pressure = in.pressure(2, i);
            if (named.isPresent()) {
                return property.applyAsDouble(isotherm.root(pressure, named.get()));
            }
            State stable =
                    in.cubic().state(Property.TEMPERATURE.is(isotherm.temperature()), Property.PRESSURE.is(pressure));
            Branch branch = stable.phase() == Phase.LIQUID ? Branch.LIQUID : Branch.VAPOR;
            return property.applyAsDouble(isotherm.outerRoot(pressure, in.assumed(branch)));
        });
    }
}
