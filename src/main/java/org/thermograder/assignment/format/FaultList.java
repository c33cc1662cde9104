package org.thermograder.assignment.format;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;
import org.thermograder.assignment.Fault;

/** Collects the faults of one reading, so that an author sees them all at once. */
final class FaultList {
    private static final int MOST = 100;

    private final String yamlName;
    private final Set<Fault> found = new LinkedHashSet<>();
    private int count;

    FaultList(String yamlName) {
        this.yamlName = yamlName;
    }

    String yamlName() {
        return yamlName;
    }

    void add(int line, String message) {
        add(new Fault(yamlName, line, message));
    }

    void add(Fault fault) {
        count++;
        if (found.size() < MOST) {
            found.add(fault);
        }
    }

    /** Grows with each fault, so that a reader can tell whether its own part was sound. */
    int count() {
        return count;
    }

    /** The YAML file's faults by line, then the scripts'. */
    AssignmentException toException() {
        return new AssignmentException(found.stream()
                .sorted(Comparator.comparing((Fault fault) -> !fault.file().equals(yamlName))
                        .thenComparing(Fault::file)
                        .thenComparingInt(Fault::line))
                .toList());
    }
}
