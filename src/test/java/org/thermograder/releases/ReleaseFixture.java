package org.thermograder.releases;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.http.ContentType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thermograder.assignment.format.AssignmentFiles;
import org.thermograder.database.Json;
import org.thermograder.lti.LmsActivity;
import org.thermograder.testing.Await;
import org.thermograder.testing.Classroom;
import org.thermograder.testing.PackagedServer;
import org.thermograder.testing.SeededClass;
import org.thermograder.testing.User;
import org.thermograder.testing.Visit;

/**
 * Uses every feature that stores something, and writes this version's backup and replies for {@link ReleasesIT}. It
 * runs only when named; docs/development.md has the command.
 */
class ReleaseFixture {
    static final String REPORT = "Is the unit right?";

    private static final String COURSE = Replies.COURSE;
    private static final String QUIZ = COURSE + "/assignments/quiz";
    private static final String TOUR = COURSE + "/assignments/format-tour/problems/";
    private static final String TRIPLING = "twice = 3 * n;";
    private static final Path EXAMPLES = Path.of("src/test/resources/examples/assignments");

    /** These hold only what is under way, but for the signing key, which does not belong in a repository. */
    private static final Set<String> LEFT_EMPTY = Set.of(
            "arrival",
            "code_job",
            "lti_change",
            "lti_invitation",
            "lti_key",
            "lti_launch",
            "lti_login",
            "setup_link",
            "throttle");

    private PackagedServer server;
    private String instructor;
    private String student;

    @Test
    void write(@TempDir Path folder) throws Throwable {
        try (PackagedServer started = new PackagedServer(folder).withAdministrator()) {
            server = started;
            server.start();
            setUpCourse();
            study();
            correct();
            LmsActivity.play(
                    server,
                    "1",
                    () -> awaitNone("select 1 where not exists (select from lti_score where state = 'SENT')"));
            save();
        }
    }

    private void setUpCourse() throws Exception {
        instructor = server.token(PackagedServer.ADMINISTRATOR, User.PASSWORD);
        String joinCode = server.api(instructor)
                .body(Map.of("title", "Test course", "timeZone", "America/Mexico_City"))
                .post("/courses")
                .path("joinCode");
        server.api()
                .body(Map.of(
                        "email",
                        Replies.STUDENT,
                        "name",
                        "Test Student Ñ",
                        "password",
                        User.PASSWORD,
                        "joinCode",
                        joinCode))
                .post("/accounts")
                .then()
                .statusCode(201);
        student = server.token(Replies.STUDENT, User.PASSWORD);
        put(
                COURSE + "/fluids/testane",
                Map.of("constants", Map.of("M", 44.1, "Tc", 369.8, "Pc", 42.49, "omega", 0.152)));
        put(COURSE + "/explorer/rule", Map.of("enabled", true, "offDuring", List.of()));
        publishQuiz(Classroom.QUIZ_SCRIPTS.get("double.m"));
        put(QUIZ + "/policy", Map.of("due", "2099-01-01T00:00:00Z", "attempts", 5, "feedback", "verdict"));
        put(QUIZ + "/extensions/" + Replies.STUDENT, Map.of("due", "2099-02-01T00:00:00Z", "extraAttempts", 2));
        try (Stream<Path> files = Stream.concat(Files.list(EXAMPLES), Files.list(Path.of("assignments")))) {
            for (Path file : files.filter(path -> path.toString().endsWith(".yaml"))
                    .sorted()
                    .toList()) {
                AssignmentFiles text = AssignmentFiles.load(file);
                String id = text.yaml().replaceFirst("(?sm).*?^id: (\\S+).*", "$1");
                put(COURSE + "/assignments/" + id, Map.of("yaml", text.yaml(), "references", text.references()));
            }
        }
    }

    private void study() {
        submit(QUIZ + "/problems/psat", Map.of("answers", Map.of("Psat", "1044.8")));
        submit(QUIZ + "/problems/psat", Map.of("script", "Psat = 1044.8 / 100;"));
        JsonNode problem =
                Json.read(server.api(student).get(QUIZ + "/problems/double").asString(), JsonNode.class);
        submit(QUIZ + "/problems/double", Map.of("answers", Map.of("twice", "3 * " + problem.at("/given/n"))));
        submit(TOUR + "saturation", Map.of("answers", Map.of("Psat", "1 MPa", "phase", "liquid")));
        submit(TOUR + "envelope", Map.of("answers", Map.of("envelope", envelopeRow())));
        submit(
                COURSE + "/assignments/code-tour/problems/psat-function",
                Map.of(
                        "code",
                        "function Psat = pr_psat(T, Tc, Pc, omega)\nPsat = Pc * 10^(7/3 * (1 + omega) * (1 - Tc/T));\nend"));
        Visit browser = signIn(Replies.STUDENT);
        browser.post(TOUR + "saturation/draft", Map.of("answer:Psat", "12")).shows(200, "12");
        browser.post(TOUR + "saturation/flags", Map.of("message", REPORT)).shows(200, "will see your report");
    }

    private String envelopeRow() {
        JsonNode task = Json.read(server.api(student).get(TOUR + "envelope").asString(), JsonNode.class)
                .at("/tasks/0");
        return task.at("/rows/name").asText() + "," + task.at("/columns/0/name").asText() + "\n"
                + task.at("/rows/values/0") + ",1";
    }

    /** A new version with its regrade, an override, and a version from the editor. */
    private void correct() throws Exception {
        publishQuiz(TRIPLING);
        server.api(instructor).body(Map.of()).post(QUIZ + "/regrades").then().statusCode(200);
        Visit browser = signIn(PackagedServer.ADMINISTRATOR);
        String account = query("select id from account where email = '" + Replies.STUDENT + "'")
                .get(0);
        browser.post(
                        COURSE + "/students/" + account + "/assignments/format-tour/problems/saturation/override",
                        Map.of("score", "1.5", "reason", "Shown on paper"))
                .shows(200, "Shown on paper");
        String draft = browser.post(QUIZ + "/edit", Map.of()).path();
        server.request()
                .header("Origin", server.url())
                .cookies(browser.cookies())
                .contentType(ContentType.JSON)
                .body(Map.of("before", Map.of("double.m", TRIPLING), "after", Map.of("double.m", "twice = n * 3;")))
                .post(draft)
                .then()
                .statusCode(200);
        browser.post(draft + "/publish", Map.of("revision", "2"));
        browser.post(QUIZ + "/edit", Map.of());
    }

    private void save() throws Exception {
        awaitNone("select 1 from code_job");
        awaitNone("select 1 from lti_change where due_at < now()");
        awaitNone("select 1 from lti_score where due_at is not null");
        // The test platform is gone, so a server on this backup must have no reason to call it.
        query("update lti_context set look_until = '2000-01-01' returning 1");
        String replies = Replies.of(server).entrySet().stream()
                .map(reply -> Json.write(reply.getKey()) + ": " + reply.getValue())
                .collect(Collectors.joining(",\n", "{\n", "\n}\n"));
        for (String table : query("select tablename from pg_tables where schemaname = 'public'")) {
            if (LEFT_EMPTY.contains(table)) {
                query("delete from " + table + " returning 1");
            } else {
                assertThat(query("select 1 from " + table))
                        .as("rows of " + table)
                        .isNotEmpty();
            }
        }
        String name = "src/test/resources/releases/"
                + server.run(0, "--version").strip().replace("ThermoGrader ", "");
        server.run(0, "backup", Path.of(name + ".zip").toAbsolutePath().toString());
        Files.writeString(Path.of(name + ".json"), replies);
    }

    private void awaitNone(String sql) {
        Await.until(() -> query(sql).isEmpty());
    }

    private void publishQuiz(String doubling) {
        Map<String, String> scripts = Map.of("psat.m", Classroom.QUIZ_SCRIPTS.get("psat.m"), "double.m", doubling);
        put(QUIZ, Map.of("yaml", Classroom.QUIZ, "references", scripts));
    }

    private void put(String path, Map<String, ?> body) {
        var reply = server.api(instructor).body(body).put(path);
        assertThat(reply.statusCode()).as(reply.asString()).isIn(200, 201);
    }

    private void submit(String problem, Map<String, ?> body) {
        var reply = server.api(student).body(body).post(problem + "/attempts");
        assertThat(reply.statusCode()).as(reply.asString()).isIn(201, 202);
    }

    private Visit signIn(String email) {
        return new Visit(server.url()).post("/sign-in", Map.of("email", email, "password", User.PASSWORD));
    }

    private List<String> query(String sql) throws Exception {
        return SeededClass.query(server.database(), sql);
    }
}
