package org.thermograder.gradebook;

import io.restassured.response.ValidatableResponse;
import java.util.List;
import java.util.Map;
import org.thermograder.database.Sql;
import org.thermograder.testing.Classroom;
import org.thermograder.testing.User;

/** Steps that the tests of this package take with the classroom's quiz. */
public record Quiz(Classroom room) {
    /** The key by the wrong equation: SRK gives 10.489 bar where Peng-Robinson gives 10.448. */
    public static final String WRONG_KEY = "Psat = psat(cubic('methane', 'SRK'), T);";

    public static final String RIGHT_KEY = Classroom.QUIZ_SCRIPTS.get("psat.m");
    public static final String BY_PR = "10.448";
    public static final String BY_SRK = "10.489";

    public static Quiz withKey(String psatScript, Map<String, ?> policy) {
        Quiz quiz = new Quiz(new Classroom());
        quiz.room
                .put("quiz", Classroom.QUIZ, scripts(psatScript), policy)
                .log()
                .ifValidationFails()
                .statusCode(201);
        return quiz;
    }

    public static Map<String, String> scripts(String psatScript) {
        return Map.of("psat.m", psatScript, "double.m", Classroom.QUIZ_SCRIPTS.get("double.m"));
    }

    public void publish(String yaml, Map<String, String> scripts) {
        room.put("quiz", yaml, scripts, null).log().ifValidationFails().statusCode(200);
    }

    public void fixKey() {
        publish(Classroom.QUIZ, Classroom.QUIZ_SCRIPTS);
    }

    public User studentWhoAnswers(String name, String... answers) {
        User student = room.student(name);
        for (String answer : answers) {
            room.answerPsat(student, answer).statusCode(201);
        }
        return student;
    }

    public double givenOf(User student) {
        return student.api().get(room.quiz() + "/problems/double").jsonPath().getDouble("given.n");
    }

    public void answerDouble(User student, String text) {
        Classroom.submit(student, room.quiz() + "/problems/double", Map.of("twice", text))
                .statusCode(201);
    }

    public ValidatableResponse regrade(Map<String, Boolean> options) {
        return room.instructor()
                .api()
                .body(options)
                .post(room.quiz() + "/regrades")
                .then();
    }

    /** In the order of the students' names. */
    public List<Float> scores() {
        return room.instructor()
                .api()
                .get(room.path() + "/gradebook")
                .jsonPath()
                .getList("items.scores.quiz", Float.class);
    }

    String pageOf(User student) {
        return room.path() + "/students/" + student.person().id();
    }

    public String psatOf(User student) {
        return pageOf(student) + "/assignments/quiz/problems/psat";
    }

    public ValidatableResponse override(User student, String score, String reason) {
        return room.instructor()
                .page()
                .formParams("score", score, "reason", reason)
                .post(psatOf(student) + "/override")
                .then();
    }

    public static int count(String fromWhere, Object... parameters) {
        return User.bean(Sql.class)
                .one("select count(*) from " + fromWhere, row -> row.count("count"), parameters)
                .orElseThrow();
    }
}
