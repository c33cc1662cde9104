package org.thermograder.grading.reading;

import java.util.ArrayList;
import java.util.List;
import org.thermograder.assignment.tasks.TableTask;
import org.thermograder.units.Unit;

/** A column that a table may have: the one that labels its rows (the key), or one that is asked for. */
record TableField(String name, String label, Unit unit, boolean isKey) {

    /** The key, then the columns asked for. */
    static List<TableField> of(TableTask task) {
        List<TableField> fields = new ArrayList<>();
        fields.add(new TableField(
                task.rows().name(), task.rows().label(), task.rows().unit(), true));
        task.columns()
                .forEach(column -> fields.add(new TableField(column.name(), column.label(), column.unit(), false)));
        return List.copyOf(fields);
    }

    static String names(List<TableField> fields) {
        return String.join(", ", fields.stream().map(TableField::name).toList());
    }
}
