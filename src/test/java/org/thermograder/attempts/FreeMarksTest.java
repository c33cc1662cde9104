package org.thermograder.attempts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.notNullValue;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.path.json.JsonPath;
import io.restassured.response.ValidatableResponse;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.thermograder.testing.Browser;
import org.thermograder.testing.Classroom;
import org.thermograder.testing.User;

/** Ways to earn marks with no thermodynamics. */
@QuarkusTest
class FreeMarksTest {
    private static final String DIRECTION = "(?s).*(too high|too low|far off|but close|magnitude).*";
    private static final String TABLE = """
   format: 1
   id: quiz
   title: Quiz
   problems:
     - id: rows
       title: Rows
       reference: rows.m
       given: {start: {choose: [1, 2, 3, 11, 12, 13]}}
       statement: Start from {{start}}.
       tasks:
         - {name: roots, kind: table, rows: {name: T}, columns: [{name: y}]}
         - {name: z}
   """;
    private static final Map<String, String> ROWS =
            Map.of("rows.m", "T = start + (0:2); y = sqrt(T + 0.1); z = start + 100.5;");

    @Test
    void onlyTheFirstMissesAreToldTheirDirection() {
        Classroom room = new Classroom().withQuiz(Map.of());
        User student = room.student("Test Student");
        String problem = room.quiz() + "/problems/psat";
        for (String miss : List.of("31", "7", "15")) {
            assertThat(feedback(room.answerPsat(student, miss))).matches(DIRECTION);
        }

        assertThat(feedback(room.answerPsat(student, "13")))
                .contains("not right", "After 3 misses")
                .doesNotMatch(DIRECTION);
        ValidatableResponse named = room.answerPsat(student, "-10.448").body("tasks[0].diagnosis", notNullValue());
        assertThat(feedback(named)).contains("sign").doesNotMatch(DIRECTION);
        assertThat(student.page().get(problem).asString().split("too (high|low)"))
                .hasSize(4);
        assertThat(directed(student, problem)).containsExactly(true, true, true, false, false);

        room.changeQuizPolicy(Map.of("directedMisses", 1));
        assertThat(directed(student, problem)).containsExactly(true, false, false, false, false);
        room.changeQuizPolicy(Map.of("release", Classroom.inHours(-1)));
        assertThat(directed(student, problem)).containsOnly(true);
    }

    @Test
    void eachTaskCountsItsOwnDifferentMissesAndCellsKeepQuietToo() {
        Classroom room = new Classroom();
        room.put("quiz", TABLE, ROWS, null).statusCode(201);
        User student = room.student("Test Student");
        String problem = room.quiz() + "/problems/rows";

        for (int miss = 1; miss <= 4; miss++) {
            JsonPath reply = Classroom.submit(student, problem, Map.of("roots", "y\n7" + miss + "\n81\n91", "z", "77"))
                    .statusCode(201)
                    .extract()
                    .jsonPath();

            assertThat(reply.getString("tasks[0]").matches(DIRECTION))
                    .as("the table's miss %d", miss)
                    .isEqualTo(miss <= 3);
            assertThat(reply.getString("tasks[1].feedback")).contains("too low");
        }
    }

    @Test
    void theInstructorSeesWhoSearched() {
        Classroom room = new Classroom().withQuiz(Map.of());
        User searcher = room.student("Searching Student");
        User honest = room.student("Honest Student");
        List.of("64", "32", "16", "8", "12", "10", "11", "10.5", "10.448")
                .forEach(guess -> room.answerPsat(searcher, guess));
        List.of("12", "1044", "3.2", "15", "9.1", "88", "0.4", "13", "10.448")
                .forEach(guess -> room.answerPsat(honest, guess));

        try (Browser browser = new Browser(room.instructor())) {
            browser.open(room.path())
                    .sees("look like a search")
                    .look("overview-guessing")
                    .follow("1 student")
                    .sees("Searching Student")
                    .sees("8 different wrong answers")
                    .look("searches");
            assertThat(browser.page().innerText("main")).doesNotContain("Honest Student");
        }
    }

    @Test
    void practiceServesNoneOfTheStudentsRowsAtAnotherPlace() {
        Classroom room = new Classroom();
        room.put("quiz", TABLE, ROWS, Map.of("practice", true)).statusCode(201);
        User student = room.student("Test Student");
        String problem = room.quiz() + "/problems/rows";
        boolean low = student.api().get(problem).jsonPath().getDouble("given.start") < 10;

        List<String> served = IntStream.range(0, 24)
                .mapToObj(seed -> student.page().get(problem + "/practice/" + seed))
                .filter(reply -> reply.statusCode() == 200)
                .map(reply -> reply.asString().replaceFirst("(?s).*Start from (\\d+).*", "$1"))
                .toList();

        assertThat(served).isNotEmpty().isSubsetOf(low ? List.of("11", "12", "13") : List.of("1", "2", "3"));
    }

    @Test
    void answersThatFollowTheirHeadersAfterTheDeadlineAreRefused() throws IOException {
        Classroom room = new Classroom().withQuiz(Map.of());
        User student = room.student("Test Student");
        String body = "{\"answers\": {\"Psat\": \"10.448\"}}";

        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), RestAssured.port)) {
            socket.setSoTimeout(20_000);
            BufferedReader replies = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
            socket.getOutputStream()
                    .write(("POST /api/v1" + room.quiz()
                                    + "/problems/psat/attempts HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer "
                                    + student.token()
                                    + "\r\nContent-Type: application/json\r\nExpect: 100-continue\r\nContent-Length: "
                                    + body.length() + "\r\n\r\n")
                            .getBytes(UTF_8));
            assertThat(replies.readLine() + replies.readLine()).isEqualTo("HTTP/1.1 100 Continue");
            String due = Instant.now().toString();
            room.changeQuizPolicy(Map.of("due", due, "release", due));
            student.api().get(room.quiz() + "/problems/psat").then().body("answers.Psat", notNullValue());

            socket.getOutputStream().write(body.getBytes(UTF_8));

            assertThat(replies.readLine()).startsWith("HTTP/1.1 409");
        }
    }

    @Test
    void aSheetIsNotRunForSomeoneWhoCannotSubmit() {
        Classroom room = new Classroom().withQuiz(Map.of("attempts", 1));
        User student = room.student("Test Student");
        String attempts = room.quiz() + "/problems/psat/attempts";
        student.api().body(Map.of("script", "Psat = 11;")).post(attempts).then().statusCode(201);

        student.api().body(Map.of("script", "Psat = 11;")).post(attempts).then().statusCode(200);
        student.api()
                .body(Map.of("script", "Psat = undefined;"))
                .post(attempts)
                .then()
                .statusCode(409)
                .body("code", equalTo("no-attempts-left"));
    }

    private static String feedback(ValidatableResponse attempt) {
        return attempt.extract().path("tasks[0].feedback");
    }

    private static List<Boolean> directed(User student, String problem) {
        return student.api().get(problem + "/attempts").jsonPath().getList("items.tasks").stream()
                .map(tasks -> tasks.toString().matches(DIRECTION))
                .toList();
    }
}
