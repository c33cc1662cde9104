package org.thermograder.attempts.submit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.nullValue;

import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.thermograder.testing.AtOnce;
import org.thermograder.testing.Classroom;
import org.thermograder.testing.User;

@QuarkusTest
class SubmissionsTest {
    private Classroom room;
    private User student;
    private String psat;

    @BeforeEach
    void enrol() {
        room = new Classroom().withQuiz(Map.of("attempts", 3));
        student = room.student("Test Student");
        psat = room.quiz() + "/problems/psat";
    }

    @Test
    void theBestAttemptIsTheScore() {
        room.answerPsat(student, "12")
                .statusCode(201)
                .body("number", equalTo(1), "status", equalTo("graded"), "score", equalTo(0f), "maxScore", equalTo(4f))
                .body("tasks[0].verdict", equalTo("incorrect"), "tasks[0].feedback", containsString("high"));
        room.answerPsat(student, "1044.8 kPa")
                .statusCode(201)
                .body(
                        "score",
                        equalTo(4f),
                        "tasks[0].verdict",
                        equalTo("correct"),
                        "tasks[0].readAs",
                        containsString("10.448 bar"));
        room.answerPsat(student, "9").statusCode(201);

        student.api().get(psat).then().body("score", equalTo(4f), "attemptsLeft", equalTo(0));
        student.api()
                .get(psat + "/attempts")
                .then()
                .body("items.answers.Psat", equalTo(List.of("12", "1044.8 kPa", "9")), "next", nullValue());
        room.answerPsat(student, "10.448").statusCode(409).body("code", equalTo("no-attempts-left"));
    }

    @Test
    void unreadableBlankAndRepeatedAnswersCostNothing() {
        room.answerPsat(student, "10 K")
                .statusCode(422)
                .contentType("application/problem+json")
                .body("errors.Psat", containsString("pressure"));
        room.answerPsat(student, "\u00a0").statusCode(422);
        room.answerPsat(student, "1\u00002").statusCode(422);
        Classroom.submit(student, psat, Map.of("Pset", "1")).statusCode(422);
        int id = room.answerPsat(student, "12").statusCode(201).extract().path("id");
        room.answerPsat(student, " 12 ").statusCode(200).body("id", equalTo(id));

        student.api().get(psat).then().body("attemptsLeft", equalTo(2));
    }

    @Test
    void anAnswerSheetIsGradedAndKept() {
        String sheet = "kPa = 1044.8;\nPsat = kPa / 100 % bar";

        student.api()
                .body(Map.of("script", sheet))
                .post(psat + "/attempts")
                .then()
                .statusCode(201)
                .body("score", equalTo(4f), "script", equalTo(sheet));
        student.api()
                .body(Map.of("script", "Psat = psat(cubic('methane', 'PR'), 150)"))
                .post(psat + "/attempts")
                .then()
                .statusCode(422);
    }

    @Test
    void racingSubmissionsNeverBeatTheLimit() throws Exception {
        List<Integer> statuses = AtOnce.run(
                32,
                i -> room.answerPsat(student, String.valueOf(20 + i)).extract().statusCode());

        assertThat(statuses)
                .containsOnly(201, 409)
                .filteredOn(status -> status == 201)
                .hasSize(3);
        student.api().get(psat + "/attempts").then().body("items.number", equalTo(List.of(1, 2, 3)));
    }

    @Test
    void oneIdempotencyKeyMakesOneAttempt() throws Exception {
        List<Integer> statuses = AtOnce.run(
                32,
                i -> student.api()
                        .header("Idempotency-Key", "once")
                        .body(Map.of("answers", Map.of("Psat", String.valueOf(20 + i))))
                        .post(psat + "/attempts")
                        .statusCode());

        assertThat(statuses).containsOnly(200, 201).containsOnlyOnce(201);
        student.api().get(psat + "/attempts").then().body("items", hasSize(1));
    }

    @Test
    void theSixtyFirstSubmissionInAMinuteMustWait() {
        room.changeQuizPolicy(Map.of());
        for (int i = 0; i < 30; i++) {
            room.answerPsat(student, "2" + i).statusCode(201);
            Classroom.submit(student, room.quiz() + "/problems/double", Map.of("twice", "2" + i))
                    .statusCode(201);
        }

        assertThat(room.answerPsat(student, "10.448").statusCode(429).extract().header("Retry-After"))
                .matches("\\d+");
        room.answerPsat(room.student("Other Student"), "10.448").statusCode(201);
    }

    @Test
    void givensStayWhenANewVersionWouldDrawOthers() {
        String problem = room.quiz() + "/problems/double";
        float given = student.api().get(problem).path("given.n");

        room.put(
                        "quiz",
                        Classroom.QUIZ.replace("from: 101.1, to: 900.1", "from: 1, to: 9"),
                        Classroom.QUIZ_SCRIPTS,
                        null)
                .statusCode(200)
                .body("version", equalTo(2));

        student.api().get(problem).then().body("given.n", equalTo(given), "attemptsLeft", equalTo(3));
        Classroom.submit(student, problem, Map.of("twice", "2*" + given)).body("score", equalTo(6f));
    }

    @Test
    void malformedBodiesAreRefusedByName() {
        student.api()
                .body("{\"answer\": {}}")
                .post(psat + "/attempts")
                .then()
                .statusCode(400)
                .body("detail", containsString("\"answer\""));
        student.api()
                .body("{\"answers\": [1]}")
                .post(psat + "/attempts")
                .then()
                .statusCode(400)
                .body("detail", containsString("answers"));
        student.api().body("{").post(psat + "/attempts").then().statusCode(400).contentType("application/problem+json");
        student.api().post(psat + "/attempts").then().statusCode(400);
        student.api().body("{}").post(psat + "/attempts").then().statusCode(422);
    }
}
