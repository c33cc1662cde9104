package org.thermograder.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.http.ContentType;
import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thermograder.testing.Classroom;
import org.thermograder.testing.User;
import picocli.CommandLine;

@QuarkusTest
class PublishCommandTest {
    private Path folder;
    private Classroom room;
    private StringWriter out;
    private StringWriter err;

    @BeforeEach
    void writeTheQuiz(@TempDir Path temporary) throws IOException {
        folder = temporary;
        room = new Classroom();
        write("assignments/week-1.yaml", Classroom.QUIZ);
        for (Map.Entry<String, String> script : Classroom.QUIZ_SCRIPTS.entrySet()) {
            write("reference-solutions/" + script.getKey(), script.getValue());
        }
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private int run(Map<String, String> environment, String server, String... more) {
        out = new StringWriter();
        err = new StringWriter();
        Stream<String> arguments = Stream.of(
                folder.toString(),
                "--server",
                server,
                "--course",
                String.valueOf(room.course().id()));
        return new CommandLine(new PublishCommand(environment))
                .setExecutionExceptionHandler(Main.commandLine().getExecutionExceptionHandler())
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(Stream.concat(arguments, Stream.of(more)).toArray(String[]::new));
    }

    private int publish(String... more) {
        return run(Map.of("THERMOGRADER_TOKEN", room.instructor().token()), server(), more);
    }

    private static String server() {
        return "http://localhost:" + RestAssured.port + "/";
    }

    private JsonPath newest() {
        return room.instructor().api().get(room.quiz() + "/files").jsonPath();
    }

    @Test
    void aFolderIsPublishedOnceHoweverItIsSaved() throws IOException {
        assertThat(publish()).as("%s", err).isZero();
        assertThat(out.toString()).contains("week-1.yaml: published as version 1 of 'quiz'.");
        Files.writeString(folder.resolve("assignments/week-1.yaml"), Classroom.QUIZ, StandardCharsets.UTF_16);
        assertThat(publish()).isZero();
        assertThat(out.toString()).contains("unchanged, at version 1");
        assertThat(newest().getMap("references")).isEqualTo(Classroom.QUIZ_SCRIPTS);
    }

    @Test
    void anEmailAndPasswordServeInPlaceOfAToken() {
        String email = room.instructor().withPassword().email();
        assertThat(run(Map.of("THERMOGRADER_EMAIL", email, "THERMOGRADER_PASSWORD", "not this one"), server()))
                .isEqualTo(1);
        assertThat(err.toString()).contains("password is wrong").doesNotContain("not this one");
        assertThat(run(Map.of("THERMOGRADER_EMAIL", email, "THERMOGRADER_PASSWORD", User.PASSWORD), server()))
                .as("%s", err)
                .isZero();
    }

    @Test
    void aFaultIsNamedByItsFileOnDiskAndItsLine() throws IOException {
        Path script = write("reference-solutions/double.m", "\ntwice = 2 * nn;");
        assertThat(publish()).isEqualTo(1);
        assertThat(err.toString())
                .contains(script + ":2: error: ", "not published")
                .doesNotContain("Exception");
    }

    @Test
    void nothingIsSentFromAFolderWithTwoFilesOfOneId() throws IOException {
        write("assignments/week-2.yaml", Classroom.QUIZ);
        assertThat(publish()).isEqualTo(1);
        assertThat(err.toString()).contains("also that of");
        assertThat(newest().getInt("status")).isEqualTo(404);
    }

    @Test
    void aVersionFromTheEditorIsReplacedOnlyOnRequest() {
        publish();
        String draft = room.instructor().page().post(room.quiz() + "/edit").header("Location");
        room.instructor()
                .page()
                .contentType(ContentType.JSON)
                .body(Map.of(
                        "before", Map.of("double.m", "twice = 2 * n;"), "after", Map.of("double.m", "twice = n + n;")))
                .post(draft);
        room.instructor()
                .page()
                .formParam("revision", 2)
                .post(draft + "/publish")
                .then()
                .statusCode(303);
        assertThat(publish()).isEqualTo(1);
        assertThat(err.toString()).contains("Test Instructor published version 2 from the editor");
        assertThat(newest().getInt("version")).isEqualTo(2);
        assertThat(publish("--replace")).isZero();
        assertThat(newest().getInt("version")).isEqualTo(3);
    }

    private static String methane(int criticalPressure) {
        return "{\"format\": 1, \"fluids\": [{\"name\": \"methane\", \"constants\": {\"Tc\": 190.6, \"Pc\": %d, \"omega\": 0.012}}]}"
                .formatted(criticalPressure);
    }

    @Test
    void fluidsAreSentWithTheirAssignmentAndAStrayFileIsRefused() throws IOException {
        Path stray = write("assignments/week-9.fluids.json", methane(92));
        assertThat(publish()).isEqualTo(1);
        assertThat(err.toString()).contains("week-9.fluids.json belongs to no assignment");
        Files.move(stray, stray.resolveSibling("week-1.fluids.json"));
        assertThat(publish()).as("%s", err).isZero();
        assertThat(out.toString()).contains("warning [fluid-conflict]", "Pc is 92 bar, not 45.99 bar");
        // At one reduced temperature and acentric factor, Psat goes with Pc: 10.448 × 92 / 45.99.
        assertThat(room.answerPsat(room.student("Test Student"), "20.90")
                        .extract()
                        .jsonPath()
                        .getDouble("score"))
                .isEqualTo(4);
    }

    @Test
    void fluidsThatWereRestoredInTheEditorAreReplacedOnlyOnRequest() throws IOException {
        write("assignments/quiz.fluids.json", methane(92));
        publish();
        Path fluids = write("assignments/quiz.fluids.json", methane(50));
        publish();
        String review = room.instructor()
                .page()
                .formParam("newest", 2)
                .post(room.quiz() + "/versions/1/restore")
                .header("Location");
        room.instructor().page().formParam("revision", 1).post(review).then().statusCode(303);
        assertThat(publish()).isEqualTo(1);
        Files.delete(fluids);
        assertThat(publish()).isEqualTo(1);
        assertThat(newest().getInt("version")).isEqualTo(3);
        assertThat(publish("--replace")).isZero();
        assertThat(out.toString()).contains("warning [fluid-changed]", "published as version 4");
    }

    @Test
    void refusalsExitOneAndWrongUsageExitsTwo() {
        Map<String, String> student =
                Map.of("THERMOGRADER_TOKEN", room.student("Test Student").token());
        assertThat(run(student, server())).isEqualTo(1);
        assertThat(err.toString()).contains("Only the course's instructors");
        assertThat(run(student, "localhost")).isEqualTo(2);
        assertThat(run(student, server().replace("//", "//me:secret@"))).isEqualTo(2);
        assertThat(publish("--password", "x")).isEqualTo(2);
    }
}
