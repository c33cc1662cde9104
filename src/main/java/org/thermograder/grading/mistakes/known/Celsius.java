package org.thermograder.grading.mistakes.known;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.thermograder.assignment.Variant;
import org.thermograder.assignment.functions.Assumptions;
import org.thermograder.assignment.functions.Premise;
import org.thermograder.grading.mistakes.Match;
import org.thermograder.grading.mistakes.MethodMistake;
import org.thermograder.grading.mistakes.Response;
import org.thermograder.grading.mistakes.Slip;
import org.thermograder.script.Script;
import org.thermograder.script.values.Value;
import org.thermograder.units.Unit;

/** °C where K belongs: in the answer, or in the working. */
final class Celsius extends MethodMistake {

    private static final double ICE_POINT = 273.15;

    /** Scripts have no units, so a temperature is known by its name: T, T1, Tin; not Tr, Tc or Tt. */
    private static final Pattern TEMPERATURE = Pattern.compile("T(?!_?[rctb]\\d*$)\\w*");

    private static final String NAME = "working in °C";
    private static final String MESSAGE =
            "You seem to have put a temperature in °C into a formula that needs the absolute temperature, in K.";

    private record InCelsius() implements Assumptions {
        @Override
        public double temperature(double kelvin) {
            return kelvin - ICE_POINT;
        }
    }

    Celsius() {
        super("celsius", "°C for K");
    }

    /** Whether one unit is an absolute temperature, and the other has the same degree but another zero. */
    static boolean mixesScales(Unit one, Unit other) {
        return one.isTemperature()
                && other.isTemperature()
                && Math.abs(one.convertDifference(1, other) - 1) < 1e-9
                && one.toAbsolute(0) != other.toAbsolute(0);
    }

    @Override
    public Stream<Match> matches(Response response) {
        Stream<Match> inAnswer = response.typedUnit().alternatives().stream()
                .filter(other -> mixesScales(response.typedUnit(), other))
                .flatMap(other -> ifReallyIn(response, other, "The two scales have different zeros."));
        return Stream.concat(inAnswer, super.matches(response));
    }

    @Override
    public List<Slip> slips(Variant variant) {
        Script script = variant.problem().reference().script();
        List<String> temperatures = variant.variables().keySet().stream()
                .filter(name -> TEMPERATURE.matcher(name).matches() && script.uses(name))
                .filter(name -> variant.variables().get(name) instanceof Value.Matrix)
                .toList();
        // Where a script converts °C itself, the temperature to spoil is the converted one.
        List<String> absolute = temperatures.stream()
                .filter(name -> !isCelsius(variant, name, temperatures))
                .toList();
        Map<String, Value> overrides = new HashMap<>();
        for (String name : absolute) {
            boolean isFirst =
                    absolute.stream().noneMatch(other -> !other.equals(name) && script.dependsOn(name, other));
            if (isFirst || variant.shown().containsKey(name)) {
                overrides.put(name, matrix(variant, name).map(kelvin -> kelvin - ICE_POINT));
            }
        }
        List<Slip> slips = new ArrayList<>();
        if (!overrides.isEmpty()) {
            slips.add(new Slip(NAME, MESSAGE, Slip.solver(variant), overrides));
        }
        if (Slip.restsOn(variant, Premise.KELVIN)) {
            slips.add(Slip.assuming(variant, new InCelsius(), "giving the equations temperatures in °C", MESSAGE));
        }
        return slips;
    }

    private static boolean isCelsius(Variant variant, String name, List<String> temperatures) {
        Value.Matrix converted = matrix(variant, name).map(celsius -> celsius + ICE_POINT);
        return temperatures.stream().anyMatch(other -> matrix(variant, other).equals(converted));
    }

    private static Value.Matrix matrix(Variant variant, String name) {
        return (Value.Matrix) Objects.requireNonNull(variant.variables().get(name));
    }
}
