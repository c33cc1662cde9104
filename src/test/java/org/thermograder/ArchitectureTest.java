package org.thermograder;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.quarkus.qute.TemplateInstance;
import jakarta.persistence.Entity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> CORE =
            List.of("capacity", "script", "units", "sheets", "thermo", "assignment", "grading");
    private static final List<String> SERVICE = List.of(
            "database",
            "sandbox",
            "web",
            "accounts",
            "fluids",
            "courses",
            "attempts",
            "gradebook",
            "authoring",
            "explorer",
            "lti",
            "cli");
    private static final List<String> ORDER =
            Stream.concat(CORE.stream(), SERVICE.stream()).toList();

    private final JavaClasses source = new ClassFileImporter().importPath("target/classes");

    @Test
    void aPackageUsesOnlyThoseBeforeIt() {
        classes().should().resideInAnyPackage(packages(ORDER)).check(source);
        for (int i = 1; i < ORDER.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(ORDER.subList(0, i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(ORDER.subList(i, i + 1)))
                    .check(source);
        }
    }

    @Test
    void theCoreKnowsNoFrameworkClockOrNetwork() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(CORE))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.quarkus..", "jakarta..", "org.hibernate..", "java.sql..", "java.net..")
                .orShould()
                .callMethod(Instant.class, "now")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .orShould()
                .callMethod(System.class, "nanoTime")
                .check(source);
    }

    @Test
    void entitiesStayInsideTheirPackageAndAwayFromRoutes() {
        classes()
                .that()
                .areAnnotatedWith(Entity.class)
                .should()
                .bePackagePrivate()
                .check(source);
        noClasses()
                .that()
                .areAnnotatedWith("jakarta.ws.rs.Path")
                .or()
                .implement(TemplateInstance.class)
                .should()
                .dependOnClassesThat()
                .areAnnotatedWith(Entity.class)
                .check(source);
    }

    @Test
    void everyPackageIsNullMarked() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            assertThat(files.filter(Files::isRegularFile).map(Path::getParent).distinct())
                    .allSatisfy(folder -> assertThat(folder.resolve("package-info.java"))
                            .content()
                            .contains("@NullMarked"));
        }
    }

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "org.thermograder." + name + "..").toArray(String[]::new);
    }
}
