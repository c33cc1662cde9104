package org.thermograder.assignment;

import java.util.List;
import java.util.stream.Stream;

/** A problem's texts, and the YAML file that they came from. */
public record Wording(String file, Template statement, List<Template> hints, Template solution) {
    public List<Template> all() {
        return Stream.concat(beforeRelease().stream(), Stream.of(solution)).toList();
    }

    /** The texts that a student may read while answers still count. */
    List<Template> beforeRelease() {
        return Stream.concat(Stream.of(statement), hints.stream()).toList();
    }
}
