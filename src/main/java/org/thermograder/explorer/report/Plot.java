package org.thermograder.explorer.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A chart with two axes, or a surface with three. */
public record Plot(String id, String title, List<Axis> axes, List<Series> series) {

    public record Axis(String label, boolean log) {}

    public enum Style {
        LINE,
        THIN,
        DASHED,
        DOTS,
        /** Dots joined by lines. */
        STEPS,
        /** A filled polygon. */
        AREA,
        /** A surface, whose points come row by row. */
        MESH
    }

    /**
     * One curve.
     *
     * @param name its entry in the legend, which several may share
     * @param detail what tells it from the others of its name, such as "150 K"
     * @param colour counted from 0; negative for the colour of text
     * @param width the number of points in each row of a mesh; otherwise 0
     */
    public record Series(String name, String detail, Style style, int colour, int width, List<List<Double>> points) {}

    /** Every point, as a table. */
    public Table table() {
        List<String> columns = Stream.concat(Stream.of("Curve"), axes.stream().map(Axis::label))
                .toList();
        List<List<Object>> rows = new ArrayList<>();
        for (Series curve : series) {
            String name = curve.detail().isEmpty() ? curve.name() : curve.name() + ", " + curve.detail();
            curve.points()
                    .forEach(point -> rows.add(Stream.<Object>concat(Stream.of(name), point.stream())
                            .toList()));
        }
        return Table.of(id, title, columns, rows).fold();
    }
}
