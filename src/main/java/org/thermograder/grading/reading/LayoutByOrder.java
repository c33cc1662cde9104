package org.thermograder.grading.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.thermograder.sheets.Sheet.Row;
import org.thermograder.units.UnreadableException;

/** Lays out a table that has no headings we know: the key by its values, and the rest in the order of the task. */
final class LayoutByOrder {
    private final List<TableField> fields;
    private final TableField key;
    private final RowKeys keys;
    private final OptionalDouble molarMass;

    LayoutByOrder(List<TableField> fields, RowKeys keys, OptionalDouble molarMass) {
        this.fields = fields;
        this.key = fields.get(0);
        this.keys = keys;
        this.molarMass = molarMass;
    }

    /** The column as the key, if most of its cells are row keys. */
    Optional<TableSource> asKey(Grid body, int column, String heading) {
        try {
            TableSource source = TableSource.of(key, column, Headings.unitOf(heading), molarMass);
            return keys.mostlyFound(body.column(column), source.unit()) ? Optional.of(source) : Optional.empty();
        } catch (UnreadableException e) {
            // Its unit is of another kind, so it is not the key.
            return Optional.empty();
        }
    }

    Layout find(Grid grid) throws UnreadableException {
        int first = grid.firstData();
        Grid body =
                new Grid(grid.from(first).rows().stream().filter(Grid::isData).toList(), grid.turned());
        if (body.rows().isEmpty()) {
            throw new UnreadableException("There is no table of numbers here. " + wanted());
        }
        if (liesOnItsSide(body)) {
            return assign(body.turn(), new Row(0, List.of()));
        }
        Row header = grid.row(first - 1)
                .filter(row -> row.cells().size() == body.width())
                .orElse(new Row(0, List.of()));
        Layout layout = assign(body, header);
        return new Layout(grid.from(first), layout.sources(), layout.headerLine(), List.of());
    }

    private boolean liesOnItsSide(Grid body) {
        int height = body.rows().size();
        int width = body.width() - body.margin();
        int answers = fields.size() - 1;
        if (height == answers + 1
                && width > 1
                && keys.mostlyFound(body.rows().get(0).cells(), key.unit())) {
            return keys.countFound(body.rows().get(0).cells(), key.unit())
                    > keys.countFound(body.column(body.margin()), key.unit());
        }
        boolean keyed = width == answers + 1 && keys.mostlyFound(body.column(body.margin()), key.unit());
        return height == answers && width == keys.size() && width != answers && !keyed;
    }

    private Layout assign(Grid body, Row header) throws UnreadableException {
        List<Integer> columns = new ArrayList<>(
                IntStream.range(body.margin(), body.width()).boxed().toList());
        List<TableSource> sources = new ArrayList<>();
        if (columns.size() == fields.size()) {
            TableSource found = columns.stream()
                    .flatMap(column -> asKey(body, column, header.cell(column)).stream())
                    .findFirst()
                    .orElseThrow(() -> new UnreadableException(
                            "No column holds the values of " + key.name() + " that the table asks for. " + wanted()));
            sources.add(found);
            columns.remove(Integer.valueOf(found.column()));
        } else if (columns.size() != fields.size() - 1 || startsWithKeys(body, header)) {
            throw new UnreadableException(
                    "We cannot tell which of these " + columns.size() + " columns is which. " + wanted());
        }
        for (int i = 0; i < columns.size(); i++) {
            sources.add(TableSource.of(
                    fields.get(i + 1), columns.get(i), Headings.unitOf(header.cell(columns.get(i))), molarMass));
        }
        sources.sort(Comparator.comparingInt(TableSource::column));
        return new Layout(body, sources, header.line(), List.of());
    }

    private boolean startsWithKeys(Grid body, Row header) {
        return asKey(body, body.margin(), header.cell(body.margin())).isPresent();
    }

    private String wanted() {
        return "Give the columns " + TableField.names(fields) + " in that order, or put their names above them.";
    }
}
