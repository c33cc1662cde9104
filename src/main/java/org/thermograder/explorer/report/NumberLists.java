package org.thermograder.explorer.report;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thermograder.web.Refusal;

/** Reads lists such as "100, 120:10:150". */
public final class NumberLists {
    private NumberLists() {}

    /** The distinct values, rising. "none" is the empty list. */
    public static List<Double> read(Parameter parameter, String text, int limit, ToDoubleFunction<String> number) {
        Set<Double> values = new TreeSet<>();
        for (String item : text.replaceAll("^\\[|]$", "").split("[,;]", -1)) {
            if (item.isBlank() || item.strip().equalsIgnoreCase("none")) {
                continue;
            }
            String[] parts = item.split(":", -1);
            if (parts.length == 1) {
                // "1,000" would otherwise be read as 1 and 0.
                if (item.matches("0\\d.*")) {
                    throw parameter.refusal("commas part the values, so write each number without one.");
                }
                values.add(number.applyAsDouble(item));
            } else if (parts.length == 3 && item.matches("[-−+\\d.eE: ]+")) {
                values.addAll(
                        range(parameter, Stream.of(parts).mapToDouble(number).toArray(), limit));
            } else {
                throw parameter.refusal("write a range as first:step:last, with no units.");
            }
            if (values.size() > limit) {
                throw tooMany(parameter, limit);
            }
        }
        return List.copyOf(values);
    }

    private static List<Double> range(Parameter parameter, double[] firstStepLast, int limit) {
        double first = firstStepLast[0];
        double step = firstStepLast[1];
        double steps = Math.floor((firstStepLast[2] - first) / step + 1e-9);
        if (step == 0 || steps < 0) {
            throw parameter.refusal("the step of first:step:last must lead from the first value to the last.");
        }
        if (steps >= limit) {
            throw tooMany(parameter, limit);
        }
        return IntStream.rangeClosed(0, (int) steps)
                .mapToObj(i -> Table.round(first + i * step))
                .toList();
    }

    private static Refusal tooMany(Parameter parameter, int limit) {
        return parameter.refusal("give at most " + limit + " values.");
    }
}
