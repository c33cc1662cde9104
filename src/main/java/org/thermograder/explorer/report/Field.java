package org.thermograder.explorer.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A view's parameter as one request has it: an input of the page's form, and an entry of the API's list.
 *
 * @param unit that of a number typed with none
 * @param values as typed
 * @param fallback what stood in for a blank
 */
public record Field(
        String name,
        String label,
        Kind kind,
        String unit,
        String hint,
        List<Option> options,
        List<String> values,
        String fallback,
        @Nullable Slider slider) {

    public enum Kind {
        CHOICE,
        CHOICES,
        LINE,
        TEXT
    }

    public record Option(String value, String label) {}

    public record Slider(double min, double max, double step, double value) {}

    public String text() {
        return String.join(", ", values);
    }

    public boolean has(String option) {
        return values.isEmpty() ? fallback.equals(option) : values.stream().anyMatch(option::equalsIgnoreCase);
    }
}
