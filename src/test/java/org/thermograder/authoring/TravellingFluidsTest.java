package org.thermograder.authoring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import io.restassured.response.ValidatableResponse;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.thermograder.assignment.format.AssignmentFiles;
import org.thermograder.courses.publishing.AssignmentArchive;
import org.thermograder.testing.Browser;
import org.thermograder.testing.Classroom;

/** By van der Waals, Psat is 0.20046 Pc at 0.7 Tc. Each own fluid here has Tc = 300 K, and the problem is at 210 K. */
@QuarkusTest
class TravellingFluidsTest {
    private static final String AT_50_BAR = "10.023";
    private static final String AT_100_BAR = "20.046";
    private static final String YAML = Classroom.QUIZ.replace("T: 150", "T: 210");

    private Classroom home;
    private Classroom away;

    @BeforeEach
    void openTwoCourses() {
        home = new Classroom();
        away = new Classroom();
    }

    private static Map<String, String> scripts(String fluid) {
        return Map.of("psat.m", "Psat = psat(cubic('" + fluid + "', 'vdW'), T);", "double.m", "twice = 2 * n;");
    }

    private static void putFluid(Classroom room, String name, int criticalPressure) {
        room.instructor()
                .api()
                .body(Map.of("constants", Map.of("Tc", 300, "Pc", criticalPressure)))
                .put(room.path() + "/fluids/" + name)
                .then()
                .statusCode(200);
    }

    private static ValidatableResponse publish(Classroom room, String fluid) {
        return room.put("quiz", YAML, scripts(fluid), null);
    }

    private byte[] exported(String fluid) {
        putFluid(home, fluid, 50);
        publish(home, fluid).statusCode(201);
        return zip(home, "assignment=quiz");
    }

    private static byte[] zip(Classroom room, String query) {
        return room.instructor()
                .page()
                .get(room.path() + "/authoring/export/zip?" + query)
                .asByteArray();
    }

    private static Response send(Classroom room, String route, byte[] zip) {
        return room.instructor()
                .page()
                .contentType("multipart/form-data")
                .multiPart("files", "quiz.zip", zip)
                .post(room.path() + route);
    }

    private static void assertKey(Classroom room, String answer) {
        room.answerPsat(room.student("Test Student"), answer).body("tasks[0].verdict", equalTo("correct"));
    }

    private static void publishDraft(Classroom room, String draft, int revision) {
        room.instructor()
                .page()
                .formParam("revision", revision)
                .post(draft + "/publish")
                .then()
                .statusCode(303);
    }

    private static String edit(Classroom room) {
        return room.instructor().page().post(room.quiz() + "/edit").header("Location");
    }

    @Test
    void aFluidThatTheCourseLacksComesWithTheZipAndOutlastsAnEdit() {
        putFluid(away, "unrelated", 70);
        assertThat(send(away, "/publish/upload", exported("fluid-x")).asString())
                .contains("brings its own fluid fluid-x");
        assertKey(away, AT_50_BAR);

        String draft = edit(away);
        away.instructor()
                .page()
                .contentType("application/json")
                .body(Map.of(
                        "before",
                        Map.of("double.m", "twice = 2 * n;"),
                        "after",
                        Map.of("double.m", "twice = 2 * n; m = cubic('unrelated', 'RK');")))
                .post(draft);
        publishDraft(away, draft, 2);
        assertKey(away, AT_50_BAR);
        away.instructor().api().get(away.path() + "/fluids").then().body("items.fluid.id", contains("unrelated"));
    }

    @Test
    void aConflictIsSaidAndTheKeyStays() {
        putFluid(away, "ethane", 100);
        assertThat(send(away, "/publish/upload", exported("ethane")).asString())
                .contains("Warning", "its own Ethane in place of the course", "Pc is 50 bar, not 100 bar");
        assertKey(away, AT_50_BAR);
        away.instructor().api().get(away.path() + "/fluids").then().body("items.fluid.constants.Pc", contains(100f));
    }

    @Test
    void aBuiltInFluidStaysBuiltInWhereTheCourseHasReplacedIt() {
        home.withQuiz(Map.of());
        putFluid(away, "methane", 100);
        assertThat(send(away, "/publish/upload", zip(home, "assignment=quiz")).asString())
                .contains("the built-in Methane in place of the course");
        assertKey(away, "10.448");
    }

    @Test
    void aZipWithoutFluidsUsesTheCoursesAndAStrayFileIsRefused() {
        putFluid(away, "ethane", 100);
        byte[] old = AssignmentArchive.zip("quiz", new AssignmentFiles("quiz.yaml", YAML, scripts("ethane")));
        Response stray = away.instructor()
                .page()
                .contentType("multipart/form-data")
                .multiPart("files", "quiz.zip", old)
                .multiPart("files", "quiz.fluids (1).json", "{}".getBytes(UTF_8))
                .post(away.path() + "/publish/upload");
        assertThat(stray.statusCode()).isEqualTo(422);
        assertThat(stray.asString()).contains("belongs to no assignment");
        send(away, "/publish/upload", old).then().statusCode(200);
        assertKey(away, AT_100_BAR);
    }

    @Test
    void aZipThatComesHomeChangesNothing() {
        assertThat(send(home, "/publish/upload", exported("ethane")).asString())
                .contains("nothing has changed")
                .doesNotContain("in place of");
    }

    @Test
    void theFilesApiGivesWhatPublishingTakes() {
        exported("ethane");
        JsonPath files = home.instructor().api().get(home.quiz() + "/files").jsonPath();
        away.instructor()
                .api()
                .body(Map.of(
                        "yaml",
                        files.getString("yaml"),
                        "references",
                        files.getMap("references"),
                        "fluids",
                        files.getString("fluids")))
                .put(away.quiz())
                .then()
                .statusCode(201)
                .body("warnings.code", contains("fluid-conflict"));
        assertKey(away, AT_50_BAR);

        Map<String, Object> without = Map.of("yaml", YAML, "references", scripts("ethane"), "baseVersion", 0);
        away.instructor().api().body(without).put(away.quiz()).then().statusCode(409);
        publish(away, "ethane")
                .statusCode(200)
                .body("warnings.code", contains("fluid-changed"))
                .body("warnings[0].message", containsString("Ethane is not as it was in version 1"));
    }

    @Test
    void anImportedDraftKeepsItsFluidsAndPassesThemOn() {
        String draft = send(away, "/authoring/import", exported("ethane")).header("Location");
        assertThat(away.instructor().page().post(draft + "/preview").asString())
                .contains("Psat = 10.02", "its own Ethane");
        Classroom third = new Classroom();
        send(third, "/publish/upload", zip(away, "draft=" + draft.replaceAll(".*/", "")))
                .then()
                .statusCode(200);
        assertKey(third, AT_50_BAR);
        publishDraft(away, draft, 1);
        assertKey(away, AT_50_BAR);
        away.instructor().api().get(away.path() + "/fluids").then().body("items", empty());
    }

    @Test
    void aMergeTakesInTheFluidsOfANewerVersion() {
        publish(away, "ethane").statusCode(201);
        String draft = edit(away);
        send(away, "/publish/upload", exported("ethane")).then().statusCode(200);
        try (Browser browser = new Browser(away.instructor())) {
            browser.open(draft + "/merge")
                    .sees("An own Ethane replaces the built-in one")
                    .press("Merge")
                    .sees("This assignment uses its own");
            browser.press("Review and publish").sees("There are none.");
        }
    }

    @Test
    void restoringAVersionRestoresItsFluids() {
        exported("fluid-x");
        putFluid(home, "fluid-x", 100);
        publish(home, "fluid-x").statusCode(200).body("warnings.code", contains("fluid-changed"));
        try (Browser browser = new Browser(home.instructor())) {
            browser.open(home.quiz() + "/versions");
            assertThat(browser.page().locator(".rows li").allInnerTexts())
                    .map(row -> row.contains("Fluids changed"))
                    .containsExactly(true, false);
            browser.look("versions-fluids")
                    .follow("Version 2")
                    .sees("The fluid fluid-x changed")
                    .sees("100 bar")
                    .look("version-fluids");
            browser.open(home.quiz() + "/versions/1")
                    .press("Restore as a draft")
                    .sees("Its fluids are not the course's")
                    .look("review-fluids");
            browser.press("Publish").sees("Version 3 is published");
            assertKey(home, AT_50_BAR);

            browser.press("Edit the problems")
                    .sees("This assignment uses its own")
                    .press("Review and publish")
                    .sees("There are none.");
            browser.press("Use the course's fluids instead").sees("The draft now uses the course's fluids.");
            putFluid(home, "fluid-x", 75);
            browser.press("Publish").sees("The course's fluids changed after you opened this page");
            assertKey(home, AT_50_BAR);
            putFluid(home, "fluid-x", 100);
            browser.press("Publish").sees("Version 4 is published");
            assertKey(home, AT_100_BAR);
        }
    }
}
