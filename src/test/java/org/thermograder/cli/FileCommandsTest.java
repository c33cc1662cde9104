package org.thermograder.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermograder.assignment.Examples;
import picocli.CommandLine;

class FileCommandsTest {
    private static final String PROBLEM = """
            statement: Methane at {{T}} K.
            tasks:
              - {name: Psat, unit: bar, tolerance: %s, points: 2}
              - {name: half, unit: bar}
            """;
    private static final String SCRIPT = "T = 150;\nPsat = psat(cubic('methane', 'PR'), T);\nhalf = Psat / 2;\n";

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int run(Object command, Object... arguments) {
        return new CommandLine(command)
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Path assignment(String tolerance, String script) throws IOException {
        write("p.m", script);
        return write("a.yaml", Examples.files(PROBLEM.formatted(tolerance), "").yaml());
    }

    private int grade(String name, String answers, String... more) throws IOException {
        List<Object> arguments = new ArrayList<>(
                List.of(assignment("0.1%", SCRIPT), "--problem", "p", "--answers", write(name, answers)));
        arguments.addAll(List.of(more));
        return run(new GradeCommand(), arguments.toArray());
    }

    private JsonNode json() throws IOException {
        return new ObjectMapper().readTree(out.toString());
    }

    /** By van der Waals, Psat is 0.20046 Pc at 0.7 Tc. */
    @Test
    void theCommandsUseTheFluidsBesideAnAssignment() throws IOException {
        Path yaml = assignment("0.1%", "T = 210;\nPsat = psat(cubic('water', 'vdW'), T);\nhalf = Psat / 2;\n");
        Path fluids = write("a.fluids.json", """
                {"format": 1, "fluids": [{"name": "Steam", "constants": {"Tc": 300, "Pc": 50}}]}""");
        assertThat(run(new CheckCommand(), yaml)).as("%s", err).isZero();
        assertThat(out.toString()).contains("warning [fluid-conflict]", "its own Water in place of the built-in one");
        run(new GradeCommand(), yaml, "--problem", "p", "--answers", write("mine.m", "Psat = 10.023; half = 5.0115;"));
        assertThat(out.toString()).contains("Score: 3 of 3");
        run(new EvalCommand(), folder.resolve("p.m"), "--fluids", fluids);
        assertThat(out.toString()).contains("Psat = 10.02");

        write("a.fluids.json", "{\"format\": 1,\n \"fluid\": []}");
        assertThat(run(new CheckCommand(), yaml)).isEqualTo(1);
        assertThat(err.toString()).contains("a.fluids.json:2: ", "no key 'fluid'");
    }

    @Test
    void evalPrintsJson() throws IOException {
        Path script = write(
                "s.m", "a = 1/3; v = [1; NaN]; g = [1 2; 3 4]; s = state(cubic('argon', 'PR'), 'T', 300, 'P', 1);");

        assertThat(run(new EvalCommand(), script, "--json")).isZero();
        assertThat(json().get("a").doubleValue()).isEqualTo(1.0 / 3);
        assertThat(json().get("v")).hasToString("[1.0,null]");
        assertThat(json().get("g")).hasToString("[[1.0,2.0],[3.0,4.0]]");
        assertThat(json().at("/s/phase").asText()).isEqualTo("vapor");
        assertThat(json().at("/s/x").isNull()).isTrue();
    }

    @Test
    void evalPrintsForPeople() throws IOException {
        assertThat(run(new EvalCommand(), write("s.m", "a = 2.5; v = 1:3; t = 'hi'; e = []; n = NaN;")))
                .isZero();
        assertThat(out.toString().lines()).containsExactly("a = 2.5", "v = [1 2 3]", "t = 'hi'", "e = []", "n = NaN");
    }

    @Test
    void evalNamesTheLineOfAFault() throws IOException {
        Path script = write("s.m", "a = 1;\nb = c;");

        assertThat(run(new EvalCommand(), script)).isEqualTo(1);
        assertThat(err.toString()).startsWith(script + ":2: ").hasLineCount(1);
    }

    @Test
    void checkPassesWithWarnings() throws IOException {
        assertThat(run(new CheckCommand(), assignment("0.0001%", SCRIPT))).isZero();
        assertThat(out.toString()).contains("a.yaml:10: warning [tolerance-too-tight]", "0 errors, 1 warning");
    }

    @Test
    void checkFailsOnErrorsAndGoesOnToTheNextFile() throws IOException {
        Path broken = assignment("0.1%", SCRIPT.replace("150", "250"));

        assertThat(run(new CheckCommand(), broken, folder.resolve("none.yaml"), Examples.TOUR))
                .isEqualTo(1);
        assertThat(err.toString()).contains(folder.resolve("p.m") + ":2: error [variant-fails]", "no such file");
        assertThat(out.toString()).contains("format-tour.yaml: 2 problems, 106 variants tried, 0 errors");
    }

    @Test
    void gradeReadsJsonAndPrintsNoReference() throws IOException {
        assertThat(grade("a.json", "{\"Psat\": 10.489, \"half\": \"524.45 kPa\"}", "--json"))
                .isZero();
        assertThat(json().get("score").doubleValue()).isEqualTo(1);
        assertThat(json().at("/tasks/0/diagnosis").asText()).isEqualTo("wrong-eos");
        assertThat(json().at("/tasks/1/verdict").asText()).isEqualTo("follow-through");
        assertThat(out.toString()).doesNotContain("10.44", "relativeError");
    }

    @Test
    void gradeReadsAnAnswerSheet() throws IOException {
        assertThat(grade("a.m", "kPa = 1044.8;\nPsat = kPa / 100 % bar\nhalf = % bar\n"))
                .isZero();
        assertThat(out.toString()).contains("Psat: correct, 2 of 2", "half: unanswered", "Score: 2 of 3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"Psat": "3 K"}          | a.json: Psat:
            {"Psat": 1, "Psat": 2}   | a.json:1: This is not valid JSON
            {"Psat": [1]}            | a.json:1: Expected one object
            {"Psat": 1               | a.json:1: This is not valid JSON
            """)
    void gradeRefusesWhatItCannotRead(String answers, String message) throws IOException {
        assertThat(grade("a.json", answers)).isEqualTo(1);
        assertThat(err.toString()).contains(message).hasLineCount(1);
        assertThat(out.toString()).isEmpty();
    }
}
