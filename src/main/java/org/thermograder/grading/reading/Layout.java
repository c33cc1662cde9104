package org.thermograder.grading.reading;

import java.util.List;
import java.util.Optional;

/**
 * What each column of a student's table holds.
 *
 * @param body the rows below the headings
 * @param headerLine the line of the last row of headings, or 0 if there is none
 * @param unused the headings of columns that the task does not ask for
 */
record Layout(Grid body, List<TableSource> sources, int headerLine, List<String> unused) {

    Optional<TableSource> key() {
        return sources.stream().filter(source -> source.field().isKey()).findFirst();
    }

    List<TableSource> answers() {
        return sources.stream().filter(source -> !source.field().isKey()).toList();
    }
}
