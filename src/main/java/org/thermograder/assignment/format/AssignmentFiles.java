package org.thermograder.assignment.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermograder.assignment.Fault;
import org.thermograder.assignment.Limits;
import org.thermograder.sheets.TextFiles;

/**
 * The texts that make an assignment.
 *
 * @param yamlName what to call the YAML file in messages
 * @param references each reference solution, by its path as the YAML gives it
 * @param fluids null if no file of own fluids comes with it
 */
public record AssignmentFiles(
        String yamlName,
        String yaml,
        Map<String, String> references,
        @Nullable Fluids fluids) {
    public static final String FLUIDS_ENDING = ".fluids.json";

    private static final Pattern SEGMENT = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}_. ()+-]*");

    /** A file of own fluids, and what to call it in messages. */
    public record Fluids(String name, String text) {}

    public AssignmentFiles {
        references = Collections.unmodifiableMap(new LinkedHashMap<>(references));
    }

    public AssignmentFiles(String yamlName, String yaml, Map<String, String> references) {
        this(yamlName, yaml, references, null);
    }

    public AssignmentFiles with(@Nullable Fluids other) {
        return new AssignmentFiles(yamlName, yaml, references, other);
    }

    /** Reads a YAML file, its fluids and the scripts that it names. A script that is missing is left for the reader to report. */
    public static AssignmentFiles load(Path yaml) throws AssignmentException {
        String text = readText(yaml);
        Map<String, String> references = new LinkedHashMap<>();
        for (String reference : referencePaths(yaml.toString(), text)) {
            Optional<Path> script = locate(yaml, reference);
            if (script.isPresent()) {
                references.put(reference, readText(script.get()));
            }
        }
        AssignmentFiles files = new AssignmentFiles(yaml.toString(), text, references);
        for (String name : files.fluidsNames()) {
            Path fluids = yaml.resolveSibling(name);
            if (Files.exists(fluids)) {
                return files.with(new Fluids(fluids.toString(), readText(fluids)));
            }
        }
        return files;
    }

    /** What the file of fluids beside the YAML may be called: after the YAML file, or else after the id in it. */
    public List<String> fluidsNames() throws AssignmentException {
        String stem = yamlName.replaceFirst("(?s).*[/\\\\]", "").replaceFirst("(?i)\\.ya?ml$", "");
        return child(YamlParser.parse(yaml, new FaultList(yamlName)), "id") instanceof Yaml.Scalar id
                        && id.text().strip().matches("[\\w-]{1,64}")
                ? List.of(stem + FLUIDS_ENDING, id.text().strip() + FLUIDS_ENDING)
                : List.of(stem + FLUIDS_ENDING);
    }

    /** Loosely, so that a copy called "quiz.fluids (1).json" is refused as a stray and not passed over. */
    public static boolean isFluidsName(String fileName) {
        String name = fileName.toLowerCase(Locale.ROOT);
        return name.contains(".fluids") && name.endsWith(".json");
    }

    /** Why a file of fluids that no assignment takes is refused: the answers would change without it. */
    public static String strayFluids(String name) {
        return name + " belongs to no assignment. Put it beside its YAML file, and give the two the same name, as in"
                + " week-1.yaml and week-1" + FLUIDS_ENDING + ".";
    }

    /** The paths that a YAML file names as reference solutions, without any that could leave their folder. */
    public static Set<String> referencePaths(String yamlName, String yaml) throws AssignmentException {
        Set<String> paths = new LinkedHashSet<>();
        if (child(YamlParser.parse(yaml, new FaultList(yamlName)), "problems") instanceof Yaml.Sequence problems) {
            for (Yaml problem : problems.items()) {
                if (child(problem, "reference") instanceof Yaml.Scalar path
                        && isSafePath(path.text().strip())) {
                    paths.add(path.text().strip());
                }
            }
        }
        return paths;
    }

    /** Finds a script in {@code reference-solutions/} beside the YAML's folder, or else beside the YAML. */
    static Optional<Path> locate(Path yaml, String reference) {
        if (!isSafePath(reference)) {
            return Optional.empty();
        }
        Path folder = yaml.resolveSibling("");
        return Stream.of(folder.resolve("../reference-solutions").normalize(), folder)
                .filter(root -> holds(root, reference))
                .map(root -> root.resolve(reference))
                .findFirst();
    }

    /** Reads a text file in any usual encoding. */
    public static String readText(Path file) throws AssignmentException {
        if (Files.isDirectory(file)) {
            throw new AssignmentException(file.toString(), 0, "This is a folder, not a file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
            if (bytes.length > Limits.FILE_BYTES) {
                throw new AssignmentException(
                        file.toString(), 0, "The file is larger than the limit of " + Limits.FILE_BYTES + " bytes.");
            }
            return TextFiles.decode(bytes);
        } catch (NoSuchFileException e) {
            throw new AssignmentException(file.toString(), 0, "There is no such file.");
        } catch (AccessDeniedException e) {
            throw new AssignmentException(file.toString(), 0, "You have no permission to read this file.");
        } catch (IOException e) {
            throw new AssignmentException(file.toString(), 0, "The file cannot be read: " + e.getMessage());
        }
    }

    /** Whether this can be a script's path: it ends in .m and cannot leave its folder. */
    public static boolean isSafePath(String path) {
        return path.endsWith(".m")
                && Arrays.stream(path.split("/", -1))
                        .allMatch(segment -> SEGMENT.matcher(segment).matches());
    }

    /** Whether the file is there, and no symbolic link leads it out of the folder. */
    private static boolean holds(Path root, String reference) {
        try {
            Path file = root.resolve(reference);
            return Files.isRegularFile(file) && file.toRealPath().startsWith(root.toRealPath());
        } catch (IOException | InvalidPathException e) {
            return false;
        }
    }

    private static @Nullable Yaml child(Yaml node, String key) {
        Yaml.Entry entry =
                node instanceof Yaml.Mapping mapping ? mapping.entries().get(key) : null;
        return entry == null ? null : entry.value();
    }

    /** The same fault, with a reference solution named by where it lies for this YAML file. */
    public static Fault onDisk(Fault fault, Path yaml) {
        return new Fault(
                locate(yaml, fault.file()).map(Path::toString).orElse(fault.file()), fault.line(), fault.message());
    }
}
