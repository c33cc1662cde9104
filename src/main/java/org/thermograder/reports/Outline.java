package org.thermograder.reports;

import static java.util.Objects.requireNonNull;

import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.thermograder.assignment.Assignment;
import org.thermograder.assignment.Problem;
import org.thermograder.courses.publishing.Versions;
import org.thermograder.courses.rules.Published;
import org.thermograder.database.Row;

/** Some assignments with their problems: the scope of a report, and the titles for its rows. */
public final class Outline {
    private record Entry(Published assignment, Assignment content) {}

    private final Map<Long, Entry> entries = new LinkedHashMap<>();

    public Outline(List<Published> assignments, Versions versions) {
        assignments.forEach(one -> entries.put(one.id(), new Entry(one, versions.assignment(one.versionId()))));
    }

    /** The parameter for {@code assignment_id = any(?)}. */
    public Object ids() {
        return entries.keySet().stream().mapToLong(Long::longValue).toArray();
    }

    /** Reads the columns {@code assignment_id, account_id, name, problem}. */
    public WorkLink link(Row row) throws SQLException {
        Entry entry = requireNonNull(entries.get(row.id("assignment_id")));
        String problem = row.text("problem");
        String title = entry.content().problem(problem).map(Problem::title).orElse(problem);
        return new WorkLink(row.id("account_id"), row.text("name"), entry.assignment(), problem, title);
    }
}
