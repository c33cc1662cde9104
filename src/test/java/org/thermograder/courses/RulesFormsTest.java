package org.thermograder.courses;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;
import static org.thermograder.testing.Classroom.inHours;

import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.thermograder.courses.pages.Courses;
import org.thermograder.courses.rules.Assignments;
import org.thermograder.courses.rules.Policy;
import org.thermograder.testing.Browser;
import org.thermograder.testing.Classroom;
import org.thermograder.testing.User;

@QuarkusTest
class RulesFormsTest {
    @Test
    void aStaleRulesOrSettingsFormUndoesNothing() {
        Classroom room = new Classroom().withQuiz(Map.of());
        try (Browser browser = new Browser(room.instructor())) {
            browser.open(room.quiz() + "/rules").fill("Late penalty", "20");
            room.changeQuizPolicy(Map.of("attempts", 2));
            browser.press("Save the rules")
                    .sees("The rules changed after you opened this page")
                    .look("rules-stale");
            assertThat(policy(room).attempts()).isEqualTo(2);

            browser.open(room.quiz() + "/rules")
                    .fill("Misses that", "1")
                    .press("Save the rules")
                    .sees("The rules are saved");
            assertThat(policy(room).directedMisses()).isOne();

            browser.open(room.path() + "/settings").fill("Title", "Mine");
            room.instructor()
                    .page()
                    .formParams("title", "Theirs", "timeZone", "UTC")
                    .post(room.path() + "/settings")
                    .then()
                    .statusCode(303);
            browser.press("Save the settings").sees("The settings changed after");
            browser.open(room.path() + "/settings")
                    .fill("Title", "Mine")
                    .press("Save the settings")
                    .sees("The settings are saved");
        }
    }

    @Test
    void grantingAnAttemptKeepsTheDateAndTheScore() {
        Classroom room = new Classroom()
                .withQuiz(Map.of("due", inHours(-1), "lateUntil", inHours(1), "latePenalty", 50, "attempts", 1));
        User student = room.student("Test Student");
        String due = inHours(30);
        room.extendQuiz(student, Map.of("due", due));
        room.answerPsat(student, "10.448");

        try (Browser browser = new Browser(room.instructor())) {
            browser.open(room.quiz() + "/rules")
                    .fill("Student’s email", student.email())
                    .fill("Extra attempts", "1")
                    .press("Grant the extension")
                    .sees(", and 1 extra attempt.")
                    .look("rules-extended");
            student.api().get(room.quiz()).then().body("due", equalTo(due), "score", equalTo(4f));

            room.extendQuiz(student, Map.of("due", due, "extraAttempts", 3));
            browser.press("Take away").sees("extension changed after you opened");
            browser.fill("Student’s email", student.email())
                    .fill("Extra attempts", "1")
                    .press("Grant the extension")
                    .sees("already has 3");

            browser.follow("Change the extension of")
                    .fill("Their due date", "")
                    .press("Grant the extension")
                    .sees("has an extension: 3 extra attempts.");
            student.api().get(room.quiz()).then().body("score", equalTo(2f));
        }
    }

    @Test
    void aCopyOffersToEndThePracticeThatWouldShowItsKey() {
        Classroom room = new Classroom().withQuiz(Map.of("due", inHours(-2), "release", inHours(-1), "practice", true));
        User student = room.student("Test Student");
        student.page().get(room.quiz() + "/problems/double/practice").then().statusCode(303);

        try (Browser browser = new Browser(room.instructor())) {
            browser.open(room.path() + "/settings")
                    .sees("could look up the answers")
                    .look("settings-copy-warning")
                    .fill("Title of the copy", "Next term")
                    .press("Make the copy")
                    .sees("This is the copy");
        }

        student.page().get(room.quiz() + "/problems/double/practice").then().statusCode(409);
        Course copy =
                User.bean(Courses.class).of(room.instructor().person()).get(0).course();
        assertThat(copy.title()).isEqualTo("Next term");
        assertThat(User.bean(Assignments.class).get(copy, "quiz").policy().practice())
                .isTrue();
    }

    private static Policy policy(Classroom room) {
        return User.bean(Assignments.class).get(room.course(), "quiz").policy();
    }
}
