package org.thermograder.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.thermograder.assignment.Examples;
import org.thermograder.assignment.Problem;
import org.thermograder.assignment.format.AssignmentFiles;
import org.thermograder.database.Folders;
import org.thermograder.testing.HttpLine;
import org.thermograder.testing.PackagedServer;
import org.thermograder.testing.SeededClass;

/** From the submission of a fugacity test of five cases to its result: on an idle server, and with 16 students at once. */
public final class CodeBenchmark {
    private static final int STUDENTS = 16;
    private static final int IDLE_SUBMISSIONS = 20;
    private static final Duration BUSY = Duration.ofSeconds(30);
    private static final ObjectMapper JSON = new ObjectMapper();

    private final SeededClass room;
    private final String attempts;
    private final String program;
    private final AtomicInteger sent = new AtomicInteger();

    private CodeBenchmark(PackagedServer server) throws Exception {
        room = new SeededClass(server, server.database(), STUDENTS);
        AssignmentFiles files = AssignmentFiles.load(Path.of("assignments/20-programming.yaml"));
        String assignment = room.course() + "/assignments/programming";
        server.api(room.administratorToken())
                .body(Map.of("yaml", files.yaml(), "references", files.references()))
                .put(assignment)
                .then()
                .statusCode(201);
        attempts = assignment + "/problems/fugacity-test/attempts";
        Problem problem = Examples.read(files).problem("fugacity-test").orElseThrow();
        program = problem.solve(problem.draw(0)).solution().split("```(matlab)?", -1)[1];
    }

    public static void main(String[] arguments) throws Exception {
        Path folder = Files.createTempDirectory("thermograder-code");
        try (PackagedServer server = new PackagedServer(folder).atFullSpeed().withAdministrator()) {
            server.start();
            CodeBenchmark benchmark = new CodeBenchmark(server);
            benchmark.idle(server.port());
            benchmark.busy(server.port());
        } finally {
            Folders.delete(folder);
        }
    }

    private void idle(int port) throws Exception {
        Timings timings = new Timings();
        try (HttpLine line = new HttpLine(port)) {
            for (int i = 0; i < IDLE_SUBMISSIONS; i++) {
                int student = i % STUDENTS;
                Thread.sleep(600);
                timings.time(200, () -> submitAndWait(line, student, 10));
            }
        }
        System.out.println("Idle, from submission to result: " + timings);
    }

    private void busy(int port) throws Exception {
        Timings timings = new Timings();
        long start = System.nanoTime();
        List<Callable<Void>> students = IntStream.range(0, STUDENTS)
                .<Callable<Void>>mapToObj(student -> () -> {
                    try (HttpLine line = new HttpLine(port)) {
                        while (System.nanoTime() - start < BUSY.toNanos()) {
                            timings.time(200, () -> submitAndWait(line, student, 250));
                        }
                    }
                    return null;
                })
                .toList();
        ExecutorService threads = Executors.newCachedThreadPool();
        try {
            for (Future<Void> student : threads.invokeAll(students)) {
                student.get();
            }
        } finally {
            threads.shutdownNow();
        }
        System.out.printf(
                Locale.ROOT,
                "Busy: %.0f graded a minute; %s%n",
                timings.count() * 60e9 / (System.nanoTime() - start),
                timings);
    }

    /** Each submission differs from the last, so none is taken for a repeat, and each must earn full marks. */
    private HttpLine.Reply submitAndWait(HttpLine line, int student, int pollMillis) throws Exception {
        String body = JSON.writeValueAsString(Map.of("code", program + "% " + sent.incrementAndGet()));
        HttpLine.Reply reply = line.postJson(attempts, room.token(student), body, "");
        JsonNode attempt = JSON.readTree(reply.body());
        while (attempt.path("status").asText().equals("queued")) {
            Thread.sleep(pollMillis);
            reply = line.send(
                    "GET /api/v1" + attempts + "/" + attempt.path("id"),
                    "Authorization: Bearer " + room.token(student) + "\r\n",
                    "");
            attempt = JSON.readTree(reply.body());
        }
        assertThat(attempt.path("score").asDouble()).as(reply.body()).isEqualTo(5);
        return reply;
    }
}
