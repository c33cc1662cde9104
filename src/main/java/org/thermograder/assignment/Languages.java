package org.thermograder.assignment;

import java.util.List;
import java.util.ServiceLoader;

/**
 * The languages of code problems, as META-INF/services/org.thermograder.assignment.Notation lists them. The list is a
 * resource because the languages live beside the sandbox, which this package may not use. Each caller says which
 * {@code part} of a language it needs: the {@link Notation}, or the sandbox's whole {@code Language}.
 */
public final class Languages {
    /** The language of a code problem that names none. */
    public static final String USUAL = "matlab";

    private static final List<Notation> ALL =
            ServiceLoader.load(Notation.class, Notation.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();

    private Languages() {}

    public static <T extends Notation> List<T> all(Class<T> part) {
        return ALL.stream().map(part::cast).toList();
    }

    /** @throws IllegalArgumentException if there is none of that name */
    public static <T extends Notation> T named(String name, Class<T> part) {
        return ALL.stream()
                .filter(language -> language.name().equals(name))
                .findFirst()
                .map(part::cast)
                .orElseThrow(() -> new IllegalArgumentException("There is no language '" + name + "'."));
    }
}
