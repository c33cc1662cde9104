package org.thermograder.assignment.format;

import java.util.List;
import java.util.Map;
import org.thermograder.assignment.tasks.AuthorText;

/**
 * A YAML value with its line. Every scalar stays text until the format says what it should be, so {@code no} is never
 * false and {@code 010} is never eight.
 */
sealed interface Yaml {
    int line();

    /** Names the value for an error message. */
    String describe();

    /** A single value. It is {@code plain} when written without quotes and outside a block. */
    record Scalar(int line, String text, boolean plain, boolean block) implements Yaml {
        boolean isEmpty() {
            return text.isBlank();
        }

        /** The line on which the text starts: a block starts below its {@code |}. */
        int textLine() {
            return block ? line + 1 : line;
        }

        @Override
        public String describe() {
            return isEmpty() ? "empty" : AuthorText.quote(text);
        }
    }

    record Sequence(int line, List<Yaml> items) implements Yaml {
        @Override
        public String describe() {
            return "a list";
        }
    }

    record Mapping(int line, Map<String, Entry> entries) implements Yaml {
        @Override
        public String describe() {
            return "a set of keys and values";
        }
    }

    /** A value in a mapping, with the line of its key. */
    record Entry(int line, Yaml value) {}
}
