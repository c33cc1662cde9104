package org.thermograder.explorer.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thermograder.sheets.SheetWriter;
import org.thermograder.web.Refusal;

/** All that a view shows. */
public record Display(List<String> notes, List<Plot> plots, List<Table> tables) {

    /** The tables, and then the points of each plot. */
    public List<Table> allTables() {
        return Stream.concat(tables.stream(), plots.stream().map(Plot::table)).toList();
    }

    public byte[] csv(String tableId) {
        return SheetWriter.csv(table(tableId).withHeader());
    }

    public byte[] xlsx(String tableId) {
        return SheetWriter.xlsx(tableId, table(tableId).withHeader());
    }

    /** An xlsx file with a sheet for each table. */
    public byte[] workbook() {
        Map<String, List<List<?>>> sheets = new LinkedHashMap<>();
        allTables().forEach(table -> sheets.put(table.id(), table.withHeader()));
        return SheetWriter.xlsx(sheets);
    }

    Table table(String id) {
        List<Table> all = allTables();
        return all.stream()
                .filter(table -> table.id().equals(id))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("This view has no such table. It has "
                        + all.stream().map(Table::id).collect(Collectors.joining(", ")) + "."));
    }
}
