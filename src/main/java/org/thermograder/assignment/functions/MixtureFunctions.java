package org.thermograder.assignment.functions;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.thermograder.script.library.Call;
import org.thermograder.script.values.Value;
import org.thermograder.thermo.Branch;
import org.thermograder.thermo.Require;
import org.thermograder.thermo.correlations.CondensedPhase;
import org.thermograder.thermo.cubic.CubicEquation;
import org.thermograder.thermo.cubic.Isotherm;
import org.thermograder.thermo.cubic.Root;
import org.thermograder.thermo.fluids.Fluid;
import org.thermograder.thermo.mixtures.CubicMixture;
import org.thermograder.thermo.mixtures.Interactions;
import org.thermograder.thermo.mixtures.Mixture;

/** The volumes and pressures of mixtures. */
final class MixtureFunctions {
    static final List<Definition> ALL = List.of(
            Definition.of("mixture({fluids}, x)", "Fluids and their mole fractions.", MixtureFunctions::mixture)
                    .restingOn(Premise.EQUATION, Premise.ROOT, Premise.REAL_GAS, Premise.OWN_VAPOR_PRESSURE),
            Definition.of("kay(mix)", "Kay's pseudo-critical fluid.", in -> pseudoFluid(in, Mixture::kay)),
            Definition.of("joffe(mix)", "Joffe's pseudo-critical fluid.", in -> pseudoFluid(in, Mixture::joffe)),
            Definition.of(
                    "mixture_state(mix, 'PR', 'T', T, 'P', P, 'kij', k)",
                    "A mixture's volume or pressure by the van der Waals mixing rules.",
                    MixtureFunctions::state),
            Definition.of("dalton(mix, 'PR', T, V)", "The pressure by Dalton's law.", MixtureFunctions::dalton),
            Definition.of(
                    "amagat(mix, 'PR', T, P)",
                    "The volume by Amagat's law, from a cubic equation or 'rackett'.",
                    MixtureFunctions::amagat));

    /** Steps for each pair of components. */
    private static final int COST = 30;

    private MixtureFunctions() {}

    private static Value mixture(Arguments in) {
        Call call = in.call();
        call.expect(2);
        if (!(call.value(0) instanceof Value.Cells cells)) {
            throw call.wrongType(0, "a list of fluids, such as {'methane', 'ethane'}");
        }
        call.charge((long) COST * cells.items().size());
        List<Fluid> fluids = cells.items().stream().map(in::askedFluid).toList();
        return new MixtureValue(
                new Mixture(fluids, Arrays.stream(call.vector(1)).boxed().toList()));
    }

    private static Mixture asked(Arguments in) {
        return in.call().handle(0, MixtureValue.class, "a mixture(…)").mixture();
    }

    private static Mixture assumed(Arguments in) {
        Mixture asked = asked(in);
        return new Mixture(asked.fluids().stream().map(in::assumed).toList(), asked.fractions());
    }

    private static int cost(Mixture mixture) {
        return COST * mixture.size() * mixture.size();
    }

    private static CubicMixture cubic(Arguments in, CubicEquation equation) {
        return new CubicMixture(assumed(in), in.assumptions().equation(equation), in.gasConstant());
    }

    private static Value pseudoFluid(Arguments in, Function<Mixture, Fluid> rule) {
        in.call().expect(1);
        in.call().charge(cost(asked(in)));
        return new FluidValue(rule.apply(asked(in)));
    }

    private record Point(Isotherm isotherm, double pressure, double volume) {}

    private static Value state(Arguments in) {
        CubicMixture model = cubic(in, in.equation(1));
        Map<String, Integer> pairs = in.call().pairs(2, List.of("T", "P", "V", "kij", "lij", "root"));
        String key = in.either(pairs, "P", "V");
        int t = in.required(pairs, "T");
        int other = in.required(pairs, key);
        Interactions kij = interactions(in, pairs.get("kij"));
        Interactions lij = interactions(in, pairs.get("lij"));
        Optional<Branch> named = Optional.ofNullable(pairs.get("root")).map(in::branch);
        if (named.isPresent() && key.equals("V")) {
            throw in.call().error("'root' goes with 'P', not with 'V'.");
        }
        return in.elements(cost(model.mixture()), t, other)
                .solve(i -> {
                    Isotherm isotherm = model.isotherm(in.temperature(t, i), kij, lij);
                    return key.equals("P")
                            ? atPressure(in, isotherm, in.pressure(other, i), named)
                            : atVolume(in, isotherm, CourseUnits.cubicMetres(in.number(other, i)));
                })
                .pressure("P", Point::pressure)
                .volumesAndDensity(model.mixture().kay(), Point::volume)
                .number("Z", at -> at.pressure() * at.volume() / at.isotherm().rt())
                .number("a", at -> IsothermFunctions.barCm6(at.isotherm().a()))
                .number("b", at -> CourseUnits.cm3(at.isotherm().b()))
                .build();
    }

    private static Interactions interactions(Arguments in, @Nullable Integer index) {
        int size = asked(in).size();
        return index == null
                ? Interactions.none(size)
                : Interactions.of(size, in.call().matrix(index).toArray());
    }

    private static Point atPressure(Arguments in, Isotherm isotherm, double pressure, Optional<Branch> named) {
        if (in.assumptions().idealGas()) {
            return new Point(isotherm, pressure, isotherm.rt() / pressure);
        }
        Root root =
                named.isPresent() ? isotherm.root(pressure, named.get()) : CubicMixture.onlyRoot(isotherm, pressure);
        return new Point(isotherm, pressure, root.volume());
    }

    private static Point atVolume(Arguments in, Isotherm isotherm, double volume) {
        boolean ideal = in.assumptions().idealGas();
        return new Point(
                isotherm, ideal ? isotherm.rt() / volume : CubicMixture.onePhasePressure(isotherm, volume), volume);
    }

    private static Value dalton(Arguments in) {
        in.call().expect(4);
        CubicMixture model = cubic(in, in.equation(1));
        return in.elements(cost(model.mixture()), 2, 3)
                .solve(i -> {
                    double temperature = in.temperature(2, i);
                    double volume = Require.positive(CourseUnits.cubicMetres(in.number(3, i)), "a volume");
                    if (in.assumptions().idealGas()) {
                        double total = in.gasConstant() * temperature / volume;
                        return model.mixture().fractions().stream()
                                .map(x -> x * total)
                                .toList();
                    }
                    return model.daltonPressures(temperature, volume);
                })
                .pressure(
                        "P",
                        parts -> parts.stream().mapToDouble(Double::doubleValue).sum())
                .list("partial", parts -> parts, CourseUnits::bar)
                .build();
    }

    private record Blend(double volume, double idealVolume) {}

    private static Value amagat(Arguments in) {
        in.call().expect(4, 6);
        Mixture mixture = assumed(in);
        Optional<CubicMixture> model = in.equation(1, List.of("rackett")).map(equation -> cubic(in, equation));
        Optional<Branch> named = in.optionalBranch(4);
        if (model.isEmpty() && named.isPresent()) {
            throw in.call().error("'root' goes with a cubic equation; 'rackett' is for liquids alone.");
        }
        return in.elements(cost(mixture), 2, 3)
                .solve(i -> {
                    double t = in.temperature(2, i);
                    double p = in.pressure(3, i);
                    double ideal = in.gasConstant() * t / p;
                    if (in.assumptions().idealGas()) {
                        return new Blend(ideal, ideal);
                    }
                    mixture.fluids().forEach(fluid -> in.checked(fluid, t));
                    if (model.isEmpty()) {
                        return new Blend(mixture.average(fluid -> CondensedPhase.rackettVolume(fluid, t)), ideal);
                    }
                    Branch branch = named.orElseGet(() -> in.assumed(model.get().commonBranch(t, p)));
                    return new Blend(model.get().amagatVolume(t, p, branch), ideal);
                })
                .volumesAndDensity(mixture.kay(), Blend::volume)
                .number("Z", blend -> blend.volume() / blend.idealVolume())
                .build();
    }
}
