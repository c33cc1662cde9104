package org.thermograder.authoring.pages;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.LongStream;
import org.thermograder.assignment.Givens;
import org.thermograder.assignment.Problem;
import org.thermograder.assignment.ValuePrinter;
import org.thermograder.assignment.Variant;
import org.thermograder.attempts.forms.ProblemForm;
import org.thermograder.script.values.Value;

/** One variant as a student would see it, and what only its author may see. */
record VariantPreview(ProblemForm form, List<String> hints, String solution, List<Variable> variables) {
    private static final int MOST_DRAWS = 200;
    private static final int MOST_NUMBERS = 400;

    /** A model, a state or another struct has a line for each field, and any other value just one. */
    record Variable(String name, String lines, boolean hasFields) {}

    static VariantPreview of(Variant variant, ProblemForm form) {
        return new VariantPreview(form, variant.hints(), variant.solution(), variables(variant));
    }

    /** The next seed that draws other givens, if there are any. */
    static long anotherSeed(Problem problem, long seed) {
        Givens shown = problem.draw(seed);
        return LongStream.rangeClosed(seed + 1, seed + MOST_DRAWS)
                .filter(next -> !problem.draw(next).equals(shown))
                .findFirst()
                .orElse(seed + 1);
    }

    private static List<Variable> variables(Variant variant) {
        return variant.variables().entrySet().stream()
                .map(entry -> variable(entry.getKey(), entry.getValue()))
                .toList();
    }

    private static Variable variable(String name, Value value) {
        if (value instanceof Value.Matrix matrix && matrix.size() > MOST_NUMBERS) {
            return new Variable(name, name + " is " + value.describe(), false);
        }
        StringWriter lines = new StringWriter();
        ValuePrinter.print(name, value, new PrintWriter(lines));
        return new Variable(
                name, lines.toString().strip(), value instanceof Value.Struct || value instanceof Value.Handle);
    }
}
