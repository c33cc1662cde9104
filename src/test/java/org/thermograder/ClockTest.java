package org.thermograder;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class ClockTest {
    /** A backup is made by a command, with no service running. */
    @Test
    void theServiceTakesTheTimeOfDayFromItsClock() {
        noClasses()
                .that()
                .doNotHaveSimpleName("Backups")
                .should()
                .callMethod(Instant.class, "now")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .check(new ClassFileImporter().importPath("target/classes"));
    }
}
