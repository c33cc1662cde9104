package org.thermograder.sandbox;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thermograder.assignment.Cases;
import org.thermograder.assignment.CodeSpec;
import org.thermograder.assignment.Languages;
import org.thermograder.assignment.Variant;
import org.thermograder.script.values.Value;
import org.thermograder.units.Numbers;

/**
 * Everything that a run needs, and nothing else: it has no expected value, since it is what enters the sandbox.
 * Its JSON waits in the queue, and the hash of that tells a regrade what has run before, so the JSON must not change.
 *
 * @param function the function to call, or null to run the code as a script
 * @param visible how many of the cases, from the first, may have their output shown
 * @param ownCall the student's own lines, to run after the cases; may be ""
 * @param language its name, or null for the usual one
 */
@JsonPropertyOrder({"code", "function", "inputs", "outputs", "cases", "visible", "forbid", "ownCall", "language"})
public record Program(
        String code,
        @Nullable String function,
        List<String> inputs,
        List<String> outputs,
        List<Case> cases,
        int visible,
        List<String> forbid,
        String ownCall,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String language) {

    /** One case's inputs, in order: matrices, texts, and cell arrays of those. */
    public record Case(List<Value> values) {
        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        static Case read(List<String> literals) {
            return new Case(literals.stream().map(Literals::read).toList());
        }

        @JsonValue
        List<String> literals() {
            return values.stream()
                    .map(value -> Literals.write(value, Numbers::exact))
                    .toList();
        }
    }

    Language writtenIn() {
        return Language.named(requireNonNullElse(language, Languages.USUAL));
    }

    /** Runs every case. */
    static Program forGrade(Variant variant, String code) {
        return of(variant, code, Cases.of(variant).count(), "");
    }

    /** Runs only what the student may see. */
    static Program forPretest(Variant variant, String code, String ownCall) {
        CodeSpec spec = variant.problem().code().orElseThrow();
        return of(variant, code, spec.visibleCases(), spec.isScript() ? "" : ownCall);
    }

    private static Program of(Variant variant, String code, int count, String ownCall) {
        CodeSpec spec = variant.problem().code().orElseThrow();
        List<Case> cases = IntStream.range(0, count)
                .mapToObj(Cases.of(variant)::inputs)
                .map(Case::new)
                .toList();
        return new Program(
                code,
                spec.function().orElse(null),
                spec.inputs(),
                spec.outputs(),
                cases,
                spec.visibleCases(),
                spec.forbid(),
                ownCall,
                spec.language().equals(Languages.USUAL) ? null : spec.language());
    }
}
