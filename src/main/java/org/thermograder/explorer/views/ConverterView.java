package org.thermograder.explorer.views;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thermograder.explorer.report.Parameter;
import org.thermograder.explorer.report.Report;
import org.thermograder.explorer.report.Table;
import org.thermograder.thermo.Require;
import org.thermograder.units.QuantityReader;
import org.thermograder.units.Reading;
import org.thermograder.units.Unit;
import org.thermograder.units.UnitException;
import org.thermograder.units.UnreadableException;

/** One quantity in every common unit of its kind. */
final class ConverterView implements View {
    private static final Pattern NUMBER_AND_UNIT = Pattern.compile("([-+−]?[\\d.,]++(?:[eE][-+−]?\\d++)?) ?(.*)");
    private static final Parameter QUANTITY = Parameter.line("quantity", "Quantity")
            .hinted(
                    "A number and its unit, such as 77 °F or 2.5 kJ/(kg K). For a temperature difference, write 10 delta F.");
    private static final Parameter TARGET = Parameter.line("to", "Convert to").hinted("Any unit of the same kind.");
    private static final Parameter MOLAR_MASS =
            Parameter.line("M", "Molar mass (g/mol)").hinted("To convert between mass and molar basis.");

    @Override
    public Views.Title title() {
        return new Views.Title(
                "converter",
                "Unit converter",
                "A quantity in other SI and English units, on a mass or a molar basis.",
                true);
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(QUANTITY, TARGET, MOLAR_MASS);
    }

    @Override
    public void fill(Query query, Report report) {
        Reading quantity = quantity(query.text(QUANTITY, "1 atm"));
        Unit unit = quantity.unit();
        if (unit.isTemperature() && unit.toAbsolute(quantity.value()) < 0) {
            throw QUANTITY.refusal("this is below absolute zero.");
        }
        OptionalDouble molarMass = molarMass(query);
        Set<Unit> targets = new LinkedHashSet<>();
        if (query.has(TARGET)) {
            try {
                targets.add(Unit.parse(query.text(TARGET, ""), unit, molarMass));
            } catch (UnitException e) {
                throw TARGET.refusal(e.getMessage());
            }
        }
        Unit.commonUnits()
                .values()
                .forEach(kind -> kind.stream().filter(unit::sameKind).forEach(targets::add));
        if (molarMass.isPresent()) {
            targets.addAll(unit.otherBasis());
        }
        if (targets.isEmpty()) {
            throw TARGET.refusal("name the unit that you want.");
        }
        List<List<Object>> rows = targets.stream()
                .map(target -> List.<Object>of(
                        target.symbol(),
                        unit.convert(quantity.value(), target, molarMass).orElseThrow()))
                .toList();
        report.add(Table.of("conversions", quantity.readAs() + " is " + unit.kind(), List.of("Unit", "Value"), rows));
    }

    private static Reading quantity(String text) {
        Matcher parts = NUMBER_AND_UNIT.matcher(text);
        if (!parts.matches() || parts.group(2).isEmpty()) {
            throw QUANTITY.refusal("give a number and then its unit, such as 14.7 psia.");
        }
        try {
            return QuantityReader.read(parts.group(1), Unit.parse(parts.group(2)), OptionalDouble.empty());
        } catch (UnreadableException | UnitException e) {
            throw QUANTITY.refusal(String.valueOf(e.getMessage()));
        }
    }

    private static OptionalDouble molarMass(Query query) {
        if (!query.has(MOLAR_MASS)) {
            return OptionalDouble.empty();
        }
        try {
            double grams = QuantityReader.read(query.text(MOLAR_MASS, ""), Unit.parse("g/mol"), OptionalDouble.empty())
                    .value();
            return OptionalDouble.of(Require.positive(grams, "the molar mass"));
        } catch (UnreadableException e) {
            throw MOLAR_MASS.refusal(e.getMessage());
        }
    }
}
