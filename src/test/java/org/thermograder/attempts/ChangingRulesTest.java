package org.thermograder.attempts;

import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.thermograder.courses.Member;
import org.thermograder.courses.rules.Assignments;
import org.thermograder.courses.rules.Policy;
import org.thermograder.courses.rules.Rules;
import org.thermograder.testing.Await;
import org.thermograder.testing.Classroom;
import org.thermograder.testing.User;

/** Submissions that come while a change of rules, which makes them late by 30%, has yet to commit. */
@QuarkusTest
class ChangingRulesTest {
    private static final int MORE_THAN_THE_CONNECTIONS = 12;

    private Classroom room;
    private User student;

    @BeforeEach
    void publish() {
        room = new Classroom().withQuiz(null);
        student = room.student("Test Student");
    }

    @Test
    void aFirstSubmissionIsScoredByTheNewRules() {
        submitDuringTheChange(List.of("10.448"), () -> {});

        assertThat(student.api().get(room.quiz()).<Float>path("score")).isEqualTo(2.8f);
    }

    @Test
    void submissionsThatWaitLeaveTheDatabaseToOthers() {
        student.api().get(room.quiz() + "/problems/psat").then().statusCode(200);
        Classroom otherRoom = new Classroom().withQuiz(null);
        User other = otherRoom.student("Other Student");
        List<String> rightAnswers = IntStream.range(0, MORE_THAN_THE_CONNECTIONS)
                .mapToObj(i -> "10.4480" + (10 + i))
                .toList();

        submitDuringTheChange(rightAnswers, () -> {
            otherRoom.answerPsat(other, "10.448").statusCode(201);
            student.api().get(room.quiz() + "/problems/psat").then().statusCode(200);
        });

        assertThat(student.api().get(room.quiz()).<Float>path("score")).isEqualTo(2.8f);
    }

    private void submitDuringTheChange(List<String> answers, Runnable meanwhile) {
        List<CompletableFuture<ValidatableResponse>> replies = QuarkusTransaction.requiringNew()
                .call(() -> {
                    makeLate();
                    List<CompletableFuture<ValidatableResponse>> sent = answers.stream()
                            .map(answer -> CompletableFuture.supplyAsync(
                                    () -> room.answerPsat(student, answer), task -> new Thread(task).start()))
                            .toList();
                    Await.until(() -> User.bean(MeterRegistry.class)
                                    .get("thermograder.requests.awaiting.rescoring")
                                    .gauge()
                                    .value()
                            == answers.size());
                    meanwhile.run();
                    return sent;
                });
        replies.forEach(reply -> reply.join().statusCode(201));
    }

    private void makeLate() {
        Instant due = Instant.now().minus(Duration.ofHours(1));
        Instant lateUntil = due.plus(Duration.ofHours(2));
        User.bean(Rules.class)
                .change(
                        new Member(room.course(), room.instructor().person(), Member.Role.INSTRUCTOR),
                        User.bean(Assignments.class).get(room.course(), "quiz"),
                        new Policy(
                                null,
                                due,
                                lateUntil,
                                30,
                                null,
                                Policy.Scoring.BEST,
                                Policy.Feedback.FULL,
                                1,
                                null,
                                false,
                                3));
    }
}
