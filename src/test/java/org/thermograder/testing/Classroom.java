package org.thermograder.testing;

import io.restassured.response.ValidatableResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import org.thermograder.accounts.Person;
import org.thermograder.assignment.format.AssignmentException;
import org.thermograder.assignment.format.AssignmentFiles;
import org.thermograder.courses.Course;
import org.thermograder.courses.Member;
import org.thermograder.courses.pages.Courses;
import org.thermograder.courses.people.Enrolments;

/** A fresh course with an instructor, so that tests share a database and nothing else. */
public final class Classroom {
    /** Methane at 150 K by Peng-Robinson, whose Psat is 10.448 bar; then a sum, with a given for each student. */
    public static final String QUIZ = """
            format: 1
            id: quiz
            title: Quiz
            problems:
              - id: psat
                title: Vapor pressure
                reference: psat.m
                given: {T: 150, secret: 7.654321}
                statement: Find $P^{sat}$ of methane at {{T}} K by the Peng-Robinson equation.
                hint: [Equate the fugacities., Start from the Antoine equation.]
                solution: The fugacities meet at {{Psat:5}} bar.
                tasks:
                  - {name: Psat, label: Saturation pressure, unit: bar, tolerance: 0.1%, points: 4}
              - id: double
                title: Doubling
                reference: double.m
                given:
                  n: {from: 101.1, to: 900.1, step: 1}
                statement: Double {{n}}.
                tasks:
                  - {name: twice, tolerance: 0.01%, points: 6}
            """;

    public static final Map<String, String> QUIZ_SCRIPTS =
            Map.of("psat.m", "Psat = psat(cubic('methane', 'PR'), T);", "double.m", "twice = 2 * n;");

    private final User instructor = User.create("Test Instructor", Person.Role.INSTRUCTOR);
    private final Course course = User.bean(Courses.class)
            .create(instructor.person(), "Test course", "America/Chicago")
            .course();

    public User instructor() {
        return instructor;
    }

    public Course course() {
        return course;
    }

    /** The course's path, for pages and, under /api/v1, for the API. */
    public String path() {
        return course.path();
    }

    public String quiz() {
        return path() + "/assignments/quiz";
    }

    public User student(String name) {
        return enrol(name, Member.Role.STUDENT);
    }

    public User enrol(String name, Member.Role role) {
        User user = User.create(name, Person.Role.STUDENT);
        User.bean(Enrolments.class).add(course, user.person(), role);
        return user;
    }

    /** With a null policy, an assignment keeps the one it has. */
    public ValidatableResponse put(String slug, String yaml, Map<String, String> scripts, Map<String, ?> policy) {
        Map<String, Object> body = new HashMap<>(Map.of("yaml", yaml, "references", scripts));
        body.put("policy", policy);
        return instructor.api().body(body).put(path() + "/assignments/" + slug).then();
    }

    public Classroom withQuiz(Map<String, ?> policy) {
        put("quiz", QUIZ, QUIZ_SCRIPTS, policy).log().ifValidationFails().statusCode(201);
        return this;
    }

    /** Publishes one of the examples, such as "format-tour", and returns its path. */
    public String publishExample(String id) {
        try {
            AssignmentFiles files =
                    AssignmentFiles.load(Path.of("src/test/resources/examples/assignments", id + ".yaml"));
            put(id, files.yaml(), files.references(), null)
                    .log()
                    .ifValidationFails()
                    .statusCode(201);
            return path() + "/assignments/" + id;
        } catch (AssignmentException e) {
            throw new AssertionError(e);
        }
    }

    public void changeQuizPolicy(Map<String, ?> policy) {
        instructor
                .api()
                .body(policy)
                .put(quiz() + "/policy")
                .then()
                .log()
                .ifValidationFails()
                .statusCode(200);
    }

    public void extendQuiz(User student, Map<String, ?> extension) {
        instructor
                .api()
                .body(extension)
                .put(quiz() + "/extensions/" + student.email())
                .then()
                .statusCode(200);
    }

    public ValidatableResponse answerPsat(User student, String text) {
        return submit(student, quiz() + "/problems/psat", Map.of("Psat", text));
    }

    public static ValidatableResponse submit(User student, String problemPath, Map<String, String> answers) {
        return student.api()
                .body(Map.of("answers", answers))
                .post(problemPath + "/attempts")
                .then();
    }

    /** The time this many hours from now, for a policy. */
    public static String inHours(int hours) {
        return Instant.now()
                .plus(Duration.ofHours(hours))
                .truncatedTo(ChronoUnit.MINUTES)
                .toString();
    }
}
