package org.thermograder.grading.reading;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.thermograder.units.DecimalMark;
import org.thermograder.units.Numbers;
import org.thermograder.units.QuantityReader;
import org.thermograder.units.Reading;
import org.thermograder.units.Unit;
import org.thermograder.units.UnreadableException;

/** The values that label a task's rows, and which of them a student's cell means. */
final class RowKeys {
    private static final double SAME = 1e-9;
    private static final int FEWEST_FIGURES = 3;

    private final TableField field;
    private final List<Double> keys;
    private final OptionalDouble molarMass;

    /** A key that a cell means, and how far from it the cell is. */
    record Match(double key, double distance) {}

    RowKeys(TableField field, List<Double> keys, OptionalDouble molarMass) {
        this.field = field;
        this.keys = keys;
        this.molarMass = molarMass;
    }

    int size() {
        return keys.size();
    }

    double get(int row) {
        return keys.get(row);
    }

    /** A row by its key, such as "T = 350 K". */
    String describe(int row) {
        return field.name() + " = " + Numbers.format(keys.get(row), field.unit());
    }

    /** The keys are no secret, so 1,013 may be read in whichever way makes it one of them. */
    Optional<Match> match(String cell, Unit assumed) {
        if (!Grid.isNumeric(cell)) {
            return Optional.empty();
        }
        return match(cell, assumed, DecimalMark.POINT)
                .or(() -> match(cell, assumed, DecimalMark.COMMA))
                .or(() -> cell.contains(".")
                        ? match(cell.replace('.', ','), assumed, DecimalMark.POINT)
                        : Optional.empty());
    }

    private Optional<Match> match(String cell, Unit assumed, DecimalMark mark) {
        Reading reading;
        try {
            reading = QuantityReader.read(cell, field.unit(), molarMass, assumed, mark);
        } catch (UnreadableException e) {
            return Optional.empty();
        }
        double nearest = keys.get(0);
        for (double key : keys) {
            nearest = Math.abs(key - reading.value()) < Math.abs(nearest - reading.value()) ? key : nearest;
        }
        double distance = Math.abs(nearest - reading.value());
        boolean same = distance <= SAME * Math.abs(nearest);
        return same || isRounded(nearest, reading) ? Optional.of(new Match(nearest, distance)) : Optional.empty();
    }

    /** Whether the typed number is the key rounded to three or more figures. */
    private boolean isRounded(double key, Reading reading) {
        double inTypedUnit =
                field.unit().convert(key, reading.typedUnit(), molarMass).orElseThrow();
        int figures = Math.max(FEWEST_FIGURES, reading.significantFigures().orElse(FEWEST_FIGURES));
        return Numbers.format(inTypedUnit, figures).equals(Numbers.format(reading.typedValue(), figures));
    }

    long countFound(List<String> cells, Unit assumed) {
        return cells.stream()
                .flatMap(cell -> match(cell, assumed).stream())
                .map(Match::key)
                .distinct()
                .count();
    }

    /** Whether over half of the numbers here are different keys, or all the keys are among them. */
    boolean mostlyFound(List<String> cells, Unit assumed) {
        long found = countFound(cells, assumed);
        return 2 * found > cells.stream().filter(Grid::isNumeric).count()
                || found == keys.stream().distinct().count();
    }
}
