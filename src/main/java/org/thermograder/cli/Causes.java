package org.thermograder.cli;

import java.util.Objects;
import java.util.stream.Stream;

/** Puts a failure into words for an operator. */
final class Causes {
    private static final int DEEPEST = 20;

    private Causes() {}

    /** Each different thing that the failure and its causes say, one to a line, with no stack trace. */
    static String of(Throwable fault) {
        StringBuilder said = new StringBuilder();
        Stream.iterate(fault, Objects::nonNull, Throwable::getCause)
                .limit(DEEPEST)
                .forEach(cause -> {
                    Throwable inner = cause.getCause();
                    String message = Objects.requireNonNullElse(cause.getMessage(), cause.toString())
                            .strip();
                    boolean onlyWraps = inner != null
                            && (message.equals(inner.toString().strip()) || message.equals("Failed to start quarkus"));
                    if (!onlyWraps && said.indexOf(message) < 0) {
                        said.append(message).append('\n');
                    }
                });
        return said.toString().strip();
    }
}
