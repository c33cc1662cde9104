package org.thermograder.gradebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.lessThan;
import static org.hamcrest.Matchers.notNullValue;

import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.thermograder.attempts.work.Attempt;
import org.thermograder.attempts.work.ClassWorkReader;
import org.thermograder.attempts.work.Histories;
import org.thermograder.attempts.work.Work;
import org.thermograder.courses.rules.Assignments;
import org.thermograder.database.Sql;
import org.thermograder.testing.Browser;
import org.thermograder.testing.User;

/** A student whose attempts at one problem are too large to be read at once, between two usual students. */
@QuarkusTest
class LongHistoryTest {
    private static final int ATTEMPTS = 50;

    private Quiz quiz;
    private User wordy;

    @BeforeEach
    void answerRightAndThenWrongAtLength() {
        quiz = Quiz.withKey(Quiz.WRONG_KEY, Map.of());
        quiz.studentWhoAnswers("A Before", Quiz.BY_PR);
        wordy = quiz.studentWhoAnswers("B Wordy", Quiz.BY_PR);
        for (int number = 2; number <= ATTEMPTS; number++) {
            String answer = number == ATTEMPTS ? Quiz.BY_SRK : String.valueOf(20 + number);
            wordy.api()
                    .body(Map.of("script", "Psat = " + answer + "; % " + "é".repeat(45_000)))
                    .post(quiz.room().quiz() + "/problems/psat/attempts")
                    .then()
                    .statusCode(201);
        }
        quiz.studentWhoAnswers("C After", Quiz.BY_SRK);
    }

    @Test
    void everyAttemptCountsInARegradeAndAChangeOfRules() {
        quiz.room().changeQuizPolicy(Map.of("scoring", "last"));
        assertThat(quiz.scores()).containsExactly(0f, 4f, 4f);

        quiz.fixKey();
        quiz.regrade(Map.of()).body("attempts", equalTo(ATTEMPTS + 2), "changed", equalTo(4));
        assertThat(quiz.scores()).containsExactly(4f, 0f, 0f);

        quiz.room().changeQuizPolicy(Map.of("scoring", "best"));
        assertThat(quiz.scores()).containsExactly(4f, 4f, 0f);
    }

    @Test
    void theLastAttemptsAreNotReadUntilTheyAreNeeded() {
        List<Attempt> read = new ArrayList<>();
        var assignment = User.bean(Assignments.class).get(quiz.room().course(), "quiz");

        List<Work> works = new ArrayList<>();
        User.bean(ClassWorkReader.class).inBatches(assignment, "psat", works::addAll);

        User.bean(Histories.class)
                .forEach(
                        works,
                        (work, attempts) -> attempts.forEachOrdered(attempt -> {
                            read.add(attempt);
                            if (work.accountId() == wordy.person().id() && attempt.number() == 1) {
                                User.bean(Sql.class)
                                        .update(
                                                "delete from attempt where work_id = ? and number = ?",
                                                work.id(),
                                                ATTEMPTS);
                            }
                        }));

        assertThat(read).hasSize(ATTEMPTS + 1);
    }

    @Test
    void listsShowAPartAndTheExportHasAll() {
        wordy.api()
                .get(quiz.room().quiz() + "/problems/psat/attempts")
                .then()
                .body("items.size()", lessThan(ATTEMPTS), "next", notNullValue());
        String problem = quiz.room().quiz() + "/problems/psat";
        assertThat(wordy.page().get(problem).asString()).contains("Show older attempts");
        assertThat(wordy.page().get(problem + "?all=true").asString())
                .contains("Attempt 29<", "too many to list")
                .doesNotContain("Attempt 28<", "Show older attempts");
        quiz.room()
                .instructor()
                .page()
                .get(quiz.pageOf(wordy) + "/export")
                .then()
                .header("Content-Disposition", containsString("attachment"))
                .body("assignments[0].problems[0].attempts.size()", equalTo(ATTEMPTS));
        try (Browser browser = new Browser(quiz.room().instructor())) {
            browser.open(quiz.psatOf(wordy))
                    .sees("50 attempts")
                    .sees("The last 22 attempts")
                    .look("work-long");
        }
    }
}
