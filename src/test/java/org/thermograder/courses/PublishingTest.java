package org.thermograder.courses;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import com.microsoft.playwright.options.FilePayload;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import io.restassured.specification.RequestSpecification;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.thermograder.accounts.Person;
import org.thermograder.assignment.format.AssignmentFiles;
import org.thermograder.courses.publishing.AssignmentArchive;
import org.thermograder.courses.publishing.BundledAssignments;
import org.thermograder.courses.rules.Assignments;
import org.thermograder.testing.Browser;
import org.thermograder.testing.Classroom;
import org.thermograder.testing.User;

@QuarkusTest
class PublishingTest {

    @Test
    void onlyChangedFilesMakeAVersionAndTheRulesStay() {
        Classroom room = new Classroom().withQuiz(Map.of("attempts", 2));

        room.put("quiz", Classroom.QUIZ, Classroom.QUIZ_SCRIPTS, null)
                .statusCode(200)
                .body("version", equalTo(1));
        room.put("quiz", Classroom.QUIZ + "# changed\n", Classroom.QUIZ_SCRIPTS, null)
                .statusCode(200)
                .body("version", equalTo(2));

        room.student("Test Student")
                .api()
                .get(room.quiz() + "/problems/psat")
                .then()
                .body("attemptsLeft", equalTo(2));
    }

    private static ValidatableResponse putOver(Classroom room, int baseVersion, String yaml) {
        return room.instructor()
                .api()
                .body(Map.of("yaml", yaml, "references", Classroom.QUIZ_SCRIPTS, "baseVersion", baseVersion))
                .put(room.quiz())
                .then();
    }

    private static byte[] zipOf(String yaml) {
        return AssignmentArchive.zip("quiz", new AssignmentFiles("quiz.yaml", yaml, Classroom.QUIZ_SCRIPTS));
    }

    private static RequestSpecification uploadBy(User instructor, String yaml) {
        return instructor.page().contentType("multipart/form-data").multiPart("files", "quiz.zip", zipOf(yaml));
    }

    private static int version(Classroom room) {
        return User.bean(Assignments.class).get(room.course(), "quiz").version();
    }

    @Test
    void aBaseVersionKeepsACallFromReplacingANewerOne() {
        Classroom room = new Classroom();
        putOver(room, 0, Classroom.QUIZ).statusCode(201);
        putOver(room, 0, Classroom.QUIZ + "# mine\n").statusCode(409).body("code", equalTo("newer-version"));
        putOver(room, 1, Classroom.QUIZ + "# theirs\n").statusCode(200).body("version", equalTo(2));

        putOver(room, 1, Classroom.QUIZ + "# mine\n").statusCode(409).body("detail", containsString("is 2, not 1"));

        // A call that is sent again, because its reply was lost.
        putOver(room, 1, Classroom.QUIZ + "# theirs\n").statusCode(200).body("version", equalTo(2));
    }

    @Test
    void anUploadReplacesOnlyItsSendersOwnUploadUnasked() {
        Classroom room = new Classroom().withQuiz(Map.of());
        User colleague = room.enrol("Test Colleague", Member.Role.INSTRUCTOR);
        String upload = room.path() + "/publish/upload";

        uploadBy(colleague, Classroom.QUIZ).post(upload).then().statusCode(200);
        uploadBy(colleague, Classroom.QUIZ + "# theirs\n").post(upload).then().statusCode(409);
        uploadBy(room.instructor(), Classroom.QUIZ + "# mine\n")
                .post(upload)
                .then()
                .statusCode(200);
        assertThat(version(room)).isEqualTo(2);

        String review = room.instructor()
                .page()
                .formParam("newest", 2)
                .post(room.quiz() + "/versions/1/restore")
                .header("Location");
        room.instructor().page().formParam("revision", 1).post(review).then().statusCode(303);
        uploadBy(room.instructor(), Classroom.QUIZ + "# mine\n")
                .post(upload)
                .then()
                .statusCode(409)
                .body(containsString("from the editor"));
        assertThat(version(room)).isEqualTo(3);
    }

    @Test
    void theTickReplacesOnlyWhatIsOlderThanThePage() {
        Classroom room = new Classroom().withQuiz(Map.of());
        FilePayload mine = new FilePayload("quiz.zip", "application/zip", zipOf(Classroom.QUIZ + "# mine\n"));
        try (Browser browser = new Browser(room.enrol("Test Colleague", Member.Role.INSTRUCTOR))) {
            browser.open(room.path() + "/publish").page().setInputFiles("input[name=files]", mine);
            browser.press("Check and publish")
                    .sees("Test Instructor published version 1")
                    .look("publish-unseen");

            putOver(room, 1, Classroom.QUIZ + "# theirs\n").statusCode(200);
            browser.page().check("input[name=replaceUpTo]");
            browser.press("Check and publish").sees("It is newer than this page");

            browser.open(room.path() + "/publish").page().setInputFiles("input[name=files]", mine);
            browser.page().check("input[name=replaceUpTo]");
            browser.press("Check and publish").sees("This is now version 3");
        }
    }

    @Test
    void twoFilesWithOneIdPublishNothing() {
        Classroom room = new Classroom();

        uploadBy(room.instructor(), Classroom.QUIZ)
                .multiPart("files", "old.yaml", (Classroom.QUIZ + "# old\n").getBytes(UTF_8))
                .post(room.path() + "/publish/upload")
                .then()
                .statusCode(422)
                .body(containsString("Two of the files have the id"));

        room.instructor().api().get(room.quiz()).then().statusCode(404);
    }

    @Test
    void aBundledAssignmentNeverReplacesTheCoursesOwn() {
        Classroom room = new Classroom();
        String id =
                User.bean(BundledAssignments.class).all().get(0).assignment().id();
        room.put(id, Classroom.QUIZ, Classroom.QUIZ_SCRIPTS, null).statusCode(201);

        room.instructor()
                .page()
                .formParam("ids", id)
                .post(room.path() + "/publish/bundled")
                .then()
                .statusCode(409);

        assertThat(User.bean(Assignments.class).get(room.course(), id).title()).isEqualTo("Quiz");
    }

    @Test
    void faultyFilesAreRefusedWithFileLineAndCause() {
        Classroom room = new Classroom();

        room.put("quiz", Classroom.QUIZ.replace("title: Doubling", "titel: Doubling"), Classroom.QUIZ_SCRIPTS, null)
                .statusCode(422)
                .body(containsString("quiz.yaml:15"), containsString("titel"));
        room.put(
                        "quiz",
                        Classroom.QUIZ,
                        Map.of("psat.m", "\nPsat = psat(cubic('methane', 'PR'), 2 * T);", "double.m", "twice = 2 * n;"),
                        null)
                .statusCode(422)
                .body("detail", containsString("psat.m:2"), "detail", containsString("critical"));

        room.instructor().api().get(room.path() + "/assignments").then().body("items.size()", equalTo(0));
    }

    @Test
    void anAttemptedAssignmentCannotBeWithdrawn() {
        Classroom attempted = new Classroom().withQuiz(Map.of());
        Classroom tried = new Classroom().withQuiz(Map.of());
        attempted.answerPsat(attempted.student("Test Student"), "11");
        tried.answerPsat(tried.instructor(), "11");

        attempted
                .instructor()
                .page()
                .post(attempted.quiz() + "/withdraw")
                .then()
                .statusCode(409);
        tried.instructor().page().post(tried.quiz() + "/withdraw").then().statusCode(303);

        tried.instructor().api().get(tried.quiz()).then().statusCode(404);
    }

    @Test
    void anInstructorMakesACoursePublishesSetsRulesAndCopiesIt() {
        byte[] zip = zipOf(Classroom.QUIZ);
        try (Browser browser = new Browser(User.create("Test Instructor", Person.Role.INSTRUCTOR))) {
            browser.open("/")
                    .look("home")
                    .fill("Title", "Thermodynamics I")
                    .fill("Time zone", "America/Chicago")
                    .press("Create the course")
                    .sees("The course is made")
                    .follow("Publish")
                    .sees("A gas cylinder in English units · Between two rows")
                    .look("publish");
            browser.page().locator("input[name=ids]").first().check();
            browser.press("Publish the ticked assignments")
                    .sees("This is version 1")
                    .look("published")
                    .follow("Publish");

            browser.page()
                    .setInputFiles(
                            "input[name=files]",
                            new FilePayload("quiz.yaml", "text/plain", Classroom.QUIZ.getBytes(UTF_8)));
            browser.press("Check and publish").sees("Nothing was published").sees("psat.m");
            browser.page().setInputFiles("input[name=files]", new FilePayload("quiz.zip", "application/zip", zip));
            browser.press("Check and publish").sees("This is version 1").press("Set dates and rules");

            browser.fill("Due", "2027-03-01T23:59")
                    .fill("Attempts for each", "3")
                    .press("Save the rules")
                    .sees("The rules are saved")
                    .look("rules")
                    .follow("Settings")
                    .look("settings")
                    .fill("Title of the copy", "Next term")
                    .fill("Move every date", "28")
                    .press("Make the copy")
                    .sees("This is the copy")
                    .follow("Student view")
                    .follow("Quiz")
                    .press("Dates and rules");

            // The clocks went forward in between.
            assertThat(browser.page().inputValue("input[name=due] >> nth=0")).isEqualTo("2027-03-29T23:59");
            assertThat(browser.page().inputValue("input[name=attempts]")).isEqualTo("3");
        }
    }
}
