package org.thermograder.gradebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.thermograder.database.Sql;
import org.thermograder.testing.Browser;
import org.thermograder.testing.Classroom;
import org.thermograder.testing.User;

@QuarkusTest
class RemovedProblemsTest {
    private static final String RENAMED = Classroom.QUIZ.replace("id: double", "id: twice");

    private Quiz quiz;
    private Classroom room;
    private User student;
    private double given;

    @BeforeEach
    void solveAndRename() {
        quiz = Quiz.withKey(Quiz.RIGHT_KEY, Map.of());
        room = quiz.room();
        student = room.student("Test Student");
        given = quiz.givenOf(student);
        quiz.answerDouble(student, "2*" + given);
        room.put("quiz", RENAMED, Classroom.QUIZ_SCRIPTS, null)
                .body("warnings.code", contains("removes-problem"), "warnings[0].message", containsString("\"twice\""));
    }

    @Test
    void solvingItAgainEarnsItsPointsOnce() {
        answerRenamed(2);
        assertThat(quiz.scores()).containsExactly(6f);

        carry("twice").statusCode(204);
        assertThat(quiz.scores()).containsExactly(6f);
    }

    @Test
    void anInstructorCarriesTheWorkEvenAfterARegrade() {
        quiz.regrade(Map.of()).statusCode(200);
        student.api().get(room.quiz() + "/problems/twice").then().statusCode(200);

        try (Browser browser = new Browser(room.instructor())) {
            browser.open(quiz.pageOf(student) + "/assignments/quiz/problems/double")
                    .sees("This problem has been removed")
                    .look("work-removed");
            browser.open(room.path()).sees("no longer has").look("overview-removed");
            browser.open(room.quiz() + "/regrades")
                    .follow("Carry it to")
                    .sees("the work of 1 student")
                    .look("removed-problems")
                    .press("Carry the work")
                    .sees("counts again");
            browser.open(quiz.pageOf(student) + "/assignments/quiz/problems/twice")
                    .sees("Work carried to a new id");
        }

        assertThat(quiz.scores()).containsExactly(6f);
        student.api()
                .get(room.quiz() + "/problems/twice")
                .then()
                .body("id", equalTo("twice"), "given.n", equalTo((float) given), "score", equalTo(6f));
        quiz.regrade(Map.of()).body("attempts", equalTo(1), "changed", equalTo(0), "unreadable", equalTo(0));
        carry("twice").statusCode(409);
    }

    @Test
    void theOldAddressLeadsToTheCarriedWork() {
        student.api().get(room.quiz() + "/problems/double").then().statusCode(404);
        carry("twice").statusCode(204);

        student.api().get(room.quiz() + "/problems/double").then().body("id", equalTo("twice"), "score", equalTo(6f));
    }

    @Test
    void aRenamingCanBeUndone() {
        carry("twice").statusCode(204);

        room.put("quiz", Classroom.QUIZ, Classroom.QUIZ_SCRIPTS, null)
                .body("warnings[0].message", containsString("If it is now \"double\""));
        room.instructor()
                .api()
                .body(Map.of("to", "double"))
                .post(room.quiz() + "/removed-problems/twice")
                .then()
                .statusCode(204);

        assertThat(quiz.scores()).containsExactly(6f);
        assertThat(quiz.givenOf(student)).isEqualTo(given);
        quiz.regrade(Map.of()).body("changed", equalTo(0), "unreadable", equalTo(0), "moved", equalTo(0));
    }

    @Test
    void attemptsUnderBothIdsMakeOneHistory() {
        answerRenamed(3);
        answerRenamed(4);
        assertThat(quiz.scores()).containsExactly(0f);

        carry("twice").statusCode(204);
        answerRenamed(5);

        student.api()
                .get(room.quiz() + "/problems/twice/attempts")
                .then()
                .body("items.number", contains(1, 2, 3, 4), "items.score", contains(6f, 0f, 0f, 0f));
        quiz.regrade(Map.of()).body("changed", equalTo(0), "unreadable", equalTo(0));
        assertThat(quiz.scores()).containsExactly(6f);
    }

    @Test
    void workThatIsLeftOutCountsWhenItsProblemComesBack() {
        carry("psat").statusCode(422);
        room.instructor()
                .page()
                .formParam("leave", true)
                .post(room.quiz() + "/removed-problems/double")
                .then()
                .statusCode(303);
        assertThat(room.instructor().page().get(room.quiz() + "/rules").asString())
                .doesNotContain("earns nothing");
        assertThat(quiz.scores()).containsExactly(0f);

        quiz.fixKey();
        assertThat(quiz.scores()).containsExactly(6f);
    }

    @Test
    void pointsThatTheFirstReleaseStoredNeverPassTheMaximum() {
        answerRenamed(2);
        User.bean(Sql.class)
                .update(
                        "update work set earned = 6 where account_id = ?",
                        student.person().id());

        assertThat(quiz.scores()).containsExactly(10f);
        assertThat(room.instructor()
                        .page()
                        .get(room.path() + "/gradebook/export?assignment=quiz")
                        .asString())
                .endsWith(",6,6,10\r\n");

        quiz.regrade(Map.of()).statusCode(200);
        assertThat(quiz.scores()).containsExactly(6f);
    }

    private void answerRenamed(int factor) {
        String problem = room.quiz() + "/problems/twice";
        Classroom.submit(
                        student,
                        problem,
                        Map.of(
                                "twice",
                                factor + "*" + student.api().get(problem).path("given.n")))
                .statusCode(201);
    }

    private ValidatableResponse carry(String to) {
        return room.instructor()
                .api()
                .body(Map.of("to", to))
                .post(room.quiz() + "/removed-problems/double")
                .then();
    }
}
