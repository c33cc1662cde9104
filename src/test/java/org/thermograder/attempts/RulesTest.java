package org.thermograder.attempts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasSize;
import static org.thermograder.testing.Classroom.inHours;

import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.thermograder.testing.Classroom;
import org.thermograder.testing.User;

@QuarkusTest
class RulesTest {

    @Test
    void lateWorkLosesThePenaltyUntilAnExtensionCoversIt() {
        Classroom room =
                new Classroom().withQuiz(Map.of("due", inHours(-1), "lateUntil", inHours(1), "latePenalty", 30));
        User student = room.student("Test Student");

        room.answerPsat(student, "10.448").statusCode(201).body("late", equalTo(true), "score", equalTo(2.8f));
        assertThat(score(room, student)).isEqualTo(2.8f);

        room.extendQuiz(student, Map.of("due", inHours(3)));
        assertThat(score(room, student)).isEqualTo(4f);
        room.extendQuiz(student, Map.of());
        assertThat(score(room, student)).isEqualTo(2.8f);
    }

    @Test
    void aClosedAssignmentOpensOnlyForTheStudentWithAnExtension() {
        Classroom room = new Classroom().withQuiz(Map.of("due", inHours(-1), "attempts", 1));
        User student = room.student("Test Student");
        room.answerPsat(student, "11").statusCode(409).body("code", equalTo("closed"));

        room.extendQuiz(student, Map.of("due", inHours(1), "extraAttempts", 1));

        room.answerPsat(student, "11").statusCode(201);
        room.answerPsat(student, "12").statusCode(201).body("late", equalTo(false));
        room.answerPsat(student, "13").statusCode(409).body("code", equalTo("no-attempts-left"));
        room.answerPsat(student, "12").statusCode(200);
        room.answerPsat(room.student("Other Student"), "11").statusCode(409);
    }

    @Test
    void changingWhichAttemptCountsChangesStoredScores() {
        Classroom room = new Classroom().withQuiz(Map.of("scoring", "last"));
        User student = room.student("Test Student");
        room.answerPsat(student, "10.448");
        room.answerPsat(student, "11");
        assertThat(score(room, student)).isZero();

        room.changeQuizPolicy(Map.of("scoring", "best"));

        assertThat(score(room, student)).isEqualTo(4f);
    }

    @Test
    void hintsComeOneAnAttempt() {
        Classroom room = new Classroom().withQuiz(Map.of("hintsAfter", 2));
        User student = room.student("Test Student");
        for (int attempts = 1; attempts <= 3; attempts++) {
            room.answerPsat(student, "2" + attempts);
            student.api().get(room.quiz() + "/problems/psat").then().body("hints", hasSize(attempts - 1));
        }
    }

    @Test
    void impossibleRulesAreRefused() {
        Classroom room = new Classroom();
        Map.<Map<String, ?>, String>of(
                        Map.of("opens", inHours(2), "due", inHours(1)), "before the assignment opens",
                        Map.of("due", inHours(2), "release", inHours(1)), "while attempts can still be made",
                        Map.of("due", "2027-03-14T02:30"), "clocks go forward",
                        Map.of("due", "next Friday"), "a date and a time",
                        Map.of("attempts", 0), "at least one",
                        Map.of("feedback", "some"), "[full, verdict, none]")
                .forEach((policy, cause) -> room.put("quiz", Classroom.QUIZ, Classroom.QUIZ_SCRIPTS, policy)
                        .statusCode(422)
                        .body("detail", containsString(cause)));
        room.put("quiz", Classroom.QUIZ, Classroom.QUIZ_SCRIPTS, Map.of("atempts", 1))
                .statusCode(400);
    }

    private static float score(Classroom room, User student) {
        return student.api().get(room.quiz()).path("score");
    }
}
