package org.thermograder.sandbox;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.thermograder.assignment.Cases;
import org.thermograder.grading.Figure;
import org.thermograder.grading.code.Execution;

/** Reads the harness's replies. A program could have written any part of one, so every size and kind is checked. */
final class Replies {
    private static final int MOST_FIGURES = 6;
    private static final int MOST_SERIES = 12;
    private static final int MOST_POINTS = 500;
    private static final int LONGEST_LABEL = 100;
    private static final int LONGEST_MESSAGE = 500;

    private Replies() {}

    /** The outputs that were set, by name. */
    static Map<String, Execution.Returned> values(JsonNode reply, List<String> outputs) {
        Map<String, Execution.Returned> values = new LinkedHashMap<>();
        for (int i = 0; i < outputs.size(); i++) {
            JsonNode value = reply.path("values").path(i);
            if (value.has("kind")) {
                values.put(outputs.get(i), returned(value));
            }
        }
        return values;
    }

    static List<Figure> figures(JsonNode reply) {
        return items(reply.path("figures"), MOST_FIGURES)
                .map(figure -> new Figure(
                        text(figure.path("title"), LONGEST_LABEL),
                        axis(figure, "x"),
                        axis(figure, "y"),
                        items(figure.path("series"), MOST_SERIES)
                                .map(Replies::series)
                                .toList()))
                .filter(figure -> !figure.series().isEmpty())
                .toList();
    }

    static Language.@Nullable Failure failure(JsonNode reply, Program program) {
        JsonNode error = reply.path("error");
        return error.isObject()
                ? new Language.Failure(
                        error.path("id").asText(), text(error.path("message"), LONGEST_MESSAGE), line(error, program))
                : null;
    }

    /** The line that an error or a trap reports, or 0 if the program has no such line. */
    static int line(JsonNode report, Program program) {
        int reported = report.path("line").asInt();
        return reported > 0 && reported <= program.code().lines().count() ? reported : 0;
    }

    private static String text(JsonNode node, int longest) {
        String text = node.asText("");
        return printable(text.length() > longest ? text.substring(0, longest) + "…" : text);
    }

    /** Without control characters, or the half of a character that a cut can leave. */
    static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}&&[^\\n\\t]]", "");
    }

    private static Execution.Returned returned(JsonNode value) {
        List<Double> numbers = numbers(value.path("numbers"), Cases.MOST_NUMBERS);
        int rows = numbers.isEmpty() ? 0 : value.path("rows").asInt();
        String unusable = switch (value.path("kind").asText()) {
            case "real" -> numbers.isEmpty() || (rows > 0 && numbers.size() % rows == 0) ? null : "unreadable";
            case "complex" -> "complex";
            case "large" -> "far too large an array";
            case "char" -> "text";
            case "cell" -> "a cell array";
            case "struct" -> "a struct";
            default -> "an object";
        };
        return unusable == null
                ? new Execution.Returned(rows, numbers, null)
                : new Execution.Returned(0, List.of(), unusable);
    }

    private static Figure.Axis axis(JsonNode figure, String name) {
        return new Figure.Axis(
                text(figure.path(name + "label"), LONGEST_LABEL),
                figure.path(name + "log").asBoolean());
    }

    private static Figure.Series series(JsonNode series) {
        List<Double> x = numbers(series.path("x"), MOST_POINTS);
        List<Double> y = numbers(series.path("y"), MOST_POINTS);
        List<List<Double>> points = IntStream.range(0, Math.min(x.size(), y.size()))
                .filter(i -> Double.isFinite(x.get(i)) && Double.isFinite(y.get(i)))
                .mapToObj(i -> List.of(x.get(i), y.get(i)))
                .toList();
        return new Figure.Series(
                text(series.path("name"), LONGEST_LABEL),
                points,
                series.path("line").asBoolean());
    }

    private static Stream<JsonNode> items(JsonNode list, int most) {
        return StreamSupport.stream(list.spliterator(), false).limit(most);
    }

    /** Numbers come as text, because JSON has no NaN, and Octave's turns small ones into 0. */
    private static List<Double> numbers(JsonNode text, int most) {
        return Pattern.compile(" ")
                .splitAsStream(text.asText(""))
                .filter(word -> !word.isEmpty())
                .limit(most)
                .map(Replies::number)
                .toList();
    }

    private static double number(String word) {
        try {
            return Double.parseDouble(word.replace("Inf", "Infinity"));
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
