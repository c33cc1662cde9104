package org.thermograder.authoring.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.http.ContentType;
import io.restassured.path.json.JsonPath;
import io.restassured.response.ValidatableResponse;
import io.restassured.specification.RequestSpecification;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.thermograder.assignment.Assignment;
import org.thermograder.assignment.format.AssignmentException;
import org.thermograder.assignment.format.AssignmentReader;
import org.thermograder.courses.Member;
import org.thermograder.courses.publishing.BundledAssignments;
import org.thermograder.courses.rules.Assignments;
import org.thermograder.sandbox.Sandboxes;
import org.thermograder.testing.Browser;
import org.thermograder.testing.Classroom;
import org.thermograder.testing.User;
import org.thermograder.thermo.fluids.FluidCatalog;

@QuarkusTest
class DraftsTest {
    private static final String YAML = DraftText.YAML;

    private Classroom room;
    private User first;
    private User second;
    private String draft;
    private Map<String, String> start;

    @BeforeEach
    void editTheQuiz() {
        room = new Classroom().withQuiz(Map.of("attempts", 3));
        first = room.instructor();
        second = room.enrol("Second Instructor", Member.Role.INSTRUCTOR);
        draft = go(first.page(), room.quiz() + "/edit");
        start = save(first, draft, Map.of(), Map.of()).getMap("files");
    }

    private static String go(RequestSpecification request, String path) {
        return request.post(path)
                .then()
                .log()
                .ifValidationFails()
                .statusCode(303)
                .extract()
                .header("Location");
    }

    private static JsonPath save(User user, String path, Map<String, String> before, Map<String, String> after) {
        return user.page()
                .contentType(ContentType.JSON)
                .body(Map.of("before", before, "after", after))
                .post(path)
                .then()
                .log()
                .ifValidationFails()
                .statusCode(200)
                .extract()
                .jsonPath();
    }

    private Map<String, String> changed(String old, String text) {
        assertThat(start.get(YAML)).contains(old);
        return new DraftText(start)
                .with(YAML, start.get(YAML).replace(old, text))
                .files();
    }

    private String yamlOf(String path) {
        return save(first, path, Map.of(), Map.of())
                .<String, String>getMap("files")
                .get(YAML);
    }

    @Test
    void workIsCarriedToANewIdInThePublicationThatChangesIt() {
        User student = room.student("Test Student");
        room.answerPsat(student, "10.448").statusCode(201);
        save(first, draft, start, changed("id: psat", "id: vapor"));

        try (Browser browser = new Browser(first)) {
            browser.open(draft + "/publish")
                    .sees("This version has no problem")
                    .look("review-carry")
                    .press("Publish")
                    .sees("Version 2 is published");
        }

        student.api()
                .get(room.quiz())
                .then()
                .body("score", equalTo(4f), "problems[0].id", equalTo("vapor"), "problems[0].attempts", equalTo(1));
    }

    private JsonPath newest() {
        return first.api().get(room.quiz() + "/files").jsonPath();
    }

    private ValidatableResponse publish(String path, int revision) {
        return first.page()
                .formParam("revision", revision)
                .post(path + "/publish")
                .then();
    }

    private RequestSpecification shownMerge(String path) {
        Matcher stamp = Pattern.compile("name=\"stamp\" value=\"([^\"]+)")
                .matcher(first.page().get(path + "/merge").asString());
        assertThat(stamp.find()).isTrue();
        return first.page().formParam("stamp", stamp.group(1));
    }

    @Test
    void colleaguesMeetInOneDraftAndSimultaneousSavesAllArrive() {
        assertThat(go(second.page(), room.quiz() + "/edit")).isEqualTo(draft);
        List<String> olds = List.of(
                "title: Quiz", "title: Doubling", "title: Vapor pressure", "statement: Double", "solution: The");
        olds.stream()
                .map(old -> CompletableFuture.runAsync(
                        () -> save(second, draft, start, changed(old, old + " anew")),
                        task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);
        assertThat(yamlOf(draft))
                .contains(olds.stream().map(old -> old + " anew").toList());
        assertThat(newest().getString("yaml")).isEqualTo(Classroom.QUIZ);
    }

    @Test
    void aSaveThatIsSentTwiceIsMadeOnce() {
        Map<String, String> longer = changed("title: Quiz", "title: Quiz\ntheory: Read this.");
        save(first, draft, start, longer);
        JsonPath again = save(first, draft, start, longer);
        assertThat(again.getString("path")).isEqualTo(draft);
        assertThat(again.getInt("revision")).isEqualTo(2);
        Map<String, String> clashing = changed("title: Quiz", "title: Other");
        assertThat(save(second, draft, start, clashing).getString("path"))
                .isNotEqualTo(draft)
                .isEqualTo(save(second, draft, start, clashing).getString("path"));
    }

    @Test
    void aMergeIsRefusedIfTheOtherTextMovedOn() {
        Map<String, String> theirs = changed("title: Quiz", "title: Theirs");
        save(second, draft, start, theirs);
        String split =
                save(first, draft, start, changed("title: Quiz", "title: Mine")).getString("path");
        RequestSpecification stale = shownMerge(split).formParam("clash0", "mine");
        save(second, draft, theirs, changed("title: Quiz", "title: Theirs again"));
        stale.post(split + "/merge").then().statusCode(409);
        assertThat(yamlOf(draft)).contains("title: Theirs again");
        assertThat(yamlOf(split)).contains("title: Mine");
    }

    @Test
    void onlyTheTextThatWasShownIsPublishedOrDeleted() {
        save(second, draft, start, changed("title: Quiz", "title: Half-typ"));
        publish(draft, 1).statusCode(409);
        first.page().formParam("revision", 1).post(draft + "/delete").then().statusCode(409);
        assertThat(newest().getInt("version")).isEqualTo(1);
        publish(draft, 2).statusCode(303);
        assertThat(newest().getString("yaml")).contains("Half-typ");
        assertThat(User.bean(Assignments.class)
                        .get(room.course(), "quiz")
                        .policy()
                        .attempts())
                .isEqualTo(3);
    }

    @Test
    void anUnseenVersionMustBeMergedBeforePublishing() {
        save(first, draft, start, changed("title: Quiz", "title: Mine"));
        room.put("quiz", Classroom.QUIZ.replace("Doubling", "Twice"), Classroom.QUIZ_SCRIPTS, null)
                .statusCode(200);
        publish(draft, 2).statusCode(409);
        assertThat(newest().getInt("version")).isEqualTo(2);
        go(shownMerge(draft), draft + "/merge");
        publish(draft, 3).statusCode(303);
        assertThat(newest().getString("yaml")).contains("title: Mine", "title: Twice");
    }

    @Test
    void textTypedIntoADeletedDraftIsKept() {
        go(second.page().formParam("revision", 1), draft + "/delete");
        String rescued =
                save(first, draft, start, changed("title: Quiz", "title: Mine")).getString("path");
        assertThat(yamlOf(rescued)).contains("title: Mine");
        publish(rescued, 1).statusCode(409);
    }

    @Test
    void anotherIdMakesAnotherAssignmentWhichCanBeHeldBack() {
        save(first, draft, start, changed("id: quiz", "id: exam"));
        go(first.page().formParam("revision", 2).formParam("opens", "2099-01-01T08:00"), draft + "/publish");
        assertThat(newest().getInt("version")).isEqualTo(1);
        room.student("Test Student")
                .api()
                .get(room.path() + "/assignments/exam/problems/psat")
                .then()
                .statusCode(409);
    }

    @Test
    void aDraftThatFailsTheCheckIsSavedButNotPublished() {
        save(first, draft, start, changed("T: 150", "T: {choose: [150, 250]}"));
        assertThat(first.page().get(draft + "/publish").asString()).contains("psat.m:1", "Mend the errors");
        publish(draft, 2).statusCode(422);
    }

    @Test
    void aDraftUsesTheCoursesOwnFluidsAndCanBePublishedForAChangeInThem() {
        first.api()
                .body(Map.of("constants", Map.of("Tc", 200, "Pc", 50)))
                .put(room.path() + "/fluids/own")
                .then()
                .statusCode(200);
        assertThat(first.page().get(draft + "/publish").asString())
                .contains("own fluids have changed", "<button>Publish");
        save(
                first,
                draft,
                start,
                new DraftText(start)
                        .with("psat.m", "m = cubic('own', 'RK'); Psat = m.Pc;")
                        .files());
        assertThat(first.page().post(draft + "/preview").asString()).contains("Psat = 50");
    }

    @Test
    void aCodeProblemCanBeTriedAndPrintedButNotSentToMoodle() {
        Sandboxes.require();
        String code = go(first.page(), room.publishExample("code-tour") + "/edit");
        assertThat(first.page()
                        .formParam("answer:code", "function Psat = pr_psat(T, Tc, Pc, omega)\n  Psat = 42;\nend")
                        .post(code + "/preview?action=try")
                        .asString())
                .contains("Incorrect", "The graded run");
        String export = room.path() + "/authoring/export/%s?assignment=code-tour&problem=psat-function&variants=1";
        assertThat(first.page().get(export.formatted("paper")).asString()).contains("function Psat = pr_psat");
        first.page().get(export.formatted("moodle")).then().statusCode(422);
    }

    @Test
    void anOldVersionIsRestoredAsANewOne() {
        room.put("quiz", Classroom.QUIZ.replace("Doubling", "Twice"), Classroom.QUIZ_SCRIPTS, null)
                .statusCode(200);
        go(
                first.page().formParam("revision", 1),
                go(first.page().formParam("newest", 2), room.quiz() + "/versions/1/restore"));
        assertThat(newest().getInt("version")).isEqualTo(3);
        assertThat(newest().getString("yaml")).isEqualTo(Classroom.QUIZ);
    }

    @Test
    void anExportedZipImportsAsTheSameTextAndNeedsAMergeToReplaceAVersion() {
        Map<String, String> sent = new HashMap<>(changed("title: Quiz", "title: Presión a 25 °C"));
        sent.put("../outside.m", "x = 1;");
        long id = save(first, draft, start, sent).getLong("id");
        byte[] zip = first.page()
                .get(room.path() + "/authoring/export/zip?draft=" + id)
                .asByteArray();
        assertThat(new String(zip, StandardCharsets.ISO_8859_1))
                .contains("assignments/quiz.yaml", "reference-solutions/psat.m")
                .doesNotContain("outside");
        String imported = go(
                first.page().contentType("multipart/form-data").multiPart("files", "quiz.zip", zip),
                room.path() + "/authoring/import");
        assertThat(save(first, imported, Map.of(), Map.of()).getMap("files"))
                .isEqualTo(changed("title: Quiz", "title: Presión a 25 °C"));
        publish(imported, 1).statusCode(409);
        go(shownMerge(imported).formParam("all", "mine"), imported + "/merge");
        publish(imported, 1).statusCode(303);
        assertThat(newest().getString("yaml")).contains("Presión");
    }

    @Test
    void aSecondCopyOfABundledAssignmentGetsItsOwnIdAndScripts() throws AssignmentException {
        Assignment original = User.bean(BundledAssignments.class).all().get(0).assignment();
        go(first.page().formParam("source", original.id()), room.path() + "/authoring/library");
        String path = go(first.page().formParam("source", original.id()), room.path() + "/authoring/library");
        Assignment copy = AssignmentReader.read(
                new DraftText(save(first, path, Map.of(), Map.of()).getMap("files")).toPublish(),
                FluidCatalog.bundled());
        assertThat(copy.id()).isEqualTo(original.id() + "-2");
        assertThat(copy.problems())
                .hasSameSizeAs(original.problems())
                .allMatch(problem -> problem.reference().file().startsWith(copy.id() + "/"));
    }

    @Test
    void draftsOfOtherCoursesAndOversizedTextAreRefused() {
        Classroom other = new Classroom();
        other.instructor()
                .page()
                .get(draft.replace(room.path(), other.path()))
                .then()
                .statusCode(404);
        first.page()
                .contentType(ContentType.JSON)
                .body(Map.of("before", start, "after", Map.of(YAML, "x".repeat(DraftText.MAX_CHARACTERS))))
                .post(draft)
                .then()
                .statusCode(422);
        assertThat(yamlOf(draft)).isEqualTo(Classroom.QUIZ);
    }

    @Test
    void theExamHoldsNoAnswerAndMoodleGetsOnlyWhatItCanGrade() {
        String export = room.path() + "/authoring/export/";
        assertThat(first.page()
                        .get(export + "paper?assignment=quiz&problem=psat&part=exam")
                        .asString())
                .contains("150 K")
                .doesNotContain("10.44");
        assertThat(first.page()
                        .get(export + "paper?assignment=quiz&problem=psat&part=key")
                        .asString())
                .contains("10.448 bar");
        assertThat(first.page()
                        .get(export + "moodle?assignment=quiz&problem=double&variants=7")
                        .asString()
                        .split("type=\"cloze\"", -1))
                .hasSize(8);
        first.page()
                .get(export + "moodle?assignment=quiz&problem=double&variants=201")
                .then()
                .statusCode(422);
        room.publishExample("format-tour");
        first.page()
                .get(export + "moodle?assignment=format-tour&problem=envelope&variants=2")
                .then()
                .statusCode(422);
    }
}
