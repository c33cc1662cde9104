package org.thermograder.gradebook.scores;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasEntry;
import static org.hamcrest.Matchers.nullValue;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.http.ContentType;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.thermograder.courses.Member;
import org.thermograder.database.Secrets;
import org.thermograder.sheets.Sheet;
import org.thermograder.sheets.SheetException;
import org.thermograder.sheets.Sheets;
import org.thermograder.testing.Browser;
import org.thermograder.testing.Classroom;
import org.thermograder.testing.User;

@QuarkusTest
class GradebookTest {
    private Classroom room;

    @BeforeEach
    void publishTheQuiz() {
        room = new Classroom().withQuiz(Map.of("due", Classroom.inHours(30)));
    }

    @Test
    void noAttemptIsNoScoreAndStaffAreNotListed() {
        room.answerPsat(room.student("A Right"), "10.448");
        room.answerPsat(room.student("B Wrong"), "12");
        room.student("C Looked")
                .api()
                .get(room.quiz() + "/problems/psat")
                .then()
                .statusCode(200);
        room.answerPsat(room.instructor(), "10.448").statusCode(201);
        room.answerPsat(room.enrol("D Assistant", Member.Role.ASSISTANT), "10.448")
                .statusCode(201);

        room.instructor()
                .api()
                .get(room.path() + "/gradebook")
                .then()
                .contentType(ContentType.JSON)
                .body("items.name", contains("A Right", "B Wrong", "C Looked"))
                .body("items[0].scores.quiz", equalTo(4f), "items[1].scores.quiz", equalTo(0f))
                .body("items[2].scores", hasEntry("quiz", null), "items[2].total", nullValue(), "next", nullValue());
    }

    @Test
    void inFilesNamesStayTextAndKeepTheirAccents() throws SheetException {
        User formula = room.student("=1+1");
        User accented = room.student("Núñez, Test");
        room.answerPsat(accented, "10.448");

        byte[] csv = room.instructor()
                .api()
                .accept("text/csv")
                .get(room.path() + "/gradebook")
                .asByteArray();
        assertThat(new String(csv, UTF_8))
                .isEqualTo("\uFEFFemail,name,section,quiz,total\r\n" + formula.email() + ",'=1+1,,,\r\n"
                        + accented.email() + ",\"Núñez, Test\",,4,4\r\n");

        byte[] xlsx = room.instructor()
                .page()
                .get(room.path() + "/gradebook/export?format=xlsx&assignment=quiz")
                .asByteArray();
        assertThat(Sheets.read(xlsx).get(0).rows())
                .extracting(Sheet.Row::cells)
                .containsExactly(
                        List.of(
                                "email",
                                "name",
                                "section",
                                "Vapor pressure (out of 4)",
                                "Doubling (out of 6)",
                                "total"),
                        List.of(formula.email(), "=1+1"),
                        List.of(accented.email(), "Núñez, Test", "", "4", "", "4"));
    }

    @Test
    void thePageIsFilteredBySectionAndSearchedWithoutAccents() {
        String domain = "@" + Secrets.readable(8) + ".example";
        room.instructor()
                .api()
                .contentType("text/csv; charset=UTF-8")
                .body("email,name,section\na" + domain + ",Test Núñez,A\nb" + domain + ",Test Other,A\nc" + domain
                        + ",Test Third,B & C")
                .put(room.path() + "/roster")
                .then()
                .statusCode(200);
        try (Browser browser = new Browser(room.instructor())) {
            browser.open(room.path())
                    .sees("Due soon")
                    .sees(room.course().joinCode())
                    .look("overview-new");
            browser.follow("Gradebook")
                    .sees("3 students")
                    .look("gradebook-new")
                    .fill("Search", "nunez")
                    .press("Show")
                    .sees("1 student.");
            assertThat(browser.page().locator("tbody th a").allInnerTexts()).containsExactly("Test Núñez");
            browser.page().getByLabel("Section").selectOption("B & C");
            browser.press("Show")
                    .sees("No student fits")
                    .fill("Search", "")
                    .press("Show")
                    .sees("Test Third")
                    .sees("1 student.");
            assertThat(room.instructor()
                            .page()
                            .urlEncodingEnabled(false)
                            .get(browser.page().getByText("Export CSV").getAttribute("href"))
                            .asString())
                    .contains("Test Third")
                    .doesNotContain("Test Other");
        }
    }

    @Test
    void aStudentIsSentFromTheFrontPageToTheAssignments() {
        room.student("Test Student")
                .page()
                .get(room.path())
                .then()
                .statusCode(303)
                .header("Location", room.path() + "/assignments");
    }
}
