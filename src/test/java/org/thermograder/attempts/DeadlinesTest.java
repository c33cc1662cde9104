package org.thermograder.attempts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.notNullValue;
import static org.hamcrest.Matchers.nullValue;
import static org.thermograder.testing.Classroom.inHours;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.thermograder.testing.Await;
import org.thermograder.testing.Classroom;
import org.thermograder.testing.TestClock;
import org.thermograder.testing.User;

@QuarkusTest
class DeadlinesTest {
    private static final int MORE_THAN_THE_THREADS = 50;

    @Inject
    TestClock clock;

    @Inject
    ExecutorService workers;

    private Classroom room;
    private User student;

    @BeforeEach
    void publish() {
        room = new Classroom()
                .withQuiz(Map.of("due", inHours(2), "lateUntil", inHours(4), "latePenalty", 50, "release", inHours(6)));
        student = room.student("Test Student");
    }

    @AfterEach
    void putTheClockBack() {
        clock.setAhead(Duration.ZERO);
    }

    @Test
    void anAssignmentTurnsLateThenClosesAndThenShowsItsAnswers() {
        clock.setAhead(Duration.ofHours(3));
        room.answerPsat(student, "10.448").body("late", equalTo(true), "score", equalTo(2f));

        clock.setAhead(Duration.ofHours(5));
        room.answerPsat(student, "10.4481").statusCode(409);
        student.api().get(room.quiz()).then().body("state", equalTo("closed"));
        student.api().get(room.quiz() + "/problems/psat").then().body("answers", nullValue());

        clock.setAhead(Duration.ofHours(7));
        student.api().get(room.quiz() + "/problems/psat").then().body("answers", notNullValue());
    }

    @Test
    void aWaitForAThreadMakesNoOneLate() {
        CompletableFuture<Void> free = new CompletableFuture<>();
        CompletableFuture<ValidatableResponse> reply;
        try {
            IntStream.range(0, MORE_THAN_THE_THREADS).forEach(i -> workers.execute(free::join));
            int before = clock.readingsOnArrival();
            reply = CompletableFuture.supplyAsync(
                    () -> room.answerPsat(student, "10.448"), task -> new Thread(task).start());
            Await.until(() -> clock.readingsOnArrival() > before);
            clock.setAhead(Duration.ofHours(5));
            assertThat(reply).isNotDone();
        } finally {
            free.complete(null);
        }

        reply.join().statusCode(201).body("late", equalTo(false), "score", equalTo(4f));
    }
}
