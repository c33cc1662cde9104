package org.thermograder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TableWritersTest {
    private static final Path SOURCE = Path.of("src/main/java/org/thermograder");
    private static final Pattern WRITE =
            Pattern.compile("(?:insert into|(?<!for |key |do )update|delete from|@Table\\(name = \")\\s*(\\w+)");

    @Test
    void eachTableIsWrittenByOnePackage() throws IOException {
        Set<String> tables = matches(
                Path.of("src/main/resources/db/migration"), Pattern.compile("create (?:unlogged )?table (\\w+)"));
        Map<String, Set<String>> writers = new TreeMap<>();
        try (Stream<Path> packages = Files.list(SOURCE)) {
            for (Path folder : packages.toList()) {
                matches(folder, WRITE).stream()
                        .filter(tables::contains)
                        .forEach(table -> writers.computeIfAbsent(table, key -> new TreeSet<>())
                                .add(folder.getFileName().toString()));
            }
        }

        assertThat(writers)
                .containsOnlyKeys(tables)
                .allSatisfy((table, packages) -> assertThat(packages).as(table).hasSize(1));
    }

    private static Set<String> matches(Path folder, Pattern pattern) throws IOException {
        Set<String> found = new TreeSet<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                pattern.matcher(Files.readString(file)).results().forEach(match -> found.add(match.group(1)));
            }
        }
        return found;
    }
}
