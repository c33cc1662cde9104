package org.thermograder.authoring.guide;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.thermograder.assignment.Problem;
import org.thermograder.assignment.format.AssignmentFiles;
import org.thermograder.authoring.text.DraftText;
import org.thermograder.authoring.text.YamlText;

/**
 * A problem that is ready to go into any draft.
 *
 * @param id the id it would like
 * @param yaml writes its mapping, given the id and the script's path that it gets
 */
public record NewProblem(String id, String title, BinaryOperator<String> yaml, String script) {
    private static final int MAX_ID = 48;

    public static NewProblem copyOf(AssignmentFiles files, Problem problem) {
        return new NewProblem(
                problem.id(),
                problem.title(),
                (id, path) -> YamlText.problem(files.yaml(), problem.id(), id, path),
                requireNonNull(files.references().get(problem.reference().file())));
    }

    /** An id made of a title's words, such as "presion-de-vapor". */
    public static String idFor(String title) {
        String words = Normalizer.normalize(title, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-");
        String id = words.substring(0, Math.min(words.length(), MAX_ID)).replaceAll("^-|-$", "");
        return id.isEmpty() ? "untitled" : id;
    }

    /** The first of "name", "name-2", "name-3"… that is not taken. */
    public static String unused(String name, Predicate<String> taken) {
        return Stream.concat(Stream.of(name), Stream.iterate(2, n -> n + 1).map(n -> name + "-" + n))
                .filter(taken.negate())
                .findFirst()
                .orElseThrow();
    }

    /** A new assignment with only this problem. */
    public DraftText alone(String assignmentId) {
        return addTo(new DraftText(Map.of(DraftText.YAML, YamlText.heading(assignmentId, title))));
    }

    public DraftText addTo(DraftText draft) {
        String newId = idIn(draft);
        String path = path(draft, newId);
        return draft.with(DraftText.YAML, YamlText.append(draft.yaml(), yaml.apply(newId, path)))
                .with(path, script);
    }

    /** The id that it gets in a draft, where it takes no other problem's id or script. */
    public String idIn(DraftText draft) {
        Set<String> ids = YamlText.problemIds(draft.yaml());
        Set<String> named = draft.namedScripts();
        return unused(id, candidate -> {
            String path = path(draft, candidate);
            return ids.contains(candidate)
                    || named.contains(path)
                    || draft.files().containsKey(path);
        });
    }

    private static String path(DraftText draft, String problemId) {
        return idFor(YamlText.value(draft.yaml(), "id").orElse("")) + "/" + problemId + ".m";
    }
}
