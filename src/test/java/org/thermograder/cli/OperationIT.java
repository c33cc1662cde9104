package org.thermograder.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.notNullValue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.thermograder.database.EmbeddedPostgres;
import org.thermograder.testing.AtOnce;
import org.thermograder.testing.Await;
import org.thermograder.testing.PackagedServer;
import org.thermograder.testing.SeededClass;
import org.thermograder.testing.User;

/** What an operator relies on, on one packaged server with a small capacity. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class OperationIT {
    private Path folder;
    private PackagedServer server;
    private SeededClass room;

    @BeforeAll
    void start(@TempDir Path temporary) throws Exception {
        folder = temporary;
        server = new PackagedServer(folder.resolve("server"))
                .withAdministrator()
                .set("MAX_REQUESTS", "12")
                .set("METRICS_TOKEN", "for-metrics")
                .set("TRUSTED_PROXIES", "127.0.0.1")
                .set("SUBMITS_PER_MINUTE", "0");
        server.start();
        room = new SeededClass(server, server.database(), 4);
    }

    @AfterAll
    void stop() throws IOException {
        server.close();
    }

    @Test
    void aBackupMadeUnderLoadIsConsistentAndMovesToAnExternalDatabase() throws Exception {
        Path busy = folder.resolve("busy.zip");
        try (SubmittingClass students = new SubmittingClass(room, List.of(server.port()))) {
            students.awaitMore(20);
            assertThat(server.run(0, "backup", busy.toString())).contains("Wrote");
            students.assertNothingLostOrDoubled();
        }
        assertThat(server.run(1, "backup", busy.toString())).contains("never overwrites");

        try (EmbeddedPostgres external = EmbeddedPostgres.start(folder.resolve("external"));
                PackagedServer other = new PackagedServer(folder.resolve("other"))
                        .using(external.address())
                        .set("SUBMITS_PER_MINUTE", "0")) {
            assertThat(other.run(0, "restore", busy.toString())).matches("Restored \\d+ rows from .*\n");

            assertThat(SeededClass.query(external.address(), """
                    select count(*) >= 20 and count(*) = (select sum(attempts) from work) and count(*) = (select count(*) from grade)
                    from attempt""")).containsExactly("t");
            other.start();
            other.api(room.token(0))
                    .body(Map.of("answers", Map.of("Psat", "0.5")))
                    .post(room.problem() + "/attempts")
                    .then()
                    .statusCode(201);
            other.stop();

            SeededClass.query(
                    external.address(),
                    "update flyway_schema_history set version = '9999' where version = '1' returning version");
            assertThat(other.run(1, "serve")).contains("schema version 9999").doesNotContain("\tat ");
        }
    }

    @Test
    void pastCapacityARequestIsTurnedAwayWithRetryAfter() throws Exception {
        List<Socket> slow = new ArrayList<>();
        try {
            for (int i = 0; i < 12; i++) {
                slow.add(new Socket(InetAddress.getLoopbackAddress(), server.port()));
                slow.get(i)
                        .getOutputStream()
                        .write(
                                "POST /api/v1/tokens HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nContent-Length: 9\r\n\r\n{"
                                        .getBytes(UTF_8));
            }
            awaitActive("12.0");

            server.api(room.token(0))
                    .get("/courses")
                    .then()
                    .statusCode(503)
                    .header("Retry-After", "2")
                    .body("code", equalTo("busy"));
            server.request().get("/q/health/ready").then().statusCode(200);
        } finally {
            for (Socket socket : slow) {
                socket.close();
            }
        }
        awaitActive("0.0");
        server.api(room.token(0)).get("/courses").then().statusCode(200);
    }

    @Test
    void aBodyPastItsLimitIsRefusedBeforeItIsSent() throws Exception {
        for (String start : List.of(
                "POST /api/v1/tokens HTTP/1.1\r\nContent-Length: 2097153",
                "PUT /api/v1/courses/1/roster HTTP/1.1\r\nContent-Length: 9999999999")) {
            try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port())) {
                socket.setSoTimeout(30_000);
                socket.getOutputStream()
                        .write((start + "\r\nHost: localhost\r\nContent-Type: application/json\r\n\r\n")
                                .getBytes(UTF_8));

                assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
                        .isEqualTo("HTTP/1.1 413");
            }
        }
    }

    @Test
    void manyLargeBodiesAtOnceDoNotExhaustTheHeap() throws Exception {
        String body = IntStream.range(0, 150_000)
                .mapToObj(i -> "\"" + i + "\":\"1\"")
                .collect(Collectors.joining(",", "{\"answers\":{", "}}"));

        List<Integer> statuses = AtOnce.run(
                16,
                i -> server.api(room.token(0))
                        .body(body)
                        .post(room.problem() + "/attempts")
                        .statusCode());

        assertThat(statuses).contains(400).isSubsetOf(400, 503);
        byte[] table = "1,2\n".repeat(1_200_000).getBytes(UTF_8);
        String session = server.request()
                .header("Origin", server.url())
                .formParams("email", room.email(0), "password", User.PASSWORD)
                .post("/sign-in")
                .cookie("thermograder-session");
        assertThat(AtOnce.run(
                        8,
                        i -> server.request()
                                .header("Origin", server.url())
                                .cookie("thermograder-session", session)
                                .multiPart("task", "envelope")
                                .multiPart("file", "large.csv", table)
                                .post(room.assignment() + "/problems/envelope/table")
                                .statusCode()))
                .contains(422)
                .isSubsetOf(422, 503);
        server.api(room.token(0)).get(room.problem()).then().statusCode(200);
    }

    @Test
    void metricsNeedTheirToken() {
        server.request().get("/q/metrics").then().statusCode(404).header("X-Request-Id", notNullValue());
        server.request().urlEncodingEnabled(false).get("/q/./%6detrics").then().statusCode(404);
        server.request()
                .header("Authorization", "Bearer " + room.administratorToken())
                .get("/q/metrics")
                .then()
                .statusCode(404);

        assertThat(metrics())
                .contains("thermograder_requests_seconds_bucket", "jvm_memory_used_bytes", "agroal_active_count");
    }

    @Test
    void behindATlsProxyTheCookieIsSecureAndFormsAreAccepted() {
        server.request()
                .headers(
                        "X-Forwarded-Proto",
                        "https",
                        "X-Forwarded-Host",
                        "grader.example.edu",
                        "Origin",
                        "https://grader.example.edu")
                .formParams("email", room.email(1), "password", User.PASSWORD)
                .post("/sign-in")
                .then()
                .statusCode(303)
                .header("Set-Cookie", containsString("Secure"));
    }

    private String metrics() {
        return server.request()
                .header("Authorization", "Bearer for-metrics")
                .get("/q/metrics")
                .asString();
    }

    private void awaitActive(String count) {
        Await.until(Duration.ofSeconds(30), () -> metrics().contains("thermograder_requests_active " + count));
    }
}
