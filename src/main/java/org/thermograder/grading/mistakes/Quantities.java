package org.thermograder.grading.mistakes;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.thermograder.assignment.tasks.Measure;
import org.thermograder.units.Unit;

/** What a unit or a label tells about the values that a quantity can have. */
public final class Quantities {
    /** The size of an everyday enthalpy or entropy, in each unit. */
    private static final Map<Unit, Double> TYPICAL = Map.of(
            Unit.parse("kJ/kg"), 100.0,
            Unit.parse("kJ/(kg K)"), 1.0,
            Unit.parse("J/mol"), 1000.0,
            Unit.parse("J/(mol K)"), 10.0);

    private static final List<Unit> FLOWS =
            List.of(Unit.parse("kJ"), Unit.parse("kW"), Unit.parse("kJ/K"), Unit.parse("kW/K"));

    /** Z and a fugacity coefficient are pure numbers too, and may pass 1, so the unit alone cannot tell. */
    private static final Pattern FRACTION = Pattern.compile(
            "\\b(quality|fraction|share|efficiency|calidad|fracci[oó]n|eficiencia)\\b",
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CHARACTER_CLASS);

    private Quantities() {}

    /** Whether this is an energy or an entropy, whose zero and sign are a convention. */
    public static boolean hasArbitraryZero(Unit unit) {
        return Stream.concat(TYPICAL.keySet().stream(), FLOWS.stream()).anyMatch(unit::sameKind);
    }

    /** In the given unit; empty unless it is an energy or an entropy for each kilogram or mole. */
    public static OptionalDouble typicalSize(Unit unit) {
        return TYPICAL.entrySet().stream()
                .filter(typical -> typical.getKey().sameKind(unit))
                .mapToDouble(typical -> typical.getKey().convertDifference(typical.getValue(), unit))
                .findAny();
    }

    /** Whether this is part of a whole, such as a quality or an efficiency. */
    public static boolean isFraction(Measure measure) {
        return measure.unit().sameKind(Unit.NONE)
                && (measure.name().equals("x")
                        || FRACTION.matcher(measure.label()).find());
    }
}
