package org.thermograder.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.thermograder.accounts.Person;
import org.thermograder.assignment.format.AssignmentFiles;
import org.thermograder.courses.publishing.AssignmentArchive;
import org.thermograder.database.Secrets;
import org.thermograder.testing.Browser;
import org.thermograder.testing.Classroom;
import org.thermograder.testing.User;

/** A whole term, done only in the browser. */
@QuarkusTest
class TermTest {
    private static final ZoneId ZONE = ZoneId.of("Asia/Tokyo");

    private final String email = Secrets.readable(8).toLowerCase(Locale.ROOT) + "@test.example";

    @Test
    void publishEnrolSubmitLateExtendFixTheKeyRegradeAndExport() throws IOException {
        try (Browser instructor = new Browser(User.create("Test Instructor", Person.Role.INSTRUCTOR));
                Browser student = new Browser()) {
            instructor
                    .open("/")
                    .fill("Title", "Thermodynamics I")
                    .fill("Time zone", ZONE.getId())
                    .press("Create the course")
                    .sees("The course is made")
                    .look("overview-empty");
            String course = instructor.page().url();
            String joinCode = instructor.page().innerText("code.copy");
            publish(instructor, Quiz.WRONG_KEY);
            instructor
                    .sees("This is version 1")
                    .press("Set dates and rules")
                    .fill("Due", inDays(-1))
                    .fill("Late work until", inDays(3))
                    .fill("Late penalty", "25")
                    .press("Save the rules")
                    .sees("The rules are saved");

            student.open("/join")
                    .fill("Join code", joinCode)
                    .fill("Name", "Test Núñez")
                    .fill("Email", email)
                    .fill("Password", User.PASSWORD)
                    .press("Create my account and join")
                    .sees("You have joined")
                    .follow("Quiz")
                    .follow("Vapor pressure")
                    .fill("Saturation pressure", Quiz.BY_PR)
                    .press("Submit")
                    .sees("Incorrect")
                    .sees("(late)");
            student.page().getByText("Report a fault").click();
            student.fill("What seems wrong", "<b>Your key</b> is by SRK.")
                    .press("Send to my instructor")
                    .sees("Your instructor will see");

            instructor
                    .open(course)
                    .follow("1 report")
                    .sees("<b>Your key</b> is by SRK.")
                    .look("flags")
                    .follow("Test Núñez: Vapor pressure")
                    .sees("Answer: 10.48")
                    .sees("secret = 7.654321")
                    .look("work-flagged")
                    .press("Resolve")
                    .sees("No flag is open");
            publish(instructor, Quiz.RIGHT_KEY);
            instructor
                    .sees("now version 2")
                    .open(course)
                    .sees("has grades from an earlier one")
                    .follow("Regrade")
                    .look("regrades")
                    .press("Preview the regrade")
                    .sees("1 would get another score")
                    .sees("Higher")
                    .look("regrade-preview")
                    .press("Regrade now")
                    .sees("The regrade is done");
            assertThat(exported(instructor, course)).endsWith(email + ",Test Núñez,,3,3\r\n");

            instructor
                    .open(course)
                    .follow("People")
                    .follow("Test Núñez")
                    .follow("Work and scores")
                    .follow("Grant an extension")
                    .fill("Their due date", inDays(2))
                    .press("Grant the extension")
                    .sees("Test Núñez has an extension");
            assertThat(exported(instructor, course)).endsWith(email + ",Test Núñez,,4,4\r\n");
            student.page().reload();
            assertThat(student.sees("your extension").page().innerText("#score"))
                    .isEqualTo("4 / 4");

            instructor.open(course + "/audit?attempts=true").look("audit");
            assertThat(instructor.page().locator("tbody td:nth-child(-n+4)").allInnerTexts())
                    .map(String::strip)
                    .containsExactly("Extension", "3", "4", "Regrade", "0", "3", "Attempt", "–", "0");
            assertThat(filledCanvasFile(instructor, course)).isEqualTo(canvasFile("40"));
        }
    }

    private static void publish(Browser instructor, String psatScript) {
        byte[] zip = AssignmentArchive.zip(
                "quiz", new AssignmentFiles("quiz.yaml", Classroom.QUIZ, Quiz.scripts(psatScript)));
        instructor
                .follow("Publish")
                .page()
                .setInputFiles("input[name=files]", new FilePayload("quiz.zip", "application/zip", zip));
        instructor.press("Check and publish");
    }

    private static String exported(Browser instructor, String course) throws IOException {
        return download(instructor.open(course + "/gradebook"), "Export CSV");
    }

    private String filledCanvasFile(Browser instructor, String course) throws IOException {
        Page page = instructor
                .open(course + "/gradebook")
                .press("Canvas, Moodle or Blackboard")
                .sees("Upload it here")
                .look("lms-upload")
                .page();
        page.setInputFiles(
                "input[name=file]",
                new FilePayload("grades.csv", "text/csv", canvasFile("").getBytes(UTF_8)));
        return download(
                instructor
                        .press("Match the students")
                        .sees("Line 4: Student, Test")
                        .look("lms-columns"),
                "Download the filled file");
    }

    private String canvasFile(String score) {
        return "Student,ID,SIS User ID,SIS Login ID,Section,Quiz (23)\n    Points Possible,,,,,100.00\n"
                + "\"Núñez, Test\",7,0042," + email + ",A," + score + "\n\"Student, Test\",8,,9f2c,A,\n";
    }

    private static String download(Browser browser, String button) throws IOException {
        return Files.readString(
                browser.page().waitForDownload(() -> browser.press(button)).path());
    }

    private static String inDays(int days) {
        return LocalDate.now(ZONE).plusDays(days) + "T12:00";
    }
}
