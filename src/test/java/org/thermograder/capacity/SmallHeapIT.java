package org.thermograder.capacity;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.thermograder.testing.LargeAssignments.joined;

import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thermograder.assignment.format.AssignmentFiles;
import org.thermograder.database.Json;
import org.thermograder.sheets.Sheets;
import org.thermograder.testing.AtOnce;
import org.thermograder.testing.CraftedWorkbook;
import org.thermograder.testing.LargeAssignments;
import org.thermograder.testing.PackagedServer;
import org.thermograder.testing.SeededClass;
import org.thermograder.testing.User;

/** The packaged program with a heap of 256 MB, which ends if it runs out. */
class SmallHeapIT {
    private static final int STUDENTS = 3_000;
    private static final Pattern HIDDEN =
            Pattern.compile("<input type=\"hidden\" name=\"([^\"]+)\" value=\"([^\"]*)\"");

    private static PackagedServer server;
    private static SeededClass seeded;
    private static String staff;
    private static String student;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        server = new PackagedServer(folder).withAdministrator();
        server.start();
        seeded = new SeededClass(server, server.database(), STUDENTS);
        staff = signIn(PackagedServer.ADMINISTRATOR);
        student = signIn(seeded.email(0));
    }

    @AfterEach
    void theServerIsStillUp() throws IOException {
        assertThat(server.output()).doesNotContain("OutOfMemoryError");
        server.request().get("/q/health/ready").then().statusCode(200);
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
    }

    @Test
    void smallFilesThatWouldBeHugeToReadAreRefused() throws Exception {
        List<byte[]> files = List.of(
                CraftedWorkbook.withStrings("<si><t>€" + "a".repeat(29_000_000) + "</t></si>"),
                CraftedWorkbook.withStrings("<si><t>a</t></si>".repeat(1_700_000)),
                CraftedWorkbook.withCells("<a>".repeat(9_000_000)),
                ("€," + "1,".repeat(2_400_000)).getBytes(UTF_8),
                "1\t2\n".repeat(1_200_000).getBytes(UTF_8));

        for (byte[] file : files) {
            List<Response> replies = AtOnce.run(
                    2,
                    i -> page(student)
                            .multiPart("task", "envelope")
                            .multiPart("file", "table.xlsx", file)
                            .post(seeded.assignment() + "/problems/envelope/table"));
            replies.forEach(reply -> reply.then().statusCode(422));
        }
    }

    @Test
    void aCrowdOfGreedyAnswerSheetsIsRefusedAndOneOfLargeSheetsIsGraded() throws Exception {
        assertThat(sendSheets(joined(20, n -> "z" + n + " = zeros(1,100000);\n")))
                .containsOnly(422);
        assertThat(sendSheets(
                        "y = 1" + "+1".repeat(45_000) + ";\n" + joined(3, n -> "z" + n + " = zeros(1,100000);\n")))
                .containsOnly(201);
    }

    private static List<Integer> sendSheets(String working) throws Exception {
        return AtOnce.run(
                40,
                i -> server.api(seeded.token(i))
                        .body(Map.of("script", working + "Psat = 1;"))
                        .post(seeded.problem() + "/attempts")
                        .statusCode());
    }

    @Test
    void aClassCanAnswerAProblemWhoseVariantsAreLarge() throws Exception {
        answerInTurns(stored("four-vectors", LargeAssignments.vectors(4)), 4);
        answerInTurns(stored("largest-run", LargeAssignments.vectors(22)), 1);
    }

    private static void answerInTurns(String problem, int rounds) throws Exception {
        for (int round = 0; round < rounds; round++) {
            int first = 36 * round;
            AtOnce.run(36, i -> {
                String token = seeded.token(first + i);
                double given = server.api(token).get(problem).jsonPath().getDouble("given.a");
                return server.api(token)
                        .body(Map.of("answers", Map.of("x", String.valueOf(2 * given))))
                        .post(problem + "/attempts")
                        .then()
                        .statusCode(201)
                        .body("score", equalTo(1f));
            });
        }
    }

    @Test
    void manyLargeVersionsDoNotAddUp() throws Exception {
        AssignmentFiles files = LargeAssignments.vectors(0);
        String script = "x = 2 * a; y = 1" + "+1".repeat(49_000) + ";";
        for (int n = 0; n < 50; n++) {
            String problem =
                    stored("long-" + n, new AssignmentFiles("a.yaml", files.yaml(), Map.of("large.m", script)));
            server.api(seeded.token(0)).get(problem).then().statusCode(200);
        }
        seeded.execute("delete from assignment where slug like 'long-%'");
    }

    @Test
    void aProblemAtTheLimitWorksFromItsPage() throws Exception {
        publish("at-limit", LargeAssignments.tables(1)).then().statusCode(201);
        String problem = seeded.course() + "/assignments/at-limit/problems/p1";
        Map<String, String> cells = new LinkedHashMap<>();
        for (int row = 0; row < 200; row++) {
            for (int column = 0; column < 20; column++) {
                cells.put("cell:t1:" + row + ":" + column, String.valueOf(column + 1 + (row + 1) / 7.0));
            }
        }

        post(problem, "/draft", cells).then().statusCode(200);
        assertThat(page(student).get(problem).asString()).contains(cells.get("cell:t1:199:19"));
        post(problem, "", cells).then().statusCode(303);

        server.api(seeded.token(0)).get(problem + "/attempts").then().body("items[0].score", equalTo(1f));
        assertThat(AtOnce.run(36, i -> page(student).get(problem).statusCode())).containsOnly(200);
    }

    /** As the page would, with its hidden fields. */
    private static Response post(String problem, String suffix, Map<String, String> inputs) {
        Map<String, String> form = new LinkedHashMap<>(inputs);
        HIDDEN.matcher(page(student).get(problem).asString())
                .results()
                .forEach(field -> form.putIfAbsent(field.group(1), field.group(2)));
        return page(student)
                .contentType("application/x-www-form-urlencoded")
                .body(form.entrySet().stream()
                        .map(field -> field.getKey() + "=" + field.getValue())
                        .collect(Collectors.joining("&")))
                .post(problem + suffix);
    }

    @Test
    void fiftyFullTablesAreNotPublishedButAnOldVersionOfThemIsGraded() throws Exception {
        publish("fifty", LargeAssignments.tables(50)).then().statusCode(422).body(containsString("The limit is 4000"));

        String problem = stored("fifty", LargeAssignments.tables(50));
        for (Response reply : AtOnce.run(8, i -> page(student).get(problem))) {
            reply.then().statusCode(409).body(containsString("ask your instructor to split it"));
        }
        String table = joined(200, r -> r + joined(20, j -> "\t" + (j + r / 7.0)) + "\n");
        server.api(seeded.token(0)).get(problem).then().statusCode(200);
        server.api(seeded.token(0))
                .body(Map.of("answers", Map.of("t50", table)))
                .post(problem + "/attempts")
                .then()
                .statusCode(201)
                .body("score", equalTo(1f));
    }

    @Test
    void reportsCopeWithAClassThatHasSolvedNothing() throws Exception {
        publish("unsolved", LargeAssignments.numbers(5, 50)).then().statusCode(201);
        seeded.startEverything("unsolved", 5, 50);
        String assignment = seeded.course() + "/assignments/unsolved";

        assertThat(page(staff).get(seeded.course()).asString())
                .contains("3000 students tried a task three times or more", "made by 3000 students");
        assertThat(page(staff).get(assignment + "/statistics").asString())
                .contains("(0 of 3000)", "Showing 1 to 200 of 15000", "Show the tasks of p5");
        assertThat(page(staff)
                        .get(assignment + "/statistics?from=p5&stuck=14900")
                        .asString())
                .contains("Showing 14901 to 15000 of 15000", "Show the tasks of p4");
        assertThat(page(staff).get(assignment + "/matches").asString()).contains("No such answer was found");
        byte[] workbook = page(staff)
                .get(seeded.course() + "/gradebook/export?format=xlsx&assignment=unsolved")
                .asByteArray();
        assertThat(Sheets.read(workbook).get(0).rows().stream().skip(1).map(row -> row.cell(8)))
                .hasSize(STUDENTS)
                .containsOnly("2.5");
    }

    @Test
    void aWideGradebookIsShownAndExportedToSeveralAtOnce() throws Exception {
        publish("wide", LargeAssignments.numbers(100, 1)).then().statusCode(201);
        seeded.execute("""
                set session_replication_role = replica; -- no triggers, which would take most of the time
                insert into work (assignment_id, account_id, problem, seed, givens, version_id, earned)
                select a.id, s.id, 'p' || n, 0, '{"values": {}}', a.version_id, 0.5 from assignment a, account s, generate_series(1, 100) n
                where a.slug = 'wide' and s.role = 'STUDENT';
                analyze work""");
        List<String> paths =
                List.of("?assignment=wide", "/export?assignment=wide", "/export?assignment=wide&format=xlsx");

        List<Response> replies = AtOnce.run(6, i -> page(staff).get(seeded.course() + "/gradebook" + paths.get(i % 3)));

        assertThat(replies).extracting(Response::statusCode).containsOnly(200);
        for (Response file : replies.subList(1, 3)) {
            assertThat(Sheets.read(file.asByteArray()).get(0).rows().stream()
                            .skip(1)
                            .map(row -> row.cell(103)))
                    .hasSize(STUDENTS)
                    .containsOnly("50");
        }
    }

    @Test
    void theLauncherSizesTheHeapToTheMachine(@TempDir Path folder) throws Exception {
        PackagedServer unstarted = new PackagedServer(folder).set("DB_URL", "unused");
        Map<String, Long> megabytes = Map.of("512m", 256L, "2g", 1024L, "64g", 2048L);

        for (var machine : megabytes.entrySet()) {
            unstarted.set("JAVA_OPTIONS", "-XX:MaxRAM=" + machine.getKey() + " -XX:+PrintFlagsFinal -version");
            assertThat(unstarted.run(0, "serve"))
                    .containsPattern(" MaxHeapSize += " + (machine.getValue() << 20) + " ");
        }
    }

    private static Response publish(String slug, AssignmentFiles files) {
        return server.api(seeded.administratorToken())
                .body(Map.of("yaml", files.yaml(), "references", files.references()))
                .put(seeded.course() + "/assignments/" + slug);
    }

    /** Stores a version without the check, as an earlier release would have, and returns its problem's path. */
    private static String stored(String slug, AssignmentFiles files) throws SQLException {
        try (Connection connection = seeded.database().connect();
                PreparedStatement insert = connection.prepareStatement("""
                        with a as (
                            insert into assignment (course_id, slug, policy)
                            select course_id, ?, policy from assignment where slug = 'format-tour' returning id
                        )
                        insert into assignment_version (assignment_id, number, title, max_score, yaml, scripts, published_at)
                        select id, 1, 'Large', 50, ?, ?::json, now() from a;
                        update assignment a set version_id = v.id from assignment_version v
                        where v.assignment_id = a.id and a.version_id is null""")) {
            connection.setAutoCommit(false);
            insert.setString(1, slug);
            insert.setString(2, files.yaml());
            insert.setString(3, Json.write(files.references()));
            insert.execute();
            connection.commit();
        }
        return seeded.course() + "/assignments/" + slug + "/problems/p1";
    }

    private static String signIn(String email) {
        return server.request()
                .header("Origin", server.url())
                .formParams("email", email, "password", User.PASSWORD)
                .post("/sign-in")
                .cookie("thermograder-session");
    }

    private static RequestSpecification page(String session) {
        return server.request().header("Origin", server.url()).cookie("thermograder-session", session);
    }
}
