package org.thermograder.attempts.drafts;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermograder.assignment.Variant;
import org.thermograder.assignment.tasks.ChoiceTask;
import org.thermograder.assignment.tasks.TableTask;
import org.thermograder.assignment.tasks.Task;
import org.thermograder.attempts.forms.Grids;
import org.thermograder.attempts.forms.TaskField;
import org.thermograder.units.Numbers;
import org.thermograder.units.QuantityReader;
import org.thermograder.units.Unit;
import org.thermograder.units.UnreadableException;

/** Moves what was typed for one version of a problem into the inputs of another, with the meaning that it had. */
final class Carry {
    private static final double ROUNDING = 1e-11;

    record Typed(String input, String text) {}

    private final @Nullable PageInputs seen;
    private final PageInputs next;
    private final boolean sameQuestions;

    /** With a null {@code seen}, what the texts meant is unknown, so none is carried. */
    Carry(@Nullable PageInputs seen, PageInputs next) {
        this.seen = seen;
        this.next = next;
        sameQuestions = seen != null && seen.questions().equals(next.questions());
    }

    Optional<PageInputs> seen() {
        return Optional.ofNullable(seen);
    }

    boolean hasSameQuestions() {
        return sameQuestions;
    }

    /** Empty if no input could hold it. */
    Optional<Typed> of(String input, String text) {
        if (seen == null || !seen.has(input)) {
            return Optional.empty();
        }
        String typed = seen.isUntouched(input, text) ? "" : text;
        PageInputs.Place from = seen.place(input).orElse(null);
        if (sameQuestions || from == null) {
            // A sheet's numbers have no units, and it may give options and rows by position.
            boolean fits = sameQuestions || (seen.isCode() && next.isCode());
            return fits ? Optional.of(new Typed(input, typed)) : Optional.empty();
        }
        Variant old = seen.variant();
        return inputFor(old, from)
                .flatMap(name -> next.place(name)
                        .flatMap(to -> typed.isEmpty() ? Optional.of("") : text(typed, old, from, to))
                        .map(carried -> new Typed(name, carried)));
    }

    /** For a text that {@link #of} cannot carry; empty if it is not the student's own. */
    Optional<SetAside> setAside(String input, String text) {
        PageInputs known = seen == null ? next : seen;
        if (known.isUntouched(input, text)) {
            return Optional.empty();
        }
        return Optional.of(
                seen == null
                        ? PageInputs.unplaced(input, text)
                        : seen.setAside(input, text).withoutInput());
    }

    private Optional<String> inputFor(Variant old, PageInputs.Place from) {
        Task task = next.variant().problem().task(from.task().name()).orElse(null);
        if (task == null || next.isCode() || !task.kind().equals(from.task().kind())) {
            return Optional.empty();
        }
        if (!(from.task() instanceof TableTask before && task instanceof TableTask table)) {
            return Optional.of(TaskField.inputName(task));
        }
        int column = table.columns().stream()
                .map(TableTask.Column::name)
                .toList()
                .indexOf(before.columns().get(from.column()).name());
        int row = rowFor(old, before, from.row(), table);
        return row < 0 || column < 0 ? Optional.empty() : Optional.of(Grids.inputName(table, row, column));
    }

    /** The row with the same key, or -1. */
    private int rowFor(Variant old, TableTask before, int row, TableTask table) {
        OptionalDouble key = convert(
                old.rowKeys(before).get(row), before.rows().unit(), table.rows().unit(), old);
        if (key.isEmpty() || !before.rows().name().equals(table.rows().name())) {
            return -1;
        }
        List<Double> keys = next.variant().rowKeys(table);
        // Its own place comes first, in case a key occurs twice.
        return IntStream.concat(IntStream.of(row), IntStream.range(0, keys.size()))
                .filter(index -> index < keys.size() && isNear(keys.get(index), key.getAsDouble()))
                .findFirst()
                .orElse(-1);
    }

    private Optional<String> text(String typed, Variant old, PageInputs.Place from, PageInputs.Place to) {
        if (to.task() instanceof ChoiceTask choice) {
            return choice.option(typed);
        }
        Unit before = PageInputs.unit(from);
        Unit unit = PageInputs.unit(to);
        if (before.symbol().equals(unit.symbol())) {
            return Optional.of(typed);
        }
        OptionalDouble read = read(typed, before, old);
        OptionalDouble meant = read.isEmpty() ? read : convert(read.getAsDouble(), before, unit, old);
        if (meant.isEmpty()) {
            return Optional.empty();
        }
        // The nearest to what was typed that reads as it did: "6 bar" stays, and "6" becomes "6 bar".
        return Stream.of(typed, before.after(typed.strip()), Numbers.format(meant.getAsDouble()))
                .filter(text ->
                        read(text, unit, next.variant()).stream().anyMatch(value -> isNear(value, meant.getAsDouble())))
                .findFirst();
    }

    private static OptionalDouble convert(double value, Unit from, Unit to, Variant variant) {
        return from.isTemperature() == to.isTemperature()
                ? from.convert(value, to, variant.molarMass())
                : OptionalDouble.empty();
    }

    private static OptionalDouble read(String text, Unit unit, Variant variant) {
        try {
            return OptionalDouble.of(
                    QuantityReader.read(text, unit, variant.molarMass()).value());
        } catch (UnreadableException e) {
            return OptionalDouble.empty();
        }
    }

    private static boolean isNear(double one, double other) {
        return Math.abs(one - other) <= ROUNDING * Math.abs(other);
    }
}
