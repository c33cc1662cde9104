package org.thermograder.grading.reading;

import java.util.OptionalDouble;
import org.thermograder.units.Unit;
import org.thermograder.units.UnitException;
import org.thermograder.units.UnreadableException;

/**
 * Where a field is in a student's table: its column, and the unit of the cells that give none.
 *
 * @param stated whether the student gave that unit, or it is the task's
 */
record TableSource(TableField field, int column, Unit unit, boolean stated) {

    static TableSource of(TableField field, int column, String unit, OptionalDouble molarMass)
            throws UnreadableException {
        try {
            Unit read = unit.isEmpty() ? field.unit() : Unit.parse(unit, field.unit(), molarMass);
            return new TableSource(field, column, read, !unit.isEmpty());
        } catch (UnitException e) {
            throw new UnreadableException("In the heading of " + field.name() + ": " + e.getMessage());
        }
    }

    /** The name and the unit, such as "Psat (kPa)". */
    String describe() {
        return unit.symbol().isEmpty() ? field.name() : field.name() + " (" + unit.symbol() + ")";
    }
}
