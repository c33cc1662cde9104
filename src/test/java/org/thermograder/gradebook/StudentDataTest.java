package org.thermograder.gradebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thermograder.courses.Member;
import org.thermograder.courses.people.Enrolments;
import org.thermograder.database.Sql;
import org.thermograder.testing.AtOnce;
import org.thermograder.testing.Browser;
import org.thermograder.testing.Classroom;
import org.thermograder.testing.User;
import org.thermograder.web.StaleForms;

@QuarkusTest
class StudentDataTest {
    private Quiz quiz;
    private User student;

    @BeforeEach
    void answerAndFlag() {
        quiz = Quiz.withKey(Quiz.RIGHT_KEY, Map.of("attempts", 5));
        student = quiz.studentWhoAnswers("A Student", "12", "1300 kPa");
        student.page()
                .formParam("message", "Is T right?")
                .post(quiz.room().quiz() + "/problems/psat/flags")
                .then()
                .statusCode(303);
    }

    @Test
    void anInstructorSeesTheWorkAndOverridesItsScore() {
        try (Browser browser = new Browser(quiz.room().instructor())) {
            browser.open(quiz.room().path() + "/gradebook")
                    .follow("A Student")
                    .sees("Not opened")
                    .look("student")
                    .follow("Vapor pressure")
                    .sees("Answer: 10.44")
                    .fill("New score", "5")
                    .fill("Reason", "<i>Sign</i> slip only")
                    .press("Override")
                    .sees("from 0 to 4")
                    .fill("New score", "2.5")
                    .press("Override")
                    .sees("they earned 0")
                    .sees("<i>Sign</i> slip only")
                    .look("work-overridden");
        }
        quiz.room().answerPsat(student, Quiz.BY_PR).statusCode(201);
        assertThat(quiz.scores()).containsExactly(2.5f);
    }

    @Test
    void anOverrideNeedsAScoreAndAReasonButNoAttempt() {
        User absent = quiz.room().student("B Absent");
        quiz.room().instructor().page().get(quiz.psatOf(absent)).then().body(containsString("no variant yet"));
        assertThat(Quiz.count("work where account_id = ?", absent.person().id()))
                .isZero();
        quiz.override(absent, "", "Ill").statusCode(422);
        quiz.override(absent, "-1", "Ill").statusCode(422);
        quiz.override(absent, "3", " ").statusCode(422);
        assertThat(quiz.scores()).containsExactly(0f, null);

        quiz.override(absent, "3", "Ill").statusCode(303);

        assertThat(quiz.scores()).containsExactly(0f, 3f);
    }

    @Test
    void theExportHasTheirWorkAndNoSecret() {
        String json = quiz.room()
                .instructor()
                .page()
                .get(quiz.pageOf(student) + "/export")
                .then()
                .body("email", equalTo(student.email()))
                .rootPath("assignments[0].problems[0]")
                .body("given.T", equalTo(150f), "attempts.answers.Psat", contains("12", "1300 kPa"))
                .body("flags.message", contains("Is T right?"), "scoreChanges.cause", contains("attempt"))
                .extract()
                .asString();

        assertThat(json).doesNotContain("10.44", "7.654321", "relativeError");
    }

    @Test
    void erasingTakesTheAccountAndSparesTheClassmates() {
        quiz.studentWhoAnswers("B Other", Quiz.BY_PR);
        quiz.publish(Classroom.QUIZ, Quiz.scripts("Psat = 12;"));
        quiz.regrade(Map.of("dryRun", true)).statusCode(200);
        erase(student, "other@test.example").statusCode(422);
        erase(quiz.room().instructor(), quiz.room().instructor().email()).statusCode(422);
        assertThat(quiz.scores()).containsExactly(0f, 4f);

        erase(student, student.email()).statusCode(303);

        assertThat(quiz.scores()).containsExactly(4f);
        assertThat(Quiz.count("account where id = ?", student.person().id())).isZero();
        student.api().get("/courses").then().statusCode(401);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void erasingAStudentWhoIsSubmittingLeavesNothing(boolean keepsAccount) throws Exception {
        Classroom elsewhere = new Classroom();
        quiz.room().changeQuizPolicy(Map.of());
        for (int round = 0; round < 6; round++) {
            User busy = quiz.room().student("Busy Student");
            if (keepsAccount) {
                User.bean(Enrolments.class).add(elsewhere.course(), busy.person(), Member.Role.STUDENT);
            }
            CountDownLatch submitting = new CountDownLatch(3);

            List<Integer> lastStatuses = AtOnce.run(4, thread -> {
                if (thread == 0) {
                    assertThatCode(submitting::await).doesNotThrowAnyException();
                    return erase(busy, busy.email()).extract().statusCode();
                }
                int status = 201;
                for (int i = 0; status == 201 || status == 200; i++) {
                    status = quiz.room()
                            .answerPsat(busy, thread + "" + i)
                            .extract()
                            .statusCode();
                    submitting.countDown();
                }
                return status;
            });

            assertThat(lastStatuses.get(0)).isEqualTo(303);
            assertThat(lastStatuses.subList(1, 4)).isSubsetOf(401, 404, 429);
            assertThat(Quiz.count("work where account_id = ?", busy.person().id()))
                    .isZero();
        }
    }

    @Test
    void anOverrideFromAStalePageUndoesNothing() {
        String seen = StaleForms.stamp("null");
        assertThat(quiz.room().instructor().page().get(quiz.psatOf(student)).asString())
                .contains(seen);
        quiz.override(student, "3", "A colleague's").statusCode(303);

        quiz.room()
                .instructor()
                .page()
                .formParams("score", "1", "reason", "Mine", "seen", seen)
                .post(quiz.psatOf(student) + "/override")
                .then()
                .statusCode(409);

        assertThat(quiz.scores()).containsExactly(3f);
    }

    @Test
    void erasingLeavesTheirOtherCourseAlone() {
        Quiz other = Quiz.withKey(Quiz.RIGHT_KEY, Map.of());
        User.bean(Enrolments.class).add(other.room().course(), student.person(), Member.Role.STUDENT);
        other.room().answerPsat(student, Quiz.BY_PR).statusCode(201);

        erase(student, student.email()).statusCode(303);

        assertThat(other.scores()).containsExactly(4f);
        assertThat(Quiz.count("work where account_id = ?", student.person().id()))
                .isOne();
        student.api().get(quiz.room().quiz()).then().statusCode(404);
    }

    @Test
    void anotherCoursesStudentsFlagsAndRegradesCannotBeReached() {
        Quiz other = Quiz.withKey(Quiz.RIGHT_KEY, Map.of());
        User outsider = other.room().instructor();
        quiz.regrade(Map.of()).statusCode(200);

        for (String path : List.of(
                other.pageOf(student),
                other.pageOf(student) + "/export",
                other.psatOf(student),
                other.room().quiz() + "/regrades/" + newest("regrade"))) {
            outsider.page().get(path).then().statusCode(404);
        }
        other.override(student, "1", "None").statusCode(404);
        outsider.page()
                .formParam("email", student.email())
                .post(other.pageOf(student) + "/erase")
                .then()
                .statusCode(404);
        outsider.page()
                .post(other.room().path() + "/flags/" + newest("flag"))
                .then()
                .statusCode(404);
        assertThat(outsider.page()
                        .get(other.room().path() + "/audit?attempts=true")
                        .asString())
                .doesNotContain("A Student");
    }

    private static long newest(String table) {
        return User.bean(Sql.class)
                .one("select max(id) from " + table, row -> row.id("max"))
                .orElseThrow();
    }

    private ValidatableResponse erase(User who, String typedEmail) {
        return quiz.room()
                .instructor()
                .page()
                .formParam("email", typedEmail)
                .post(quiz.pageOf(who) + "/erase")
                .then();
    }
}
