package org.thermograder.grading.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.thermograder.grading.reading.Headings.Heading;
import org.thermograder.sheets.Sheet.Row;
import org.thermograder.units.Unit;
import org.thermograder.units.UnreadableException;

/** Finds which column of a student's table is which: by its heading, or else by the order in the task. */
final class LayoutFinder {
    /** How far down the headings may be. */
    private static final int TITLE_ROWS = 40;

    private final List<TableField> fields;
    private final Headings headings;
    private final LayoutByOrder order;
    private final OptionalDouble molarMass;

    LayoutFinder(List<TableField> fields, RowKeys keys, OptionalDouble molarMass) {
        this.fields = fields;
        this.headings = new Headings(fields);
        this.order = new LayoutByOrder(fields, keys, molarMass);
        this.molarMass = molarMass;
    }

    Layout find(Grid grid) throws UnreadableException {
        int header = -1;
        int most = 0;
        int firstSideways = -1;
        int sideways = 0;
        boolean valuesSince = false;
        for (int i = 0; i < Math.min(TITLE_ROWS, grid.rows().size()) && most < fields.size(); i++) {
            List<String> cells = grid.rows().get(i).cells();
            boolean hasNumbers = cells.stream().anyMatch(Grid::isNumeric);
            int named = hasNumbers ? 0 : namedFields(cells);
            // Of two equal rows, the first is a title only if no values come between them.
            if (named > most || (named > 0 && named == most && !valuesSince)) {
                header = i;
                most = named;
            }
            valuesSince = header != i && (valuesSince || hasNumbers);
            if (hasNumbers && startsWithName(cells)) {
                firstSideways = sideways == 0 ? i : firstSideways;
                sideways++;
            }
        }
        // Lines such as "T, 350" above a table with headings are its givens, not a table on its side.
        if (sideways > 0 && most < 2 && (header < 0 || sideways > 1)) {
            return byHeadings(grid.from(firstSideways).turn(), 0);
        }
        if (header < 0) {
            int above = grid.firstData() - 1;
            boolean described = above >= 0
                    && grid.rows().get(above).cells().stream()
                            .anyMatch(cell -> headings.described(cell, fields).isPresent());
            return described ? byHeadings(grid, above) : order.find(grid);
        }
        if (grid.firstData() < header && grid.from(header).rows().stream().noneMatch(Grid::isData)) {
            throw new UnreadableException(
                    grid.place(grid.rows().get(header)) + " looks like headings. Put them above the values.");
        }
        return byHeadings(grid, header);
    }

    private int namedFields(List<String> cells) {
        return (int) cells.stream()
                .flatMap(cell -> headings.named(cell).stream())
                .map(Heading::field)
                .distinct()
                .count();
    }

    private boolean startsWithName(List<String> cells) {
        String first =
                cells.stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
        return !Grid.isNumeric(first) && headings.named(first).isPresent();
    }

    private Layout byHeadings(Grid grid, int headerIndex) throws UnreadableException {
        Row header = grid.rows().get(headerIndex);
        Optional<Row> below = grid.row(headerIndex + 1).filter(LayoutFinder::isUnits);
        Optional<Row> units = below.or(() -> grid.row(headerIndex - 1).filter(LayoutFinder::isUnits));
        Grid body = grid.from(headerIndex + (below.isPresent() ? 2 : 1));
        Map<Integer, Heading> found = match(header, body);
        if (isInOwnWords(header, body, found)) {
            Layout inOrder = order.find(grid.from(headerIndex));
            if (inOrder.sources().stream().allMatch(source -> agrees(source, found))) {
                return inOrder;
            }
        }
        requireNoOverflow(header, body);
        List<TableSource> sources = new ArrayList<>();
        for (Map.Entry<Integer, Heading> each : found.entrySet()) {
            TableField field = each.getValue().field();
            String unit = each.getValue().unit();
            String inRow = units.map(row -> unitIn(row, each.getKey(), field)).orElse("");
            sources.add(TableSource.of(field, each.getKey(), unit.isEmpty() ? inRow : unit, molarMass));
        }
        List<String> unused = new ArrayList<>();
        for (int column = 0; column < header.cells().size(); column++) {
            if (!found.containsKey(column) && body.hasValuesIn(column)) {
                Optional<TableSource> asKey =
                        sources.stream().anyMatch(source -> source.field().isKey())
                                ? Optional.empty()
                                : order.asKey(body, column, header.cell(column));
                String heading = header.cell(column).isEmpty() ? "column " + (column + 1) : header.cell(column);
                asKey.ifPresentOrElse(sources::add, () -> unused.add(UnreadableException.quote(heading)));
            }
        }
        List<TableField> missing =
                missing(found).stream().filter(field -> !field.isKey()).toList();
        if (!unused.isEmpty() && !missing.isEmpty()) {
            throw new UnreadableException("We do not know what " + unused.get(0) + " holds, and found no heading for "
                    + TableField.names(missing) + ". Use the headings " + TableField.names(fields) + ".");
        }
        sources.sort(Comparator.comparingInt(TableSource::column));
        return new Layout(body, sources, below.orElse(header).line(), unused);
    }

    /** Whether the student has named no column as the task does, and we cannot make out some of their names. */
    private boolean isInOwnWords(Row header, Grid body, Map<Integer, Heading> found) {
        return header.cells().stream()
                        .flatMap(cell -> headings.named(cell).stream())
                        .allMatch(heading -> heading.field().isKey())
                && missing(found).stream().anyMatch(field -> !field.isKey())
                && IntStream.range(0, body.width())
                        .anyMatch(column -> !found.containsKey(column) && body.hasValuesIn(column));
    }

    private static boolean agrees(TableSource source, Map<Integer, Heading> found) {
        Heading heading = found.get(source.column());
        return heading == null || heading.field().equals(source.field());
    }

    private Map<Integer, Heading> match(Row header, Grid body) throws UnreadableException {
        Map<Integer, Heading> found = new TreeMap<>();
        for (int column = 0; column < header.cells().size(); column++) {
            put(found, column, headings.named(header.cell(column)));
        }
        List<TableField> missing = missing(found);
        for (int column = 0; column < header.cells().size(); column++) {
            if (!found.containsKey(column) && body.hasValuesIn(column)) {
                put(found, column, headings.described(header.cell(column), missing));
            }
        }
        return found;
    }

    private static void put(Map<Integer, Heading> found, int column, Optional<Heading> heading)
            throws UnreadableException {
        if (heading.isEmpty()) {
            return;
        }
        TableField field = heading.get().field();
        if (found.values().stream().anyMatch(other -> other.field().equals(field))) {
            throw new UnreadableException("Two columns are headed as " + field.name() + ". Keep just one.");
        }
        found.put(column, heading.get());
    }

    private List<TableField> missing(Map<Integer, Heading> found) {
        return fields.stream()
                .filter(field -> found.values().stream()
                        .noneMatch(heading -> heading.field().equals(field)))
                .toList();
    }

    /** A comma inside a number splits it in two, and pushes every later cell under the wrong heading. */
    private static void requireNoOverflow(Row header, Grid body) throws UnreadableException {
        for (Row row : body.rows()) {
            if (Grid.isNumeric(row.cell(header.cells().size()))) {
                throw new UnreadableException(body.place(row) + " has more cells than there are headings. "
                        + "If numbers have commas in them, part the cells with semicolons or tabs.");
            }
        }
    }

    /** Most of its cells must be units, so that one that we do not know is refused by name and not passed over. */
    private static boolean isUnits(Row row) {
        List<String> filled =
                row.cells().stream().filter(cell -> !Grid.isBlank(cell)).toList();
        return !filled.isEmpty()
                && filled.stream().noneMatch(cell -> Grid.isNumeric(cell) && !cell.startsWith("1/"))
                && 2 * filled.stream().filter(Headings::parses).count() >= filled.size();
    }

    /** A merged cell keeps its unit in its first column, so a blank takes the unit to its left if that is of its kind. */
    private static String unitIn(Row units, int column, TableField field) {
        int left = column;
        while (left > 0 && units.cell(left).isEmpty()) {
            left--;
        }
        String unit = units.cell(left).replaceFirst("^in (?!Hg)", "");
        boolean fits =
                left == column || (Headings.parses(unit) && Unit.parse(unit).sameKind(field.unit()));
        return fits && !Grid.isBlank(unit) ? unit : "";
    }
}
