package org.thermograder.explorer.views;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.thermograder.explorer.report.Display;
import org.thermograder.explorer.report.Plot;
import org.thermograder.explorer.report.Table;
import org.thermograder.thermo.fluids.FluidCatalog;

/** Runs a view from a query such as "fluid=water&T=400", which needs no encoding. */
public final class Queries {
    private Queries() {}

    public static Display show(String view, String query) {
        return of(view, query, FluidCatalog.bundled()).display();
    }

    public static Query of(String view, String query, FluidCatalog catalog) {
        Map<String, List<String>> typed = new LinkedHashMap<>();
        for (String pair : query.split("&", -1)) {
            if (!pair.isEmpty()) {
                String[] parts = pair.split("=", 2);
                typed.computeIfAbsent(parts[0], name -> new ArrayList<>()).add(parts[1]);
            }
        }
        return new Query(view, typed, catalog);
    }

    public static double number(Table table, int row, String column) {
        assertThat(table.columns()).contains(column);
        return ((Number) table.rows().get(row).get(table.columns().indexOf(column))).doubleValue();
    }

    public static List<Object> column(Table table, String column) {
        return table.rows().stream()
                .<Object>map(row -> row.get(table.columns().indexOf(column)))
                .toList();
    }

    public static List<List<Double>> points(Plot plot, String name, String detail) {
        return plot.series().stream()
                .filter(series -> series.name().equals(name) && series.detail().equals(detail))
                .findFirst()
                .orElseThrow()
                .points();
    }
}
