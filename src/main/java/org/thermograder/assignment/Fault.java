package org.thermograder.assignment;

/**
 * One thing wrong in an author's files.
 *
 * @param file the name of the YAML file, or a reference solution's path as the YAML gives it
 * @param line counted from 1; 0 if the fault is in the file as a whole
 */
public record Fault(String file, int line, String message) {

    /** The form that compilers print and editors can jump to. */
    @Override
    public String toString() {
        return file + (line > 0 ? ":" + line : "") + ": " + message;
    }
}
