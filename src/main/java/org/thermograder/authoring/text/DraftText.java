package org.thermograder.authoring.text;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.thermograder.assignment.format.AssignmentException;
import org.thermograder.assignment.format.AssignmentFiles;
import org.thermograder.courses.publishing.Versions;
import org.thermograder.web.Refusal;

/**
 * The files of a draft, which need not be valid. Lines end in LF, and a file with no text is left out. A script that
 * the YAML has stopped naming stays, so that a slip in a path loses nothing.
 *
 * @param files by name: {@link #YAML} first, then the scripts by their paths
 */
public record DraftText(Map<String, String> files) {
    public static final String YAML = Versions.YAML_NAME;
    /** A save carries the text twice, and must fit in a request. */
    static final int MAX_CHARACTERS = 500_000;

    private static final int MAX_FILES = 300;

    public DraftText {
        Map<String, String> kept = new TreeMap<>(
                Comparator.comparing((String name) -> !name.equals(YAML)).thenComparing(Comparator.naturalOrder()));
        files.forEach((name, text) -> {
            if (!text.isEmpty()) {
                kept.put(name, text.replace("\r\n", "\n").replace('\r', '\n'));
            }
        });
        files = Collections.unmodifiableMap(kept);
    }

    public static DraftText of(AssignmentFiles source) {
        return new DraftText(source.references()).with(YAML, source.yaml());
    }

    /** The files that a page sent. */
    public static DraftText received(@Nullable Map<String, @Nullable String> sent) {
        if (sent == null) {
            throw Refusal.invalid("The request holds no files.");
        }
        Map<String, String> files = new HashMap<>();
        sent.forEach((name, text) -> files.put(name, requireNonNullElse(text, "")));
        return new DraftText(files).withinLimits();
    }

    public DraftText withinLimits() {
        long size = files.entrySet().stream()
                .mapToLong(
                        file -> (long) file.getKey().length() + file.getValue().length())
                .sum();
        if (size > MAX_CHARACTERS || files.size() > MAX_FILES) {
            throw Refusal.invalid(
                    "A draft holds at most " + MAX_FILES + " files and " + MAX_CHARACTERS + " characters.");
        }
        return this;
    }

    /** The names that any of the texts has, in order. */
    static Set<String> names(DraftText... texts) {
        Map<String, String> all = new HashMap<>();
        Arrays.stream(texts).forEach(text -> all.putAll(text.files));
        return new DraftText(all).files.keySet();
    }

    public String yaml() {
        return file(YAML);
    }

    public String file(String name) {
        return files.getOrDefault(name, "");
    }

    public DraftText with(String name, String text) {
        Map<String, String> changed = new HashMap<>(files);
        changed.put(name, text);
        return new DraftText(changed);
    }

    /** The paths of the scripts that the YAML names; none while it cannot be parsed. */
    public Set<String> namedScripts() {
        try {
            return AssignmentFiles.referencePaths(YAML, yaml());
        } catch (AssignmentException e) {
            return Set.of();
        }
    }

    /** What is published: the YAML and the scripts that it names. */
    public AssignmentFiles toPublish() {
        return withScripts(namedScripts()::contains);
    }

    /** Everything, for a download. A name that could lead out of the folder it is unpacked in is left out. */
    public AssignmentFiles toDownload() {
        return withScripts(AssignmentFiles::isSafePath);
    }

    private AssignmentFiles withScripts(Predicate<String> wanted) {
        Map<String, String> scripts = new LinkedHashMap<>(files);
        scripts.keySet().removeIf(wanted.negate());
        return new AssignmentFiles(YAML, yaml(), scripts);
    }
}
