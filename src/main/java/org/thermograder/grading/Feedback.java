package org.thermograder.grading;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.thermograder.grading.mistakes.Diagnosis;
import org.thermograder.grading.mistakes.Response;

/** The words for a miss. They name a broad band and never a figure, from which the reference could be worked out. */
public final class Feedback {
    private static final double CLOSE = 0.05;

    /** 5% of an absolute temperature is some 15 K, which nobody would call close. */
    private static final double CLOSE_TEMPERATURE = 0.01;

    private static final double ORDERS_OF_MAGNITUDE = 30;

    /** Everything that {@link #miss} can say. Stored grades hold these words, so they must stay matched. */
    private static final Pattern MISS =
            Pattern.compile("too (?:high|low), (?:but close|by orders of magnitude|and far off)");

    private Feedback() {}

    /** Such as "too high, but close". */
    public static String miss(Response response, int row) {
        double value = response.absolute(response.value(row));
        double reference = response.absolute(response.reference(row));
        String direction = value > reference ? "too high" : "too low";
        double share = response.measure().unit().isTemperature() ? CLOSE_TEMPERATURE : CLOSE;
        double allowed = response.measure().tolerance().allowed(response.reference(row));
        if (Math.abs(value - reference) <= Math.max(share * Math.abs(reference), 3 * allowed)) {
            return direction + ", but close";
        }
        // A ratio means nothing across zero, and to say so would tell the student that the reference is zero.
        double ratio = value / reference;
        boolean comparable = ratio > 0 && Double.isFinite(ratio);
        if (comparable && (ratio >= ORDERS_OF_MAGNITUDE || ratio <= 1 / ORDERS_OF_MAGNITUDE)) {
            return direction + ", by orders of magnitude";
        }
        return direction + ", and far off";
    }

    static @Nullable String withoutDirection(@Nullable String text) {
        if (text == null || !MISS.matcher(text).find()) {
            return text;
        }
        // That every case of a program misses alike would tell one case's direction from another's.
        return MISS.matcher(text).replaceAll("not right").replaceFirst("In every (case|element):", "In $1 1:");
    }

    /** The diagnoses as sentences to append; "" for none. */
    public static String explain(List<Diagnosis> diagnoses) {
        if (diagnoses.isEmpty()) {
            return "";
        }
        return (diagnoses.size() > 1 ? " More than one mistake would give this. " : " ")
                + diagnoses.stream().map(Diagnosis::message).collect(Collectors.joining(" Or else: "));
    }

    public static String followsFrom(List<String> sources, double share) {
        return "This is not the right answer, but it follows from your " + list(sources) + ", so it earns "
                + (share == 1 ? "full" : "partial") + " credit.";
    }

    /** Such as "a, b and c". */
    public static String list(List<String> items) {
        int last = items.size() - 1;
        return last == 0 ? items.get(0) : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }
}
