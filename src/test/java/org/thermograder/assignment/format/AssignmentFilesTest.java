package org.thermograder.assignment.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermograder.assignment.Examples;
import org.thermograder.assignment.Problem;
import org.thermograder.assignment.Variant;

class AssignmentFilesTest {
    private static final String YAML =
            Examples.files("statement: Water at 25 °C\ntasks: [{name: x}]", "").yaml();

    @TempDir
    Path course;

    private Path write(String path, String text, Charset charset) throws IOException {
        Path file = course.resolve(path);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text, charset);
    }

    private Path write(String path, String text) throws IOException {
        return write(path, text, StandardCharsets.UTF_8);
    }

    @Test
    void looksBesideTheFolderAndThenBesideTheYaml() throws Exception {
        Path yaml = write("assignments/a.yaml", YAML);
        assertThat(AssignmentFiles.load(yaml).references()).isEmpty();

        write("assignments/p.m", "x = 1;");
        assertThat(AssignmentFiles.load(yaml).references()).containsEntry("p.m", "x = 1;");

        write("reference-solutions/p.m", "x = 2;");
        assertThat(AssignmentFiles.load(yaml).references()).containsEntry("p.m", "x = 2;");
    }

    @Test
    void followsNoLinkOutOfTheFolder() throws Exception {
        Path yaml = write("assignments/a.yaml", YAML);
        Files.createSymbolicLink(course.resolve("assignments/p.m"), write("elsewhere/other.m", "x = 1;"));

        assertThat(AssignmentFiles.load(yaml).references()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "windows-1252, false"})
    void readsFilesAsWindowsSavesThem(String charset, boolean marked) throws IOException {
        String mark = marked ? "\uFEFF" : "";
        write("p.m", mark + "% in °C\r\nx = 7;\r\n", Charset.forName(charset));
        Path yaml = write("a.yaml", mark + YAML.replace("\n", "\r\n"), Charset.forName(charset));

        Problem problem = Examples.read(yaml).problems().get(0);
        Variant variant = problem.solve(problem.draw(0));

        assertThat(variant.statement()).isEqualTo("Water at 25 °C");
        assertThat(variant.answerKey()).containsEntry("x", "7");
    }

    @Test
    void namesAFileThatIsNotThere() {
        assertThatThrownBy(() -> AssignmentFiles.load(course.resolve("none.yaml")))
                .hasMessageEndingWith("none.yaml: There is no such file.");
        assertThatThrownBy(() -> AssignmentFiles.load(course)).hasMessageContaining("folder");
    }
}
