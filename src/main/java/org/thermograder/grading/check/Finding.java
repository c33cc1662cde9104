package org.thermograder.grading.check;

import org.jspecify.annotations.Nullable;
import org.thermograder.assignment.Fault;
import org.thermograder.assignment.Problem;
import org.thermograder.assignment.tasks.Task;

/**
 * Something that the check before publishing found. Its message may quote reference values.
 *
 * @param file the YAML file, or a reference solution's path as the YAML gives it
 */
public record Finding(
        Severity severity,
        String code,
        @Nullable String problem,
        @Nullable String task,
        String file,
        int line,
        String message) {
    /** A file that could not be read, as a finding. */
    public static Finding of(Fault fault) {
        return new Finding(Severity.ERROR, "invalid-file", null, null, fault.file(), fault.line(), fault.message());
    }

    static Finding of(Severity severity, String code, Problem problem, Task task, int line, String message) {
        return new Finding(severity, code, problem.id(), task.name(), problem.file(), line, message);
    }
}
