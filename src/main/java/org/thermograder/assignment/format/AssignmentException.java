package org.thermograder.assignment.format;

import java.util.List;
import java.util.stream.Collectors;
import org.thermograder.assignment.Fault;

/** An assignment's files cannot be used. Holds every fault found, not only the first. */
public final class AssignmentException extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient List<Fault> faults;

    public AssignmentException(List<Fault> faults) {
        super(faults.stream().map(Fault::toString).collect(Collectors.joining("\n")));
        this.faults = List.copyOf(faults);
    }

    AssignmentException(String file, int line, String message) {
        this(List.of(new Fault(file, line, message)));
    }

    public List<Fault> faults() {
        return faults;
    }
}
