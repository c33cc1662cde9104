package org.thermograder.assignment.functions;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.thermograder.script.values.Value;
import org.thermograder.thermo.Constants;
import org.thermograder.thermo.ThermoException;
import org.thermograder.thermo.fluids.Antoine;
import org.thermograder.thermo.fluids.Fluid;
import org.thermograder.thermo.fluids.HeatCapacity;
import org.thermograder.thermo.fluids.ReferenceState;

/** A fluid in a script. */
record FluidValue(Fluid fluid) implements Value.Handle {
    private static final Map<String, Function<Fluid, Value>> FIELDS = new LinkedHashMap<>();

    static {
        FIELDS.put("name", fluid -> Value.of(fluid.name()));
        FIELDS.put("formula", fluid -> Value.of(fluid.formula()));
        constant("M", fluid -> fluid.requireMolarMass() * Constants.KILO);
        constant("Tt", fluid -> known(fluid, fluid.tripleTemperature(), "triple-point temperature"));
        constant("Pt", fluid -> CourseUnits.bar(known(fluid, fluid.triplePressure(), "triple-point pressure")));
        constant("Tb", fluid -> known(fluid, fluid.boilingTemperature(), "normal boiling point"));
        constant("Tc", Fluid::criticalTemperature);
        constant("Pc", fluid -> CourseUnits.bar(fluid.criticalPressure()));
        constant("omega", Fluid::requireAcentricFactor);
        constant("Vc", fluid -> CourseUnits.cm3(fluid.requireCriticalVolume()));
        constant("vc", fluid -> CourseUnits.perKilogram(fluid.requireCriticalVolume(), fluid));
        constant("Zc", Fluid::criticalCompressibility);
        FIELDS.put("antoine", fluid -> {
            Antoine antoine = fluid.requireAntoine();
            return Value.row(antoine.a(), antoine.b(), antoine.c());
        });
        FIELDS.put("cp", fluid -> {
            HeatCapacity cp = fluid.requireHeatCapacity();
            return Value.row(cp.a(), cp.b(), cp.c(), cp.d(), cp.e());
        });
        datum("h0", fluid -> fluid.reference().enthalpy());
        datum("s0", fluid -> fluid.reference().entropy());
    }

    private static void constant(String name, ToDoubleFunction<Fluid> constant) {
        FIELDS.put(name, fluid -> Value.of(CourseUnits.tidy(constant.applyAsDouble(fluid))));
    }

    private static void datum(String name, Function<Fluid, ReferenceState.Datum> datum) {
        constant(name, fluid -> datum.apply(fluid).valuePerKilogram() / Constants.KILO);
        constant(name + "_T", fluid -> datum.apply(fluid).temperature());
        constant(name + "_P", fluid -> CourseUnits.bar(datum.apply(fluid).pressure()));
        FIELDS.put(name + "_phase", fluid -> Value.of(datum.apply(fluid).form().label()));
    }

    private static double known(Fluid fluid, OptionalDouble constant, String what) {
        return constant.orElseThrow(() -> ThermoException.missingData(fluid.id(), what));
    }

    @Override
    public @Nullable Value field(String name) {
        Function<Fluid, Value> field = FIELDS.get(name);
        return field == null ? null : new Result("the fluid", Map.of(name, () -> field.apply(fluid))).field(name);
    }

    @Override
    public Map<String, Value> fields() {
        Map<String, Supplier<Value>> all = new LinkedHashMap<>();
        FIELDS.forEach((name, field) -> all.put(name, () -> field.apply(fluid)));
        return new Result("the fluid", all).fields();
    }

    @Override
    public String describe() {
        return "a fluid";
    }
}
