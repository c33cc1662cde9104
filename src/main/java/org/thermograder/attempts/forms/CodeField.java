package org.thermograder.attempts.forms;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thermograder.assignment.Cases;
import org.thermograder.assignment.CodeSpec;
import org.thermograder.assignment.Variant;
import org.thermograder.assignment.tasks.Task;
import org.thermograder.grading.CodeError;
import org.thermograder.grading.CodeReport;
import org.thermograder.grading.code.CodeGrader;
import org.thermograder.sandbox.Language;
import org.thermograder.sandbox.Runner;
import org.thermograder.units.UnreadableException;

/**
 * The editor of a code problem, with the rules that go with it.
 *
 * @param text the code in the editor
 * @param preview the first rule that this code breaks, if it breaks one
 * @param visible the inputs of each visible case
 * @param key every case with its right values, if they may be shown
 * @param run what the last graded run showed
 */
public record CodeField(
        CodeSpec spec,
        String text,
        TaskField.Preview preview,
        List<String> visible,
        int hidden,
        List<String> key,
        @Nullable CodeReport run) {

    public static final String INPUT = "answer:" + CodeSpec.ANSWER;

    static CodeField of(Variant variant, @Nullable String typed, boolean showKey) {
        CodeSpec spec = variant.problem().code().orElseThrow();
        Cases cases = Cases.of(variant);
        return new CodeField(
                spec,
                requireNonNullElse(typed, spec.template()),
                preview(spec, typed),
                visible(variant),
                cases.count() - spec.visibleCases(),
                IntStream.range(0, showKey ? cases.count() : 0)
                        .mapToObj(index -> key(variant, index))
                        .toList(),
                null);
    }

    public static List<String> visible(Variant variant) {
        int count = variant.problem().code().orElseThrow().visibleCases();
        return IntStream.range(0, count).mapToObj(Cases.of(variant)::describe).toList();
    }

    /** A task's right values, case by case. */
    public static String key(Variant variant, Task task) {
        return IntStream.range(0, Cases.of(variant).count())
                .mapToObj(index -> CodeGrader.expected(variant, task, index))
                .collect(Collectors.joining(", "));
    }

    /** Warns of a broken rule while the code is being typed, before it can cost an attempt. */
    static TaskField.Preview preview(CodeSpec spec, @Nullable String typed) {
        Optional<String> fault = Optional.empty();
        try {
            if (typed != null) {
                Runner.checkReadable(typed);
                fault = Language.named(spec.language()).check(spec, typed).map(CodeError::describe);
            }
        } catch (UnreadableException e) {
            fault = Optional.ofNullable(e.getMessage());
        }
        return new TaskField.Preview(fault.orElse(""), fault.isEmpty(), null);
    }

    CodeField withRun(@Nullable CodeReport report) {
        return new CodeField(spec, text, preview, visible, hidden, key, report);
    }

    private static String key(Variant variant, int index) {
        return Cases.of(variant).describe(index) + " → "
                + variant.problem().tasks().stream()
                        .map(task -> task.name() + " = " + CodeGrader.expected(variant, task, index))
                        .collect(Collectors.joining(", "));
    }
}
