package org.thermograder.grading.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thermograder.sheets.Sheet.Row;
import org.thermograder.units.Unit;
import org.thermograder.units.UnitException;
import org.thermograder.units.UnreadableException;

/** The words around a table's values. We take no unit from them, so one that they name must not be passed over. */
final class Remarks {
    /** Far more than any real table has around it; this bounds the cost of one that is all words. */
    private static final int MOST_WORDS = 500;

    /** A word, or several that a slash joins into a unit, as in "kJ/(kg K)" and "J/mol K". */
    private static final Pattern WORD = Pattern.compile(
            "%|°?\\p{L}[\\p{L}\\d^]*+(?:/(?:\\([^()]{1,20}\\)|[\\p{L}\\d^°]++(?:[ ·*./-]°?[KCFR]\\b)?))?");

    private static final Pattern AFTER_NUMBER = Pattern.compile("\\d ?$");
    private static final Pattern INTRODUCED = Pattern.compile("(?:\\bin |\\bdeg |[(\\[])$");
    private static final Pattern FACTOR = Pattern.compile("(?:[*×]|\\bx) ?(?:10(?:0|\\^)|1[eE][+-]?\\d)|\\b10\\^");

    private final Layout layout;
    private final OptionalDouble molarMass;
    private final List<TableSource> bare;
    private int words;

    Remarks(Layout layout, OptionalDouble molarMass) {
        this.layout = layout;
        this.molarMass = molarMass;
        this.bare = layout.answers().stream()
                .filter(source -> !source.stated())
                .filter(source -> layout.body().column(source.column()).stream()
                        .anyMatch(cell -> Grid.isNumeric(cell) && !hasUnit(cell)))
                .toList();
    }

    private static boolean hasUnit(String cell) {
        return cell.chars().anyMatch(c -> c == '%' || (Character.isLetter(c) && "eEx".indexOf(c) < 0));
    }

    /** Refuses a table whose title, headings or notes give a column another unit or scale than we would read it in. */
    void requireNoOtherUnit(Grid whole) throws UnreadableException {
        for (Row row : whole.rows()) {
            // A row such as "Pc (MPa), 22.06" is a given, and its unit is its own.
            if (Grid.isData(row) || row.cells().stream().skip(1).anyMatch(Grid::isNumeric)) {
                continue;
            }
            for (int column = 0; column < row.cells().size(); column++) {
                requireNoFactor(whole.place(row), row, column);
                for (String word : possibleUnits(row.cell(column))) {
                    requireSameUnit(whole.place(row), row, column, word);
                }
            }
        }
    }

    private void requireNoFactor(String place, Row row, int column) throws UnreadableException {
        String cell = row.cell(column);
        if (isOverAColumn(row, column)
                && layout.answers().stream().anyMatch(source -> source.column() == column)
                && !cell.contains("=")
                && FACTOR.matcher(cell).find()) {
            throw new UnreadableException(place + " has a factor in " + UnreadableException.quote(cell)
                    + ", which could multiply or divide. Give the values themselves, or their unit.");
        }
    }

    private void requireSameUnit(String place, Row row, int column, String word) throws UnreadableException {
        for (TableSource source : bare) {
            Optional<Unit> other = unitFor(source, word).filter(unit -> differs(unit, source.unit()));
            if (other.isPresent() && (source.column() == column || !belongsToItsColumn(row, column, word))) {
                String name = source.field().name();
                throw new UnreadableException(place + " mentions " + other.get().symbol() + ", but we would read "
                        + source.describe() + ". Put the unit that you mean in its heading, as in " + name + " ("
                        + other.get().symbol() + ").");
            }
        }
    }

    private boolean differs(Unit one, Unit other) {
        return !one.equals(Unit.NONE) && one.convert(1, other, molarMass).orElse(1) != 1;
    }

    private boolean isOverAColumn(Row row, int column) {
        return row.cells().size() > 1
                && !layout.body().turned()
                && layout.body().hasValuesIn(column);
    }

    /** Whether a unit stands over a column that it suits, or over one that is not used. */
    private boolean belongsToItsColumn(Row row, int column, String word) {
        return isOverAColumn(row, column)
                && layout.sources().stream()
                        .filter(source -> source.column() == column)
                        .allMatch(source -> unitFor(source, word).isPresent());
    }

    private Optional<Unit> unitFor(TableSource source, String word) {
        try {
            return Optional.of(Unit.parse(word, source.field().unit(), molarMass));
        } catch (UnitException e) {
            return Optional.empty();
        }
    }

    /** A column may be called Pa or mg. */
    private boolean isName(String text) {
        return layout.sources().stream()
                .map(TableSource::field)
                .anyMatch(field -> field.name().equalsIgnoreCase(text) || text.equals(field.label()));
    }

    /** The unit of "at 100 kPa" is that number's own, and the letter of "Part C" is no unit. */
    private List<String> possibleUnits(String cell) {
        List<String> found = new ArrayList<>();
        Matcher word = WORD.matcher(cell);
        while (!bare.isEmpty() && !isName(cell) && words < MOST_WORDS && word.find()) {
            words++;
            String text = word.group();
            String before = cell.substring(Math.max(0, word.start() - "in deg ".length()), word.start());
            boolean letter = text.length() == 1;
            boolean introduced = INTRODUCED.matcher(before).find() && !Character.isLowerCase(text.charAt(0));
            if (AFTER_NUMBER.matcher(before).find() || ((letter || isName(text)) && !introduced)) {
                continue;
            }
            // In "P/kPa" the unit is only what follows the slash.
            found.add(Headings.parses(text) ? text : text.substring(text.indexOf('/') + 1));
        }
        return found.stream().filter(Headings::parses).toList();
    }
}
