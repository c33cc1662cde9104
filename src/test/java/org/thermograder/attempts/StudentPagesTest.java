package org.thermograder.attempts;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import io.quarkus.test.junit.QuarkusTest;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.thermograder.database.Secrets;
import org.thermograder.testing.Browser;
import org.thermograder.testing.Classroom;
import org.thermograder.testing.User;

@QuarkusTest
class StudentPagesTest {

    @Test
    void aJoinLinkNamesItsCourseOrSaysThatItIsNoGood() {
        Classroom room = new Classroom();
        try (Browser browser = new Browser()) {
            browser.open("/join?code=" + room.course().joinCode())
                    .sees("Join Test course")
                    .look("join-link");
            browser.open("/join?code=OUTDATED")
                    .sees("No course is open to this join code")
                    .look("join-outdated");
        }
    }

    @Test
    void aStudentJoinsErrsReadsTheFeedbackAndEarnsFullMarks() {
        Classroom room = new Classroom().withQuiz(Map.of("attempts", 5, "due", Classroom.inHours(48)));
        String email = Secrets.readable(8) + "@test.example";
        try (Browser browser = new Browser()) {
            browser.open("/")
                    .look("sign-in")
                    .follow("Join a course")
                    .look("join")
                    .fill("Join code", room.course().joinCode().toLowerCase(Locale.ROOT))
                    .fill("Name", "Test Student")
                    .fill("Email", email)
                    .fill("Password", User.PASSWORD)
                    .press("Create my account and join")
                    .sees("You have joined")
                    .press("Sign out")
                    .sees("You are signed out");

            browser.open(room.path() + "/assignments")
                    .fill("Email", email)
                    .fill("Password", "wrong password")
                    .press("Sign in")
                    .sees("The email or the password is wrong")
                    .fill("Password", User.PASSWORD)
                    .press("Sign in")
                    .sees("0 of 2 problems attempted")
                    .look("my-assignments")
                    .follow("Quiz")
                    .look("assignment")
                    .follow("Vapor pressure");

            browser.fill("Saturation pressure", "10 K")
                    .press("Submit")
                    .sees("no attempt was used")
                    .sees("5 attempts left")
                    .look("problem-unreadable");
            assertThat(browser.field("Saturation pressure")).hasValue("10 K");
            browser.fill("Saturation pressure", "1200 kPa")
                    .sees("Read as 1200 kPa = 12 bar")
                    .sees("not submitted")
                    .press("Submit")
                    .sees("Incorrect")
                    .sees("high")
                    .sees("4 attempts left")
                    .sees("Hint 1")
                    .look("problem-wrong");
            assertThat(browser.page().getByText("Read as 1200")).isHidden();
            assertThat(browser.page().getByText("Theory")).hasCount(0);
            browser.fill("Saturation pressure", "10,448 bar")
                    .fill("Saturation pressure", "10.448")
                    .press("Submit")
                    .sees("3 attempts left");
            assertThat(browser.page().locator("#score")).hasText("4 / 4");
            browser.follow("Quiz").sees("Solved");
        }
        try (Browser browser = new Browser(room.instructor())) {
            browser.open(room.path() + "/gradebook");
            assertThat(browser.page()
                            .locator("tbody tr", new Page.LocatorOptions().setHasText("Test Student"))
                            .locator("td.numeric")
                            .first())
                    .hasText("4");
        }
    }

    @Test
    void enterSubmitsOnlyFromTheLastTask() {
        Classroom room = new Classroom();
        room.put("quiz", """
                format: 1
                id: quiz
                title: Quiz
                problems:
                  - id: three
                    reference: three.m
                    statement: Give 1 + 1, its parity, and 2 + 3.
                    tasks: [{name: first}, {name: parity, kind: choice, options: [even, odd]}, {name: last}]
                """, Map.of("three.m", "first = 2; parity = 'even'; last = 5;"), Map.of("attempts", 1))
                .statusCode(201);
        try (Browser browser = new Browser(room.student("Test Student"))) {
            browser.open(room.quiz() + "/problems/three").field("first").focus();

            for (String key : List.of("2", "Enter", "Space", "Enter", "5", "Enter")) {
                browser.page().keyboard().press(key);
            }

            assertThat(browser.page().locator("#score")).hasText("3 / 3");
        }
    }

    @Test
    void aClosedProblemOffersNoAttempts() {
        Classroom room = new Classroom().withQuiz(Map.of("attempts", 5, "release", Classroom.inHours(-1)));

        String page = room.student("Test Student")
                .page()
                .get(room.quiz() + "/problems/psat")
                .asString();

        Assertions.assertThat(page).contains("<p>Closed</p>").doesNotContain("attempts left", "Closes");
    }

    @Test
    void typedAnswersSurviveAReloadAndAnExpiredLogin() {
        Classroom room = new Classroom().withQuiz(Map.of());
        User student = room.student("Test Student");
        try (Browser browser = new Browser(student)) {
            Page page = browser.open(room.quiz() + "/problems/psat")
                    .fill("Saturation pressure", "11")
                    .sees("Saved as a draft")
                    .page();
            page.reload();
            assertThat(browser.field("Saturation pressure")).hasValue("11");

            student.withPassword(); // ends every session
            browser.fill("Saturation pressure", "10.448").press("Submit").sees("Sign in in a new tab");
            page.reload();
            browser.fill("Email", student.email())
                    .fill("Password", User.PASSWORD)
                    .press("Sign in")
                    .sees("Saved as a draft");

            assertThat(browser.field("Saturation pressure")).hasValue("10.448");
        }
    }

    @Test
    void aTableIsUploadedPastedMarkedAndPlotted() {
        Classroom room = new Classroom();
        room.put("squares", """
                format: 1
                id: squares
                title: Powers
                problems:
                  - id: table
                    title: Squares and cubes
                    reference: powers.m
                    statement: Tabulate $x^2$ and $x^3$.
                    solution: Multiply.
                    tasks:
                      - name: powers
                        kind: table
                        points: 6
                        rows: {name: x}
                        columns: [{name: square}, {name: cube}]
                        plot: {x: x, y: [square, cube]}
                """, Map.of("powers.m", "x = [2 3 4]; square = x.^2; cube = x.^3;"), null)
                .statusCode(201);
        try (Browser browser = new Browser(room.student("Test Student"))) {
            Page page = browser.open(room.path() + "/assignments/squares/problems/table")
                    .page();
            page.locator("[data-table-file]")
                    .setInputFiles(new FilePayload(
                            "powers.csv", "text/csv", "cube;x;square\r\n27;3;9,5\r\n8;2;4".getBytes(UTF_8)));
            assertThat(page.getByLabel("square at x = 3")).hasValue("9.5");
            page.getByLabel("square at x = 4").evaluate("""
                    input => {
                      const clipboardData = new DataTransfer();
                      clipboardData.setData('text', '16\\t64\\r\\n');
                      input.dispatchEvent(new ClipboardEvent('paste', {clipboardData, bubbles: true}));
                    }""");

            page.getByText("Paste or upload the whole table").click();
            browser.fill("From a spreadsheet", "x,square,cube\n2,4,8.0001")
                    .press("Submit")
                    .sees("still in its paste box")
                    .look("problem-paste-waiting");
            browser.field("From a spreadsheet")
                    .evaluate("box => box.dispatchEvent(new InputEvent('input', {inputType: 'insertFromPaste'}))");
            assertThat(page.getByLabel("cube at x = 2")).hasValue("8.0001");
            assertThat(browser.field("From a spreadsheet")).isEmpty();

            browser.press("Submit").sees("Partly right").look("problem-table");

            assertThat(page.locator("#score")).hasText("5 / 6");
            assertThat(page.locator("td[data-verdict=incorrect] input")).hasValue("9.5");
            assertThat(page.locator("[data-chart*='Your cube']:not([data-chart*=Reference])"))
                    .isVisible();
            room.instructor()
                    .api()
                    .body(Map.of("release", Classroom.inHours(-1)))
                    .put(room.path() + "/assignments/squares/policy");
            page.reload();
            browser.sees("Worked solution").look("problem-released");
            assertThat(page.locator("[data-chart*='Reference cube']")).isVisible();
        }
    }

    @Test
    void aSheetIsUploadedAndPracticeCostsNothing() {
        Classroom room = new Classroom().withQuiz(Map.of("practice", true, "attempts", 2));
        try (Browser browser = new Browser(room.student("Test Student"))) {
            Page page = browser.open(room.quiz() + "/problems/double").page();
            String own = page.innerText(".constants dd");
            browser.follow("Practise with other numbers");
            assertThat(page.locator(".constants dd")).not().hasText(own);
            browser.fill("twice", "2*" + page.innerText(".constants dd"))
                    .press("Check")
                    .sees("Correct")
                    .look("practice")
                    .follow("Back to your graded problem")
                    .sees("2 attempts left");

            page.getByText("Answer with a MATLAB script").click();
            page.getByLabel("Or upload a .m file")
                    .setInputFiles(new FilePayload(
                            "answers.m",
                            "text/plain",
                            ("twice = 2 * " + own + " % año\r\n").getBytes(StandardCharsets.UTF_16)));
            browser.press("Submit the script").sees("1 attempt left");

            assertThat(page.locator("#score")).hasText("6 / 6");
        }
    }

    @Test
    void namesStatementsAndAnswersStayText() {
        String attack = "<img src=x onerror=alert(1)>";
        Classroom room = new Classroom();
        room.put(
                        "quiz",
                        Classroom.QUIZ
                                .replace("Double {{n}}.", "'" + attack + " [link](javascript:alert(1)) {{n}}'")
                                .replace("Doubling", attack),
                        Classroom.QUIZ_SCRIPTS,
                        null)
                .statusCode(201);
        try (Browser browser = new Browser(room.student(attack))) {
            Page page = browser.open(room.quiz() + "/problems/double")
                    .fill("twice", attack)
                    .press("Submit")
                    .sees("no attempt was used")
                    .page();
            page.reload();

            assertThat(page.locator("h1")).hasText(attack);
            assertThat(page.locator(".who")).hasText(attack);
            assertThat(page.locator(".statement")).containsText(attack);
            assertThat(page.locator("input[name='answer:twice']")).hasValue(attack);
            assertThat(page.locator("img[src=x], a[href^=javascript]")).hasCount(0);
        }
    }
}
