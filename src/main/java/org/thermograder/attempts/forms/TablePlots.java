package org.thermograder.attempts.forms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thermograder.assignment.Variant;
import org.thermograder.assignment.tasks.TableTask;
import org.thermograder.grading.reading.StudentTable;
import org.thermograder.grading.reading.TableReader;
import org.thermograder.units.Unit;
import org.thermograder.units.UnreadableException;
import org.thermograder.web.Chart;

/** The plot of a student's table. */
final class TablePlots {

    /** One of a table's columns, or its row keys; NaN stands for a blank. */
    private record Variable(String name, Unit unit, List<Double> typed, List<Double> reference) {}

    private TablePlots() {}

    /** Null if the task has no plot. The reference curve is an answer, so it is drawn only on request. */
    static @Nullable Chart of(Variant variant, TableTask table, String text, boolean withReference) {
        if (table.plot().isEmpty()) {
            return null;
        }
        TableTask.Plot plot = table.plot().get();
        Optional<StudentTable> read = read(variant, table, text);
        List<Variable> xs = plot.x().stream()
                .map(name -> variable(variant, table, read, name))
                .toList();
        List<Variable> ys = plot.y().stream()
                .map(name -> variable(variant, table, read, name))
                .toList();
        List<Chart.Series> series = new ArrayList<>();
        for (Variable x : xs) {
            for (Variable y : ys) {
                String name = xs.size() > 1 ? x.name() : y.name();
                series.add(new Chart.Series("Your " + name, points(x.typed(), y.typed(), plot), false));
                if (withReference) {
                    series.add(new Chart.Series("Reference " + name, points(x.reference(), y.reference(), plot), true));
                }
            }
        }
        return new Chart(axis(xs, plot.logX()), axis(ys, plot.logY()), series);
    }

    private static Optional<StudentTable> read(Variant variant, TableTask table, String text) {
        try {
            return text.isBlank() ? Optional.empty() : Optional.of(TableReader.read(variant, table, text));
        } catch (UnreadableException e) {
            return Optional.empty(); // the message is shown beside the grid
        }
    }

    private static Variable variable(Variant variant, TableTask table, Optional<StudentTable> read, String name) {
        List<Double> keys = variant.rowKeys(table);
        return table.columns().stream()
                .filter(column -> column.name().equals(name))
                .map(column -> new Variable(
                        name,
                        column.unit(),
                        IntStream.range(0, keys.size())
                                .mapToObj(row -> read.map(
                                                cells -> cells.value(row, name).orElse(Double.NaN))
                                        .orElse(Double.NaN))
                                .toList(),
                        Arrays.stream(variant.references(column)).boxed().toList()))
                .findFirst()
                .orElse(new Variable(name, table.rows().unit(), keys, keys));
    }

    private static List<List<Double>> points(List<Double> x, List<Double> y, TableTask.Plot plot) {
        return IntStream.range(0, x.size())
                .filter(row -> fits(x.get(row), plot.logX()) && fits(y.get(row), plot.logY()))
                .mapToObj(row -> List.of(x.get(row), y.get(row)))
                .toList();
    }

    private static boolean fits(double value, boolean log) {
        return log ? value > 0 : !Double.isNaN(value);
    }

    private static Chart.Axis axis(List<Variable> variables, boolean log) {
        String names = variables.stream().map(Variable::name).collect(Collectors.joining(", "));
        String unit = variables.get(0).unit().symbol();
        return new Chart.Axis(unit.isEmpty() ? names : names + " (" + unit + ")", log);
    }
}
