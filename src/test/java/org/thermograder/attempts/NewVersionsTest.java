package org.thermograder.attempts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.thermograder.testing.Browser;
import org.thermograder.testing.Classroom;
import org.thermograder.testing.User;

/** A new version must never turn a right answer into a wrong one. */
@QuarkusTest
class NewVersionsTest {
    private static final String YAML = """
            format: 1
            id: quiz
            title: Quiz
            problems:
              - id: twice
                title: Twice the pressure
                reference: twice.m
                given: {n: 3}
                statement: Double {{P}} bar.
                tasks:
                  - {name: twice, unit: bar}
            """;

    private Classroom room;
    private User student;
    private String problem;

    @BeforeEach
    void answerRightly() {
        room = new Classroom();
        student = room.student("Test Student");
        problem = room.quiz() + "/problems/twice";
        publish(YAML, "P = n + 0.5; twice = 2 * P;");
        Classroom.submit(student, problem, Map.of("twice", "7")).body("score", equalTo(1f));
    }

    @Test
    void aDerivedValueThatWasShownStays() {
        publish(YAML, "P = n + 1.5; twice = 2 * P;").body("warnings.code", hasItem("changes-shown-values"));

        student.api().get(problem).then().body("given.P", equalTo(3.5f));
        room.student("Later Student").api().get(problem).then().body("given.P", equalTo(4.5f));
        regrade().body("changed", equalTo(0), "unreadable", equalTo(1));
    }

    @Test
    void aBareNumberKeepsTheUnitThatItWasTypedIn() {
        String asked =
                student.page().get(problem).asString().replaceFirst("(?s).*name=\"asked\" value=\"([^\"]*)\".*", "$1");
        publish(YAML.replace("unit: bar", "unit: kPa"), "P = n + 0.5; twice = 200 * P;");

        regrade().body("changed", equalTo(0), "unreadable", equalTo(0));
        student.page()
                .formParams("asked", asked, "answer:twice", "7.0")
                .post(problem)
                .then()
                .statusCode(409)
                .body(containsString("has changed"));
        student.api().get(problem + "/attempts").then().body("items.score", equalTo(List.of(1f)));
    }

    @Test
    void staffSeeAnAnswerInTheUnitThatItWasTypedIn() {
        publish(YAML.replace("unit: bar", "unit: kPa"), "P = n + 0.5; twice = 200 * P;");

        assertThat(room.instructor()
                        .page()
                        .get(room.path() + "/students/" + student.person().id() + "/assignments/quiz/problems/twice")
                        .asString())
                .contains("value=\"7 bar\"")
                .doesNotContain("Read as 7 kPa");
    }

    @Test
    void aRenamedTaskKeepsItsGrade() {
        publish(YAML.replace("name: twice", "name: doubled"), "P = n + 0.5; doubled = 2 * P;");

        regrade().body("changed", equalTo(0), "unreadable", equalTo(1));
    }

    @Test
    void aVersionThatFailsLeavesTheStudentOnTheNewestThatWorks() {
        publish(YAML, "P = n + 0.5; twice = 4 * P;");
        publish(YAML.replace("n: 3", "n: 1"), "v = [1 2]; P = v(n) + 0.5; twice = 2 * P;")
                .body("warnings.code", hasItem("breaks-stored-givens"));

        Classroom.submit(student, problem, Map.of("twice", "14")).body("score", equalTo(1f));
    }

    @Test
    void aStudentWhoIsKeptOnAVersionPlaysForTheNewestOnesPoints() {
        publish(YAML.replace("unit: bar", "unit: bar, points: 10"), "P = n + 0.5; twice = 2 * P;");
        Classroom.submit(student, problem, Map.of("twice", "7.0")).body("score", equalTo(10f));

        publish(YAML.replace("unit: bar", "unit: bar, points: 2"), "P = n + 1.5; twice = 2 * P;")
                .body("warnings.code", hasItem("lowers-points"));

        student.api()
                .get(problem)
                .then()
                .body(
                        "score",
                        equalTo(2f),
                        "maxScore",
                        equalTo(2f),
                        "tasks[0].points",
                        equalTo(2f),
                        "given.P",
                        equalTo(3.5f));
        Classroom.submit(student, problem, Map.of("twice", "7.00")).body("score", equalTo(2f), "maxScore", equalTo(2f));
    }

    @Test
    void removingATaskCostsNothingToThoseWhoHadTheRestRight() {
        String script = "P = n + 0.5; twice = 2 * P; thrice = 3 * P;";
        publish(YAML + "      - {name: thrice, unit: bar}\n", script);
        User other = room.student("Other Student");
        Classroom.submit(other, problem, Map.of("twice", "7")).body("score", equalTo(1f), "maxScore", equalTo(2f));

        publish(YAML, script);

        other.api().get(problem).then().body("score", equalTo(1f), "maxScore", equalTo(1f));
    }

    @Test
    void aStudentIsToldOfNewPointsAndCanPlayForThem() {
        publish(YAML.replace("unit: bar", "unit: bar, points: 10"), "P = n + 1.5; twice = 2 * P;");

        try (Browser browser = new Browser(student)) {
            browser.open(problem).sees("when this problem was worth 1 point").look("problem-new-points");
        }

        Classroom.submit(student, problem, Map.of("twice", "7")).statusCode(201).body("score", equalTo(10f));
    }

    @Test
    void newWordingIsNeverShownWithOldConstants() {
        publish(
                YAML.replace("{n: 3}", "{n: 3, gas: CO2}").replace("Double", "For CO2, double"),
                "P = n + 0.5; twice = 2 * P;");
        student.api().get(problem).then().body("statement", equalTo("For CO2, double 3.5 bar."));
        Classroom.submit(student, problem, Map.of("twice", "7.0")).statusCode(201);

        publish(
                        YAML.replace("{n: 3}", "{n: 3, gas: ethane}").replace("Double", "For ethane, double"),
                        "P = n + 0.5; twice = 2 * P;")
                .body("warnings.code", hasItem("changes-givens"));

        student.api().get(problem).then().body("statement", equalTo("For CO2, double 3.5 bar."));
        room.student("Later Student")
                .api()
                .get(problem)
                .then()
                .body("statement", equalTo("For ethane, double 3.5 bar."));
        regrade().body("changed", equalTo(0), "unreadable", equalTo(1));
    }

    @Test
    void aShownConstantStaysAndTheCheckSaysSo() {
        publish(YAML.replace("n: 3", "n: 4"), "P = n + 0.5; twice = 2 * P;")
                .body("warnings.code", hasItem("keeps-old-givens"));

        student.api().get(problem).then().body("given.P", equalTo(3.5f));
    }

    @Test
    void aConstantThatNoOneSawCanBeCorrected() {
        String script = "P = n + 0.5; twice = k * P;";
        publish(YAML.replace("n: 3", "n: 3, k: 3"), script);
        User other = room.student("Other Student");
        Classroom.submit(other, problem, Map.of("twice", "7")).body("score", equalTo(0f));

        publish(YAML.replace("n: 3", "n: 3, k: 2"), script).body("warnings", empty());
        publish(YAML.replace("n: 3", "n: 3, k: 2").replace("Double", "Please double"), script)
                .body("warnings", empty());

        regrade().body("changed", equalTo(1), "unreadable", equalTo(0));
        other.api().get(problem).then().body("score", equalTo(1f), "statement", containsString("Please"));
    }

    @Test
    void theTrialsOfStaffBlockNoRegrade() {
        publish(YAML.replace("n: 3", "n: 9"), "P = n + 0.5; twice = 2 * P;");
        Classroom.submit(room.instructor(), problem, Map.of("twice", "19")).body("score", equalTo(1f));

        publish(YAML, "v = [1 2 3]; P = v(n) + 0.5; twice = 4 * P;").body("warnings", empty());

        regrade().body("changed", equalTo(1), "unreadable", equalTo(0));
    }

    private ValidatableResponse publish(String yaml, String script) {
        return room.put("quiz", yaml, Map.of("twice.m", script), null);
    }

    private ValidatableResponse regrade() {
        return room.instructor()
                .api()
                .body(Map.of())
                .post(room.quiz() + "/regrades")
                .then()
                .statusCode(200);
    }
}
