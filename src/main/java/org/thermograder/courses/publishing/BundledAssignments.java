package org.thermograder.courses.publishing;

import io.quarkus.arc.All;
import io.quarkus.runtime.util.ClassPathUtils;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.thermograder.assignment.Assignment;
import org.thermograder.assignment.format.AssignmentException;
import org.thermograder.assignment.format.AssignmentFiles;
import org.thermograder.assignment.format.AssignmentReader;
import org.thermograder.grading.check.Severity;
import org.thermograder.thermo.fluids.FluidCatalog;
import org.thermograder.web.Refusal;

/** The assignments that are packaged with the program, in teaching order, which is the order of their file names. */
@ApplicationScoped
public class BundledAssignments {

    public record Bundled(AssignmentFiles files, Assignment assignment) {}

    private final List<Bundled> all = load();

    private final List<PublicationCheck> checks;

    BundledAssignments(@All List<PublicationCheck> checks) {
        this.checks = checks;
    }

    /** Those that can be published here, which code problems cannot while there is no sandbox. */
    public List<Bundled> all() {
        return all.stream().filter(this::canBePublished).toList();
    }

    public Bundled get(String id) {
        return all.stream()
                .filter(bundled -> bundled.assignment().id().equals(id))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("There is no such bundled assignment."));
    }

    private boolean canBePublished(Bundled bundled) {
        return checks.stream()
                .flatMap(check -> check.check(bundled.assignment(), Optional.empty()).stream())
                .noneMatch(finding -> finding.severity() == Severity.ERROR);
    }

    private static List<Bundled> load() {
        Map<String, Bundled> byName = new TreeMap<>();
        try {
            ClassPathUtils.consumeAsPaths("bundled/assignments", folder -> {
                try (Stream<Path> files = Files.list(folder)) {
                    for (Path yaml : files.filter(file -> file.toString().endsWith(".yaml"))
                            .toList()) {
                        byName.put(yaml.getFileName().toString(), read(yaml));
                    }
                } catch (IOException | AssignmentException e) {
                    throw new IllegalStateException("The bundled assignments cannot be read", e);
                }
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return List.copyOf(byName.values());
    }

    private static Bundled read(Path yaml) throws AssignmentException {
        AssignmentFiles loaded = AssignmentFiles.load(yaml);
        AssignmentFiles files = new AssignmentFiles(yaml.getFileName().toString(), loaded.yaml(), loaded.references());
        return new Bundled(files, AssignmentReader.read(files, FluidCatalog.bundled()));
    }
}
