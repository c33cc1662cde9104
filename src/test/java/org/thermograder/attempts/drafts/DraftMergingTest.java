package org.thermograder.attempts.drafts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thermograder.attempts.DraftQuiz;
import org.thermograder.database.Json;
import org.thermograder.database.Sql;
import org.thermograder.testing.AtOnce;
import org.thermograder.testing.Classroom;
import org.thermograder.testing.User;

/** How the server merges a draft, and what becomes of answers in a new version. */
@QuarkusTest
class DraftMergingTest {
    private static final String IN_KPA = DraftQuiz.YAML.replace("bar}", "kPa}");
    private static final String TABLE = "x,square,cube\n2,4,8\n3,10,27";

    private DraftQuiz quiz;
    private long version;

    @BeforeEach
    void open() {
        quiz = new DraftQuiz();
        version = versionOf(page(quiz.student));
    }

    @Test
    void anAttemptKeepsItsUnitAndItsMark() {
        quiz.submit(Map.of("P", "6"));
        quiz.publish(IN_KPA, DraftQuiz.SCRIPT + "P = 600;");

        String page = page(quiz.student);

        assertThat(task(page, "P")).contains("value=\"6 bar\"", "Read as 6 bar = 600 kPa", "Correct");
        assertThat(history(page)).contains("For an earlier version", "in bar").doesNotContain("kPa");
        assertThat(read().getBoolean("unsubmitted")).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bar | 2*3     | kPa   | 2*3 bar |
            bar | 0.6 MPa | kPa   | 0.6 MPa |
            C   | 25      | K     | 25 °C   |
            ''  | 0.26    | '%' | 26      |
            bar | 6       | K     |         | 6
            C   | 6       | ΔK    |         | 6
            bar | 1,234   | kPa   |         | 1,234
            """, quoteCharacter = '"')
    void aDraftKeepsItsMeaningOrIsSetAside(String unit, String typed, String newUnit, String shown, String aside) {
        quiz.publish(
                DraftQuiz.YAML.replace(", unit: bar", unit.equals("''") ? "" : ", unit: " + unit), DraftQuiz.SCRIPT);
        quiz.student
                .page()
                .formParam("answer:P", typed)
                .post(quiz.path + "/draft")
                .then()
                .statusCode(200);

        quiz.publish(DraftQuiz.YAML.replace("unit: bar", "unit: " + newUnit), DraftQuiz.SCRIPT);

        assertThat(texts().get("answer:P")).isEqualTo(shown);
        assertThat(setAside()).isEqualTo(aside == null ? List.of() : List.of(aside));
    }

    @Test
    void cellsAndTheirMarksFollowTheirColumns() {
        quiz.submit(Map.of("powers", TABLE, "phase", "liquid", "total", "5"));
        quiz.publish(
                DraftQuiz.YAML
                        .replace("[{name: square, unit: m}, {name: cube}]", "[{name: half}, {name: square, unit: cm}]")
                        .replace("[liquid, vapor]", "[vapor, solid]")
                        .replace("name: total", "name: added"),
                DraftQuiz.SCRIPT + "square = 100 * square; half = x / 2; added = 5;");

        String page = page(quiz.student);

        assertThat(task(page, "powers"))
                .containsPattern("\"correct\">\\s*<input name=\"cell:powers:0:1\" value=\"4 m\"")
                .containsPattern("\"incorrect\">\\s*<input name=\"cell:powers:1:1\" value=\"10 m\"")
                .containsPattern("<td>\\s*<input name=\"cell:powers:0:0\" value=\"\"")
                .doesNotContain("Partly right");
        assertThat(task(page, "phase")).doesNotContain("checked", "Incorrect");
        assertThat(task(page, "added")).doesNotContain("Correct");
        assertThat(setAside()).containsExactlyInAnyOrder("liquid", "5", "8", "27");
        assertThat(history(page)).contains("<small>m</small>", "data-verdict=\"correct\">27");
    }

    /** A student is kept on the rows that they saw. Staff are not. */
    @Test
    void cellsFollowTheirRowKeysWithoutMarks() {
        User instructor = quiz.room.instructor();
        Classroom.submit(instructor, quiz.path, Map.of("powers", TABLE)).statusCode(201);
        quiz.publish(DraftQuiz.YAML, DraftQuiz.SCRIPT.replace("[2 3]", "[3 4]"));

        String page = page(instructor);

        assertThat(task(page, "powers"))
                .contains("\"cell:powers:0:1\" value=\"27\"", "\"cell:powers:1:1\" value=\"\"")
                .doesNotContain("data-verdict");
        assertThat(page).contains("cube at x = 2");
    }

    @Test
    void aSheetForOtherUnitsIsSetAsideAndCannotBeSubmittedFromItsOldPage() {
        save("tab", 1, "script", "P = 6").then().statusCode(200);
        quiz.publish(IN_KPA, DraftQuiz.SCRIPT + "P = 600;");

        quiz.student
                .page()
                .contentType("multipart/form-data")
                .multiPart("version", String.valueOf(version))
                .multiPart("script", "P = 6")
                .post(quiz.path + "/sheet")
                .then()
                .statusCode(409);

        assertThat(texts().get("script")).contains("kPa").doesNotContain("P = 6");
        assertThat(setAside()).containsExactly("P = 6");
    }

    @Test
    void aDraftOfTheFirstReleaseKeepsItsUnitUnlessAnAttemptFollowedIt() {
        String insert = """
                insert into draft (work_id, answers, saved_at) select id, '{"P": "6"}', now() from work where account_id = ?""";
        User.bean(Sql.class).update(insert, quiz.student.person().id());
        quiz.publish(IN_KPA, DraftQuiz.SCRIPT + "P = 600;");
        assertThat(texts()).containsEntry("answer:P", "6 bar");

        quiz.submit(Map.of("total", "5"));

        assertThat(texts()).containsEntry("answer:total", "5").doesNotContainKey("answer:P");
    }

    @Test
    void aDraftThatWasSubmittedIsNotOfferedAfterLaterAttempts() {
        quiz.student.page().formParam("answer:P", "5").post(quiz.path).then().statusCode(303);
        quiz.submit(Map.of("P", "6"));

        assertThat(texts()).containsEntry("answer:P", "6");
        assertThat(setAside()).isEmpty();
    }

    @Test
    void aRequestThatWasOvertakenChangesNothing() {
        save("tab", 2, "answer:P", "12");
        save("tab", 1, "answer:P", "1");

        assertThat(texts()).containsEntry("answer:P", "12");
        assertThat(setAside()).isEmpty();
    }

    @Test
    void savesThatComeAtOnceLoseNothing() throws Exception {
        AtOnce.run(6, tab -> save("tab" + tab, 1, "answer:P", "" + tab).then().statusCode(200));

        assertThat(setAside())
                .hasSize(5)
                .doesNotContain(texts().get("answer:P"))
                .doesNotHaveDuplicates();
    }

    @Test
    void anotherAssignmentsVersionIsNotBelieved() {
        DraftQuiz other = new DraftQuiz();
        version = versionOf(other.student.page().get(other.path).asString());

        save("tab", 1, "cell:powers:0:0", "4").then().body("aside", containsString("Your answer"));

        assertThat(texts()).doesNotContainKey("cell:powers:0:0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "null", "{", "{}", "{\"sender\": \"\", \"edits\": [{}], \"discarded\": []}"})
    void unreadableChangesAreRefused(String changes) {
        post(changes).then().statusCode(422).body(containsString("nothing was saved"));
    }

    @Test
    void aDraftThatIsTooLongIsRefusedAndTheSavedOneStays() {
        save("tab", 1, "answer:P", "6");

        save("tab", 2, "script", "%".repeat(500_001)).then().statusCode(422).body(containsString("500000"));

        assertThat(texts()).containsEntry("answer:P", "6");
    }

    @Test
    void onlyAPostThatNamesAnotherAccountIsRefused() {
        long own = quiz.student.person().id();
        long other = quiz.room.instructor().person().id();

        quiz.student
                .page()
                .headers("Page-Account", other, "X-Requested-With", "fetch")
                .formParam("answer:P", "1")
                .post(quiz.path)
                .then()
                .statusCode(409)
                .body("code", equalTo("other-account"));
        Map.of("?Page-Account=" + other, 409, "?Page-Account=" + own, 303, "", 303)
                .forEach((query, status) -> quiz.student
                        .page()
                        .formParam("answer:P", "" + status)
                        .post(quiz.path + query)
                        .then()
                        .statusCode(status));

        assertThat(quiz.answersSubmittedBy(quiz.student)).containsExactly(Map.of("P", "303"));
    }

    private Response save(String tab, int sequence, String input, String text) {
        DraftChanges.Edit edit = new DraftChanges.Edit(version, input, text, List.of(""), false);
        return post(Json.write(new DraftChanges(tab, sequence, List.of(edit), List.of())));
    }

    private Response post(String changes) {
        return quiz.student.page().formParam("changes", changes).post(quiz.path + "/draft/changes");
    }

    private JsonPath read() {
        return post(Json.write(new DraftChanges("reader", 1, List.of(), List.of())))
                .jsonPath();
    }

    private Map<String, String> texts() {
        return read().getMap("texts");
    }

    private List<String> setAside() {
        return Pattern.compile("data-text=\"([^\"]*)\"")
                .matcher(read().getString("aside"))
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    private String page(User user) {
        return user.page().get(quiz.path).then().statusCode(200).extract().asString();
    }

    private static long versionOf(String page) {
        return Long.parseLong(page.replaceFirst("(?s).*data-version=\"(\\d+)\".*", "$1"));
    }

    private static String task(String page, String name) {
        return page.split("data-task=\"" + name + "\"", 2)[1].split("data-task=|</fieldset>", 2)[0];
    }

    private static String history(String page) {
        return page.substring(page.indexOf("id=\"history\""));
    }
}
