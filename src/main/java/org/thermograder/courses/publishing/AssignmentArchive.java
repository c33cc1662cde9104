package org.thermograder.courses.publishing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.thermograder.assignment.format.AssignmentException;
import org.thermograder.assignment.format.AssignmentFiles;
import org.thermograder.sheets.TextFiles;
import org.thermograder.web.Refusal;
import org.thermograder.web.Uploads;

/** Assignments as loose files or a zip, laid out as they are in git: assignments/ beside reference-solutions/. */
public final class AssignmentArchive {
    private static final int MAX_ENTRIES = 5_000;
    private static final int MAX_BYTES = 16_000_000;

    private final Map<String, String> texts = new TreeMap<>();
    private final Set<String> takenFluids = new HashSet<>();
    private int bytesLeft = MAX_BYTES;

    private AssignmentArchive() {}

    /** Each YAML file among uploaded files and zips, with its fluids and the scripts that it names. */
    public static List<AssignmentFiles> read(List<FileUpload> uploads) {
        AssignmentArchive archive = new AssignmentArchive();
        uploads.stream()
                .filter(Uploads::isChosen)
                .forEach(upload -> archive.add(upload.fileName(), Uploads.bytes(upload)));
        List<AssignmentFiles> assignments = archive.texts.keySet().stream()
                .filter(AssignmentArchive::isYaml)
                .map(archive::gather)
                .toList();
        if (assignments.isEmpty()) {
            throw Refusal.invalid("files", "Choose a .yaml file with its .m scripts, or a zip of them.");
        }
        for (String path : archive.texts.keySet()) {
            if (isFluids(path) && !archive.takenFluids.contains(path)) {
                throw Refusal.invalid("files", AssignmentFiles.strayFluids(path));
            }
        }
        return assignments;
    }

    public static byte[] zip(String id, AssignmentFiles files) {
        Map<String, String> entries = new LinkedHashMap<>();
        entries.put("assignments/" + id + ".yaml", files.yaml());
        AssignmentFiles.Fluids fluids = files.fluids();
        if (fluids != null) {
            entries.put("assignments/" + id + AssignmentFiles.FLUIDS_ENDING, fluids.text());
        }
        files.references().forEach((path, text) -> entries.put("reference-solutions/" + path, text));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue().getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private void add(String name, byte[] content) {
        if (name.toLowerCase(Locale.ROOT).endsWith(".zip")) {
            unzip(name, content);
        } else {
            keep(name, content);
        }
    }

    private void unzip(String name, byte[] content) {
        try (var zip = new ZipArchiveInputStream(new ByteArrayInputStream(content), "UTF-8", true, true)) {
            int entries = 0;
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                byte[] unpacked = zip.readNBytes(bytesLeft + 1);
                bytesLeft -= unpacked.length;
                if (bytesLeft < 0 || ++entries > MAX_ENTRIES) {
                    throw Refusal.invalid(
                            "files",
                            name + " unpacks to more than " + MAX_ENTRIES + " files or " + MAX_BYTES / 1_000_000
                                    + " MB.");
                }
                keep(entry.getName().replace('\\', '/'), unpacked);
            }
        } catch (IOException e) {
            throw Refusal.invalid("files", name + " is not a zip file that can be read.");
        }
    }

    private void keep(String path, byte[] content) {
        boolean hidden = path.startsWith("__MACOSX/") || path.matches("(.*/)?\\.[^./].*");
        if (!hidden
                && (isYaml(path) || isFluids(path) || path.endsWith(".m"))
                && texts.put(path, TextFiles.decode(content)) != null) {
            throw Refusal.invalid(
                    "files", "Two files are called " + path + ". Upload a zip that keeps them in their folders.");
        }
    }

    private AssignmentFiles gather(String yamlPath) {
        String yaml = requireNonNull(texts.get(yamlPath));
        Map<String, String> references = new LinkedHashMap<>();
        try {
            Set<String> wanted = AssignmentFiles.referencePaths(yamlPath, yaml);
            wanted.forEach(path -> script(yamlPath, path, wanted).ifPresent(text -> references.put(path, text)));
            return withItsFluids(new AssignmentFiles(yamlPath, yaml, references));
        } catch (AssignmentException e) {
            throw Publisher.refusal(e);
        }
    }

    private AssignmentFiles withItsFluids(AssignmentFiles files) throws AssignmentException {
        for (String name : files.fluidsNames()) {
            String path = folderOf(files.yamlName()) + name;
            String text = texts.get(path);
            if (text != null) {
                takenFluids.add(path);
                return files.with(new AssignmentFiles.Fluids(path, text));
            }
        }
        return files;
    }

    /** Looks where the commands do. Loose files have lost their folders, so a file name will do if it is unambiguous. */
    private Optional<String> script(String yamlPath, String path, Set<String> wanted) {
        String folder = folderOf(yamlPath);
        String parent = folder.replaceFirst("[^/]+/$", "");
        boolean nameIsUnique = wanted.stream()
                        .filter(other -> fileName(other).equals(fileName(path)))
                        .count()
                == 1;
        return Stream.of(parent + "reference-solutions/" + path, folder + path, nameIsUnique ? fileName(path) : path)
                .map(texts::get)
                .filter(Objects::nonNull)
                .findFirst();
    }

    private static String fileName(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    private static String folderOf(String path) {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }

    private static boolean isFluids(String path) {
        return AssignmentFiles.isFluidsName(fileName(path));
    }

    private static boolean isYaml(String path) {
        return path.matches("(?i).*\\.ya?ml");
    }
}
