package org.thermograder.assignment.tasks;

import java.util.List;
import org.thermograder.units.Unit;

/** Asks for one number. */
public record NumberTask(
        String name,
        String label,
        double points,
        double followThrough,
        Unit unit,
        Tolerance tolerance,
        List<ForeseenMistake> mistakes,
        int line)
        implements Task, Measure {
    public NumberTask {
        mistakes = List.copyOf(mistakes);
    }

    @Override
    public Task withPoints(double newPoints) {
        return new NumberTask(name, label, newPoints, followThrough, unit, tolerance, mistakes, line);
    }

    @Override
    public String kind() {
        return "number";
    }

    @Override
    public List<Measure> measures() {
        return List.of(this);
    }
}
