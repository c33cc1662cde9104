package org.thermograder.explorer.views;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thermograder.explorer.report.NumberTable;
import org.thermograder.explorer.report.Parameter;
import org.thermograder.explorer.report.Report;
import org.thermograder.explorer.report.Table;
import org.thermograder.thermo.Constants;
import org.thermograder.thermo.fluids.FluidCatalog;
import org.thermograder.units.Numbers;
import org.thermograder.web.Refusal;

/** Linear interpolation in a pasted table, by one column or by two. It never extrapolates. */
final class InterpolatorView implements View {
    private static final Parameter TABLE =
            Parameter.text("table", "Table").hinted("Paste the rows around your value, with or without a header.");
    private static final Parameter COLUMN = Parameter.line("by", "Known column").hinted("Its title or its number.");
    private static final Parameter VALUE = Parameter.line("at", "Known value");
    private static final Parameter SECOND_COLUMN =
            Parameter.line("by2", "Second column").hinted("For double interpolation, as by P and then T.");
    private static final Parameter SECOND_VALUE = Parameter.line("at2", "Second value");

    /** Two rows, and the one that lies this share of the way from the first to the second. */
    private record Between(List<Double> first, List<Double> second, double share) {
        List<Double> row() {
            if (share == 0 || share == 1) {
                return share == 0 ? first : second;
            }
            return IntStream.range(0, first.size())
                    .mapToObj(i -> first.get(i) + share * (second.get(i) - first.get(i)))
                    .toList();
        }
    }

    @Override
    public Views.Title title() {
        return new Views.Title(
                "interpolator",
                "Table interpolator",
                "Read between the rows of any table, by one column or by two.",
                true);
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(TABLE, COLUMN, VALUE, SECOND_COLUMN, SECOND_VALUE);
    }

    @Override
    public void fill(Query query, Report report) {
        NumberTable table = NumberTable.read(TABLE, query.text(TABLE, example()));
        int column = table.column(COLUMN, query.text(COLUMN, "1"));
        double middle = (table.rows().get(0).get(column) + table.rows().get(1).get(column)) / 2;
        double value = query.number(VALUE, Numbers.format(middle));
        boolean twice = query.has(SECOND_COLUMN) || query.has(SECOND_VALUE);
        List<List<Double>> rows = twice ? alongSecondColumn(query, table, column, value) : table.rows();
        List<Between> found = between(rows, column, value, VALUE);
        if (found.size() > 1) {
            report.note("The column passes this value more than once, so there are " + found.size() + " results.");
        }
        List<List<Object>> lines = new ArrayList<>();
        for (Between between : found) {
            lines.add(line("Before", 0, between.first()));
            lines.add(line("Result", between.share(), between.row()));
            lines.add(line("After", 1, between.second()));
        }
        report.add(Table.of(
                "result",
                "Interpolation at " + table.columns().get(column) + " = " + Numbers.format(value),
                Stream.concat(Stream.of("Row", "Share"), table.columns().stream())
                        .toList(),
                lines));
    }

    /** Interpolates by the second column within the blocks of rows on either side of the first value. */
    private static List<List<Double>> alongSecondColumn(Query query, NumberTable table, int column, double value) {
        int second = table.column(SECOND_COLUMN, query.text(SECOND_COLUMN, "2"));
        double secondValue = query.number(SECOND_VALUE, "");
        NavigableMap<Double, List<List<Double>>> blocks = table.rows().stream()
                .filter(row -> !row.get(column).isNaN())
                .collect(Collectors.groupingBy(row -> row.get(column), TreeMap::new, Collectors.toList()));
        if (blocks.floorKey(value) == null || blocks.ceilingKey(value) == null) {
            throw outside(table.rows(), column, value, VALUE);
        }
        List<List<Double>> rows = new ArrayList<>();
        for (List<List<Double>> block : List.of(
                blocks.floorEntry(value).getValue(), blocks.ceilingEntry(value).getValue())) {
            List<Between> found = between(block, second, secondValue, SECOND_VALUE);
            if (found.size() > 1) {
                throw SECOND_VALUE.refusal("the column passes this value more than once. Paste fewer rows.");
            }
            rows.add(found.get(0).row());
        }
        return rows;
    }

    /** Every pair of neighbouring rows that has the value between them. */
    private static List<Between> between(List<List<Double>> all, int column, double value, Parameter parameter) {
        List<List<Double>> rows =
                all.stream().filter(row -> !row.get(column).isNaN()).toList();
        Map<List<Double>, Between> found = new LinkedHashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            List<Double> next = rows.get(Math.min(i + 1, rows.size() - 1));
            double from = rows.get(i).get(column);
            double share = from == value ? 0 : (value - from) / (next.get(column) - from);
            if (share >= 0 && share <= 1) {
                Between between = new Between(rows.get(i), next, share);
                found.putIfAbsent(between.row(), between);
            }
        }
        if (found.isEmpty()) {
            throw outside(rows, column, value, parameter);
        }
        return List.copyOf(found.values());
    }

    private static Refusal outside(List<List<Double>> rows, int column, double value, Parameter parameter) {
        var range = rows.stream()
                .mapToDouble(row -> row.get(column))
                .filter(Double::isFinite)
                .summaryStatistics();
        if (range.getCount() == 0) {
            return parameter.refusal("its column has no numbers.");
        }
        return parameter.refusal(Numbers.format(value) + " is outside the rows, which run from "
                + Numbers.format(range.getMin()) + " to " + Numbers.format(range.getMax()) + ".");
    }

    private static List<Object> line(String name, double share, List<Double> row) {
        return Stream.<Object>concat(Stream.of(name, share), row.stream()).toList();
    }

    /** Three rows of the reference data for saturated water. */
    private static String example() {
        return FluidCatalog.bundled().get("water").requireSaturationData().rows().stream()
                .filter(row -> row.temperature() >= 400)
                .limit(3)
                .map(row -> DoubleStream.of(
                                row.temperature(),
                                row.pressure() / Constants.PASCALS_PER_BAR,
                                row.hg() / Constants.KILO)
                        .mapToObj(Numbers::format)
                        .collect(Collectors.joining(", ")))
                .collect(Collectors.joining("\n", "T (K), P (bar), hg (kJ/kg)\n", ""));
    }
}
