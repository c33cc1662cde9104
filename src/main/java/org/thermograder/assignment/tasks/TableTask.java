package org.thermograder.assignment.tasks;

import java.util.List;
import java.util.Optional;
import org.thermograder.units.Unit;

/**
 * Asks for a table. The values of {@code rows} are shown, and the cells share the points equally.
 *
 * @param iteration whether the rows are the steps of an iteration, each to be judged from the student's previous row
 */
public record TableTask(
        String name,
        String label,
        double points,
        double followThrough,
        Rows rows,
        List<Column> columns,
        Optional<Plot> plot,
        boolean iteration,
        int line)
        implements Task {
    public TableTask {
        columns = List.copyOf(columns);
    }

    /** The variable whose values label the rows. */
    public record Rows(String name, String label, Unit unit) {}

    /** A variable with one value for each row. */
    public record Column(
            String name, String label, Unit unit, Tolerance tolerance, List<ForeseenMistake> mistakes, int line)
            implements Measure {
        public Column {
            mistakes = List.copyOf(mistakes);
        }
    }

    /**
     * How a page draws the student's points. The names are those of columns or of the rows. One of the two lists has
     * a single name, and each name in the other gives a series.
     */
    public record Plot(List<String> x, List<String> y, boolean logX, boolean logY) {
        public Plot {
            x = List.copyOf(x);
            y = List.copyOf(y);
        }
    }

    @Override
    public Task withPoints(double newPoints) {
        return new TableTask(name, label, newPoints, followThrough, rows, columns, plot, iteration, line);
    }

    @Override
    public String kind() {
        return "table";
    }

    @Override
    public List<Measure> measures() {
        return List.copyOf(columns);
    }
}
