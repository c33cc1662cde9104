package org.thermograder.regrades;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.thermograder.gradebook.Quiz.BY_PR;
import static org.thermograder.gradebook.Quiz.BY_SRK;

import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.thermograder.courses.rules.Assignments;
import org.thermograder.courses.rules.Published;
import org.thermograder.database.Sql;
import org.thermograder.gradebook.Quiz;
import org.thermograder.testing.Browser;
import org.thermograder.testing.Classroom;
import org.thermograder.testing.User;

@QuarkusTest
class RegradeTest {
    private Quiz quiz;
    private User right;
    private User lucky;

    @BeforeEach
    void answerUnderAWrongKey() {
        quiz = Quiz.withKey(Quiz.WRONG_KEY, Map.of());
        right = quiz.studentWhoAnswers("A Right", "12", BY_PR);
        lucky = quiz.studentWhoAnswers("B Lucky", BY_SRK);
        assertThat(quiz.scores()).containsExactly(0f, 4f);
    }

    @Test
    void scoresMoveOnlyWithTheRegradeItself() {
        quiz.fixKey();
        quiz.regrade(Map.of("dryRun", true)).statusCode(200).body("attempts", equalTo(3), "changed", equalTo(2));
        assertThat(quiz.scores()).containsExactly(0f, 4f);
        assertThat(overview()).contains("has grades from an earlier one");

        quiz.regrade(Map.of("dryRun", false)).statusCode(200).body("attempts", equalTo(3), "changed", equalTo(2));

        assertThat(quiz.scores()).containsExactly(4f, 0f);
        assertThat(overview()).doesNotContain("has grades from an earlier one");
        assertThat(Quiz.count(
                        "score_change c join work w on w.id = c.work_id where account_id = ? and cause = 'REGRADE'"
                                + " and old_score = 4 and new_score = 0 and actor_id = ?",
                        lucky.person().id(),
                        quiz.room().instructor().person().id()))
                .isOne();
    }

    @Test
    void withNothingChangedNothingChanges() {
        List<Integer> before = records();
        quiz.regrade(Map.of()).body("attempts", equalTo(3), "changed", equalTo(0));
        quiz.publish(Classroom.QUIZ.replace("title: Quiz", "title: The quiz"), Quiz.scripts(Quiz.WRONG_KEY));
        quiz.regrade(Map.of()).body("changed", equalTo(0));

        assertThat(records()).isEqualTo(before);
        assertThat(quiz.scores()).containsExactly(0f, 4f);
    }

    @Test
    void aVersionThatFailsForOneStudentChangesNoScore() {
        quiz.answerDouble(lucky, "1");
        List<Integer> before = records();
        quiz.publish(
                Classroom.QUIZ.replace("from: 101.1, to: 900.1", "from: 1001.1, to: 1100.1"),
                Map.of("psat.m", Quiz.RIGHT_KEY, "double.m", "factors = [2]; twice = n * factors(1 + (n < 1000));"));

        quiz.regrade(Map.of()).statusCode(422).body("detail", containsString("No score was changed"));

        assertThat(records()).isEqualTo(before);
        assertThat(quiz.scores()).containsExactly(0f, 4f);
        quiz.room()
                .instructor()
                .page()
                .get(quiz.room().quiz() + "/regrades")
                .then()
                .body(containsString("Failed"));
    }

    @Test
    void aFaultInTheLastWriteUndoesTheEarlierOnes() {
        quiz.fixKey();
        List<Integer> before = records();
        Sql sql = User.bean(Sql.class);
        sql.update("alter table score_change add constraint fault check (cause <> 'REGRADE' or actor_id <> "
                + quiz.room().instructor().person().id() + ")");
        try {
            quiz.regrade(Map.of()).statusCode(500);
        } finally {
            sql.update("alter table score_change drop constraint fault");
        }

        assertThat(records()).isEqualTo(before);
        assertThat(quiz.scores()).containsExactly(0f, 4f);
    }

    @Test
    void anAttemptThatStillBreaksTheGraderBlocksNoOneElse() {
        User unlucky = quiz.studentWhoAnswers("C Unlucky", "11");
        failLastAttempt(unlucky, "{}");
        quiz.fixKey();

        quiz.regrade(Map.of()).statusCode(200).body("changed", equalTo(2), "unreadable", equalTo(1));

        assertThat(quiz.scores()).containsExactly(4f, 0f, null);
    }

    @Test
    void neverLowerAlsoKeepsWhatAnOverrideHides() {
        quiz.room().answerPsat(lucky, "11");
        failLastAttempt(lucky, "{\"answers\": {\"Psat\": \"11\"}}");
        quiz.override(lucky, "1", "For now").statusCode(303);

        quiz.regrade(Map.of("neverLower", true)).statusCode(200);

        assertThat(Quiz.count(
                        "work where account_id = ? and earned = 4",
                        lucky.person().id()))
                .isOne();
    }

    /** Leaves this submission with no grade, as a fault of ours does, and makes the last attempt the one that counts. */
    private void failLastAttempt(User student, String submission) {
        User.bean(Sql.class).update("""
                with last as (
                    update attempt t set submission = ?::json from work w
                    where w.id = t.work_id and w.account_id = ? and t.number = w.attempts returning t.id)
                update grade set result = null where attempt_id in (select id from last)""", submission, student.person().id());
        quiz.room().changeQuizPolicy(Map.of("scoring", "last"));
    }

    @Test
    void anOverrideSurvivesAndCanBeUndone() {
        quiz.override(right, "1,5", "Partly shown on paper").statusCode(303);
        quiz.fixKey();
        quiz.regrade(Map.of()).statusCode(200);
        assertThat(quiz.scores()).containsExactly(1.5f, 0f);

        quiz.room()
                .instructor()
                .page()
                .formParams("undo", true, "reason", "The key is fixed")
                .post(quiz.psatOf(right) + "/override")
                .then()
                .statusCode(303);

        assertThat(quiz.scores()).containsExactly(4f, 0f);
    }

    @Test
    void studentsKeepTheGivensThatTheySaw() {
        double given = quiz.givenOf(right);
        quiz.answerDouble(right, "3*" + given);
        quiz.publish(
                Classroom.QUIZ.replace("from: 101.1, to: 900.1", "from: 1001.1, to: 1100.1"),
                Map.of("psat.m", Quiz.WRONG_KEY, "double.m", "twice = 3 * n;"));

        quiz.regrade(Map.of()).body("changed", equalTo(1));

        assertThat(quiz.givenOf(right)).isEqualTo(given);
        assertThat(quiz.scores()).containsExactly(6f, 4f);
    }

    @Test
    void neverLowerOnlyRaises() {
        quiz.fixKey();
        quiz.regrade(Map.of("neverLower", true)).body("changed", equalTo(1));
        assertThat(quiz.scores()).containsExactly(4f, 4f);

        quiz.room().changeQuizPolicy(Map.of("scoring", "last"));
        assertThat(quiz.scores()).containsExactly(4f, 4f);
    }

    @Test
    void aPreviewOfAnOlderVersionCannotBeCarriedOut() {
        long preview =
                User.bean(RegradeLog.class).start(quiz.room().instructor().person(), published(), true, false);
        quiz.fixKey();

        quiz.room()
                .instructor()
                .page()
                .formParam("preview", preview)
                .post(quiz.room().quiz() + "/regrades")
                .then()
                .statusCode(409);
    }

    @Test
    void progressIsShownFromTheDatabaseAndADeadRunBlocksNothing() {
        RegradeLog log = User.bean(RegradeLog.class);
        long id = log.start(quiz.room().instructor().person(), published(), false, false);
        log.progress(id, 200, 900);
        try (Browser browser = new Browser(quiz.room().instructor())) {
            browser.open(quiz.room().quiz() + "/regrades/" + id)
                    .sees("Graded 200 of 900 attempts")
                    .look("regrade-running");
            User.bean(Sql.class).update("update regrade set updated_at = now() - interval '1 hour' where id = ?", id);
            browser.sees("The server stopped reporting");
        }
        quiz.regrade(Map.of()).statusCode(200);
    }

    private Published published() {
        return User.bean(Assignments.class).get(quiz.room().course(), "quiz");
    }

    private String overview() {
        return quiz.room().instructor().page().get(quiz.room().path()).asString();
    }

    /** How many grades and audit records the quiz has. */
    private List<Integer> records() {
        String ofQuiz = " join work w on w.id = work_id where w.assignment_id = ?";
        return List.of(
                Quiz.count(
                        "grade join attempt a on a.id = attempt_id" + ofQuiz,
                        published().id()),
                Quiz.count("score_change" + ofQuiz, published().id()));
    }
}
