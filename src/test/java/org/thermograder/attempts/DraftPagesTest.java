package org.thermograder.attempts;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.thermograder.attempts.DraftQuiz.SAVED;
import static org.thermograder.attempts.DraftQuiz.SAVES;
import static org.thermograder.attempts.DraftQuiz.setAside;
import static org.thermograder.attempts.DraftQuiz.status;
import static org.thermograder.attempts.DraftQuiz.task;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.thermograder.courses.Member;
import org.thermograder.testing.Await;
import org.thermograder.testing.Browser;
import org.thermograder.testing.Classroom;
import org.thermograder.testing.User;

/** Whatever happens to a problem page, it loses nothing that was typed and claims nothing that is untrue. */
@QuarkusTest
class DraftPagesTest {
    private static final String KEPT = "kept only in this browser";
    private static final String SHEET = "Fill in each line";

    private DraftQuiz quiz;

    @BeforeEach
    void publish() {
        quiz = new DraftQuiz();
    }

    @Test
    void offlineEditsComeBackWithNoMarkAndAreSavedOnlyOnceTheServerHasThem() {
        quiz.submit(Map.of("P", "6", "total", "5"));
        try (Browser browser = quiz.device()) {
            Page page = browser.page();
            page.context().setOffline(true);
            browser.fill("Pressure", "7").field("vapor").check();
            browser.sees(KEPT).open("about:blank");
            page.context().setOffline(false);
            page.route(SAVES, Route::abort);

            browser.open(quiz.path).sees(KEPT).look("draft-offline");
            assertThat(browser.field("Pressure")).hasValue("7");
            assertThat(browser.field("vapor")).isChecked();
            assertThat(task(browser, "P").getByText("Correct")).isHidden();
            assertThat(task(browser, "P").getByText("Read as 6")).isHidden();
            assertThat(task(browser, "total").getByText("Correct")).isVisible();

            page.unroute(SAVES);
            browser.sees(SAVED).sees("Read as 7 bar");
            Assertions.assertThat(page.evaluate("localStorage.length")).isEqualTo(0);
        }
        try (Browser other = quiz.device()) {
            assertThat(other.field("Pressure")).hasValue("7");
            assertThat(task(other, "P").getByText("Correct")).hasCount(0);
        }
    }

    @Test
    void anOldCopyGivesWayToNewerWorkFromAnotherDeviceAndIsOffered() {
        try (Browser laptop = quiz.device();
                Browser phone = quiz.device()) {
            laptop.page().route(SAVES, Route::abort);
            laptop.fill("Pressure", "1").fill("Total", "5").sees(KEPT).open("about:blank");
            phone.fill("Pressure", "6").sees(SAVED);
            laptop.page().unroute(SAVES);

            laptop.open(quiz.path).sees("Set aside").look("draft-choice");
            assertThat(laptop.field("Pressure")).hasValue("6");
            assertThat(laptop.field("Total")).hasValue("5");
            assertThat(setAside(laptop)).hasText("1");

            phone.open(quiz.path).press("Use this instead").sees("Read as 1 bar");
            laptop.open(quiz.path);
            assertThat(laptop.field("Pressure")).hasValue("1");
            assertThat(setAside(laptop)).hasCount(0);
        }
    }

    @Test
    void twoTabsAreMergedByInputAndTheStudentChoosesWhereTheyDiffer() {
        try (Browser first = quiz.device()) {
            Browser second = first.newTab().open(quiz.path);
            first.fill("Pressure", "6").fill("square at x = 2", "4").fill("Total", "4");
            first.field("vapor").check();
            first.sees(SAVED);

            second.fill("cube at x = 2", "8").fill("Total", "5").sees("Set aside");
            assertThat(second.field("Pressure")).hasValue("6");
            assertThat(second.field("vapor")).isChecked();
            assertThat(second.field("square at x = 2")).hasValue("4");
            assertThat(second.field("Total")).hasValue("5");
            assertThat(setAside(second)).hasText("4");

            second.page().waitForResponse(SAVES, () -> second.press("Discard this"));
            first.open(quiz.path);
            assertThat(first.field("cube at x = 2")).hasValue("8");
            assertThat(first.field("Total")).hasValue("5");
            assertThat(setAside(first)).hasCount(0);
        }
    }

    @Test
    void aStaleTabSubmitsWhatItShowsAndTheOtherTabCatchesUp() {
        try (Browser first = quiz.device()) {
            Browser second = first.newTab().open(quiz.path);
            first.fill("Total", "5")
                    .sees(SAVED)
                    .page()
                    .getByText("Report a fault")
                    .click();
            first.fill("What seems wrong", "Half a thought");
            second.page().route(SAVES, Route::abort);

            second.fill("Pressure", "6").press("Submit").sees("Attempt 1:");
            Assertions.assertThat(quiz.answersSubmittedBy(quiz.student)).containsExactly(Map.of("P", "6"));
            assertThat(second.field("Total")).hasValue("5");

            first.fill("cube at x = 2", "8").sees("Attempt 1:");
            assertThat(task(first, "P")).containsText("Correct");
            assertThat(first.field("cube at x = 2")).hasValue("8");
            assertThat(first.field("cube at x = 2")).isFocused();
            assertThat(first.field("What seems wrong")).hasValue("Half a thought");
        }
    }

    @Test
    void aSaveWhoseReplyIsLostDoesNotClashWithTheNextEdit() {
        try (Browser browser = quiz.device()) {
            browser.page().route(SAVES, this::loseReply, new Page.RouteOptions().setTimes(1));

            browser.fill("Pressure", "1").sees(KEPT).fill("Pressure", "12").sees("Read as 12 bar");

            assertThat(setAside(browser)).hasCount(0);
        }
    }

    @Test
    void theLastEditIsSavedThoughThePageIsLeftAtOnce() {
        try (Browser browser = quiz.device()) {
            browser.fill("Pressure", "5").sees(SAVED);
            browser.field("Pressure").evaluate("""
     input => {
       input.value = '6.125';
       input.dispatchEvent(new Event('input', {bubbles: true}));
       document.querySelector('.crumbs a').click();
     }""");
            browser.page().waitForURL(url -> !url.contains("/problems/"));

            Await.until(() -> browser.page().request().get(quiz.path).text().contains("6.125"));
        }
    }

    @Test
    void theSheetIsKeptAndSubmittingItErasesNoTypedAnswer() {
        try (Browser browser = quiz.device()) {
            browser.fill("Pressure", "9").fill("Total", "5").sees(SAVED);
            browser.page().getByText("Answer with a MATLAB script").click();
            browser.fill(SHEET, "% mine\nP = 2 * 3");
            Locator sheetStatus = browser.page().locator("[data-sheet] [data-unsubmitted]");
            assertThat(sheetStatus).containsText(SAVED);

            browser.open(quiz.path);
            assertThat(browser.field(SHEET)).hasValue("% mine\nP = 2 * 3");
            List<String> asked = new ArrayList<>();
            browser.page().onDialog(dialog -> asked.add(dialog.message()));
            browser.press("Submit the script").sees("Attempt 1:").look("draft-sheet");
            Assertions.assertThat(asked).singleElement().asString().contains("graded alone");

            assertThat(task(browser, "P")).containsText("Correct");
            assertThat(browser.field("Total")).hasValue("5");
            assertThat(setAside(browser)).hasText("9");
            assertThat(status(browser)).containsText(SAVED);
            assertThat(sheetStatus).isHidden();

            browser.press("Submit").sees("Attempt 2:").open(quiz.path);
            assertThat(browser.field(SHEET)).hasValue("% mine\nP = 2 * 3");
        }
    }

    @Test
    void aTabThatOneStudentLeftOpenDoesNothingToTheNext() {
        User next = quiz.room.student("Next Student");
        try (Browser left = quiz.device()) {
            left.signInAs(next);
            Browser theirs = left.newTab().open(quiz.path).fill("Pressure", "6").sees(SAVED);

            left.fill("Pressure", "1").sees("Next Student is now signed in").press("Submit");
            assertThat(left.page().locator("#answers .refusal")).containsText("another account");
            left.press("Sign out");
            assertThat(left.page().locator(".masthead .refusal")).containsText("another account");
            left.look("draft-other-account");

            theirs.open(quiz.path).fill("Total", "5").sees("Read as 5");
            assertThat(theirs.field("Pressure")).hasValue("6");
            assertThat(setAside(theirs)).hasCount(0);
            Assertions.assertThat(quiz.answersSubmittedBy(next)).isEmpty();

            left.open("about:blank").signInAs(quiz.student);
            left.open(quiz.path).sees(SAVED);
            assertThat(left.field("Pressure")).hasValue("1");
        }
    }

    @Test
    void aFormThatTheBrowserPostsItselfIsRefusedForAnotherAccountToo() {
        User colleague = quiz.room.enrol("Other Instructor", Member.Role.INSTRUCTOR);
        try (Browser browser = new Browser(quiz.room.instructor())) {
            browser.open(quiz.room.path() + "/people").signInAs(colleague);

            browser.page().locator("form[data-plain]").evaluate("form => form.requestSubmit()");

            browser.sees("This page was opened with another account");
        }
    }

    @Test
    void editingOneCellKeepsTheOtherMarksAndHistoryHasThemAll() {
        quiz.submit(Map.of("powers", "x,square,cube\n2,4,8\n3,10,28"));
        try (Browser browser = quiz.device()) {
            Page page = browser.page();
            Locator right = page.locator("#answers td[data-verdict=correct]");
            Locator wrong = page.locator("#answers td[data-verdict=incorrect]");
            browser.fill("square at x = 3", "9");
            assertThat(wrong).hasCount(1);
            browser.fill("square at x = 3", "10").sees("Partly right");
            assertThat(wrong).hasCount(2);

            browser.fill("square at x = 3", "9").sees(SAVED).open(quiz.path);
            assertThat(right).hasCount(2);
            assertThat(wrong.locator("input")).hasValue("28");
            assertThat(task(browser, "powers").getByText("Partly right")).hasCount(0);

            page.locator(".attempt > summary").click();
            assertThat(page.locator("#history td[data-verdict=correct]")).containsText(new String[] {"4", "8"});
            assertThat(page.locator("#history td[data-verdict=incorrect]")).containsText(new String[] {"10", "28"});
            browser.look("draft-cell-marks");
        }
    }

    @Test
    void aClosedProblemShowsWhatWasSubmittedAndALaterDateBringsTheDraftBack() {
        quiz.submit(Map.of("P", "6"));
        try (Browser browser = quiz.device()) {
            quiz.room.changeQuizPolicy(Map.of("due", Classroom.inHours(-1)));

            browser.fill("Pressure", "7").sees("This assignment closed").look("draft-closed");
            assertThat(browser.field("Pressure")).hasValue("6");
            assertThat(browser.field("Pressure")).isDisabled();
            assertThat(task(browser, "P")).containsText("Correct");
            assertThat(setAside(browser)).hasText("7");

            quiz.room.changeQuizPolicy(Map.of("due", Classroom.inHours(1)));
            browser.open(quiz.path).sees(SAVED);
            assertThat(browser.field("Pressure")).hasValue("7");
        }
    }

    @Test
    void aCountedAttemptWhoseReplyIsLostIsShownAsCounted() {
        try (Browser browser = quiz.device()) {
            Page page = browser.page();
            page.route(SAVES, Route::abort);
            page.route("**/all?*", this::loseReply);

            browser.fill("Pressure", "6").press("Submit").sees("may or may not have been counted");
            assertThat(page.getByText("not submitted").filter(new Locator.FilterOptions().setVisible(true)))
                    .hasCount(0);
            page.unroute(SAVES);

            browser.sees("Attempt 1:");
            assertThat(task(browser, "P")).containsText("Correct");
            assertThat(status(browser)).isHidden();
            Assertions.assertThat(quiz.answersSubmittedBy(quiz.student)).hasSize(1);
        }
    }

    @Test
    void aSubmissionThatArrivesAfterThePageGaveItUpIsStillShown() {
        try (Browser browser = quiz.device()) {
            List<String> held = new ArrayList<>();
            browser.page().route("**/all?*", route -> {
                held.add(route.request().postData());
                route.abort();
            });

            browser.fill("Pressure", "6").press("Submit").sees("No new attempt has been recorded");
            assertThat(status(browser)).containsText(SAVED);
            quiz.student.page().body(held.get(0)).post(quiz.path).then().statusCode(303);

            browser.sees("Attempt 1:");
            assertThat(browser.page().locator(".refusal")).hasCount(0);
        }
    }

    @Test
    void anOpenPageAndABrowserCopyKeepTheirUnitsThroughANewVersion() {
        try (Browser open = quiz.device();
                Browser offline = quiz.device()) {
            open.page().route(SAVES, Route::abort);
            open.fill("Pressure", "6");
            offline.page().route(SAVES, Route::abort);
            offline.fill("square at x = 2", "4").field("liquid").check();
            offline.sees(KEPT).open("about:blank").page().unroute(SAVES);
            quiz.publish(
                    DraftQuiz.YAML
                            .replace("bar}", "kPa}")
                            .replace("unit: m}", "unit: cm}")
                            .replace("liquid", "solid"),
                    DraftQuiz.SCRIPT + "P = 600; square = 100 * square;");

            open.press("Submit").page().unroute(SAVES);
            open.sees("so no attempt was used. Check your answers").sees("Read as 6 bar = 600 kPa");

            offline.open(quiz.path).sees("for an earlier version").look("draft-new-version");
            assertThat(offline.field("square at x = 2")).hasValue("4 m");
            assertThat(offline.field("Pressure")).hasValue("6 bar");
            assertThat(setAside(offline)).hasText("liquid");
            Assertions.assertThat(quiz.answersSubmittedBy(quiz.student)).isEmpty();
        }
    }

    @Test
    void aCopyThatTheFirstReleaseLeftInTheBrowserIsOffered() {
        try (Browser browser = quiz.device()) {
            browser.page().evaluate("""
                    () => localStorage.setItem(
                      `thermograder-draft-${document.querySelector('[data-work]').dataset.work}`,
                      '{"answer:P": "6", "answer:total": ""}')""");

            browser.open(quiz.path);

            assertThat(setAside(browser)).hasText("6");
        }
    }

    @Test
    void withoutStorageEditsOutliveARedrawAndThePageSaysHowLongTheyAreKept() {
        try (Browser browser = new Browser(quiz.student)) {
            Page page = browser.page();
            page.addInitScript("Object.defineProperty(window, 'localStorage', {get() { throw new Error('off'); }})");
            page.route(SAVES, Route::abort);
            List<Route> held = new ArrayList<>();
            page.route("**/all?*", held::add);
            browser.open(quiz.path).fill("Pressure", "6").sees("kept only in this tab");

            browser.press("Submit").sees("Submitting").fill("Pressure", "61");
            page.waitForCondition(() -> !held.isEmpty());
            page.unroute(SAVES);
            held.get(0).resume();

            browser.sees("Attempt 1:").sees("Read as 61 bar");
            assertThat(task(browser, "P").getByText("Correct")).isHidden();
            assertThat(setAside(browser)).hasCount(0);
            Assertions.assertThat(quiz.answersSubmittedBy(quiz.student)).containsExactly(Map.of("P", "6"));
        }
    }

    /** The request reaches the server, as the browser would have sent it. */
    private void loseReply(Route route) {
        Map<String, String> headers = new HashMap<>(route.request().headers());
        headers.put("sec-fetch-site", "same-origin");
        Assertions.assertThat(route.fetch(new Route.FetchOptions().setHeaders(headers))
                        .ok())
                .isTrue();
        route.abort();
    }
}
