package org.thermograder.lti.scores;

import static org.assertj.core.api.Assertions.assertThat;
import static org.thermograder.lti.TestPlatform.CLAIM;

import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.thermograder.database.Sql;
import org.thermograder.lti.ConnectedCourse;
import org.thermograder.lti.TestPlatform;
import org.thermograder.lti.TestServices;
import org.thermograder.testing.Browser;
import org.thermograder.testing.Classroom;
import org.thermograder.testing.LoopbackSite.Reply;
import org.thermograder.testing.User;
import org.thermograder.testing.Visit;

/** The quiz has column 1, from its launch. No one opens the link to the second assignment. */
@QuarkusTest
class ColumnsTest {
    private ConnectedCourse course;
    private Classroom room;
    private TestPlatform platform;
    private TestServices services;

    @BeforeEach
    void connect() {
        course = new ConnectedCourse(Map.of());
        room = course.room;
        platform = course.platform;
        services = platform.services;
        room.put("second", Classroom.QUIZ.replace("title: Quiz", "title: Second"), Classroom.QUIZ_SCRIPTS, null)
                .statusCode(201);
    }

    @AfterEach
    void close() {
        course.close();
    }

    @Test
    void aScoreReachesAColumnWhoseLinkNoOneHasOpened() {
        Classroom.submit(
                        course.student("student"),
                        room.path() + "/assignments/second/problems/psat",
                        Map.of("Psat", "10.448"))
                .statusCode(201);
        course.teacher.get(room.path() + "/lms").shows(200, "not being sent").shows(200, "<li>Second</li>");
        list(1, "link-1", "second"); // its launch said otherwise
        list(3, "", "second");
        services.columns.add(Map.of("id", "file:///scores", "resourceLinkId", "link-4", "resourceId", "second"));
        services.columns.add(Map.of("id", services.columnUrl(5), "resourceLinkId", "link-5"));
        for (int i = 10; i < 70; i++) {
            list(i, "link-" + i, "not-published");
        }
        list(2, "link-2", "second");

        pick();

        assertThat(services.awaitScore("student", 4.0).path("column").asInt()).isEqualTo(2);
        assertThat(linked()).containsExactly("Quiz", "Second");
        assertThat(course.teacher.get(room.path() + "/lms").body()).doesNotContain("not being sent");

        // The link turns out to open the quiz, on which the student has no score.
        Map<String, Object> launch = platform.resourceLink("student", "Learner");
        launch.put(CLAIM + "resource_link", Map.of("id", "link-2"));
        launch.put(TestPlatform.GRADES, Map.of("lineitem", services.columnUrl(2)));
        platform.launch(launch);
        assertThat(services.awaitScore("student", null).path("column").asInt()).isEqualTo(2);
    }

    @Test
    void aFailedSearchIsShownAndTriedAgainLater() {
        room.answerPsat(room.student("Test Local"), "10.448").statusCode(201);
        services.listReply = Reply.text(403, "Not allowed in context");
        pick();
        services.await("the failure", () -> !course.context().lookFailure().isEmpty());
        try (Browser teacher = new Browser(User.of(room.instructor().person()))) {
            teacher.open(room.path() + "/lms")
                    .sees("HTTP 403: Not allowed in context")
                    .look("lti-no-column");
        }
        services.listReply = null;
        list(2, "link-2", "second");
        User.bean(ColumnSearch.class).lookNext();
        assertThat(linked()).containsExactly("Quiz");

        letPass("10 minutes");

        services.await("the second search", () -> course.context().lookFailure().isEmpty());
        assertThat(linked()).containsExactly("Quiz", "Second");
    }

    @Test
    void theListIsReadOnlyWithLeaveAndOnlyForADay() {
        list(2, "link-2", "second");
        Map<String, Object> launch = platform.resourceLink("student", "Learner");
        launch.put(
                TestPlatform.GRADES,
                Map.of("scope", List.of(TestServices.SCORE_SCOPE), "lineitems", platform.url() + "/columns?type_id=7"));
        platform.launch(launch).shows(200, "Vapor pressure");
        User.bean(ColumnSearch.class).lookNext();
        assertThat(linked()).containsExactly("Quiz");

        pick();
        services.await("the column", () -> linked().size() == 2);
        list(3, "link-3", "second");
        letPass("26 hours");
        User.bean(ColumnSearch.class).lookNext();
        assertThat(linked()).hasSize(2);
    }

    @Test
    void aColumnBelongsToTheLinkAndDeploymentThatLastLaunchedIt() {
        Map<String, Object> renamed = platform.resourceLink("student", "Learner");
        renamed.put(CLAIM + "resource_link", Map.of("id", "link-renamed"));
        platform.launch(renamed).shows(200, "Vapor pressure");
        assertThat(linked()).containsExactly("Quiz");

        Map<String, String> form = platform.form();
        form.put("deployments", TestPlatform.DEPLOYMENT + "\n8:again");
        ConnectedCourse.visit(course.administrator)
                .post("/administration/platforms/" + course.context().platformId(), form);
        Map<String, Object> launch = platform.resourceLink("teacher", "Instructor");
        launch.put(CLAIM + "deployment_id", "8:again");
        launch.put(CLAIM + "context", Map.of("id", "context-1", "title", "Installed again"));
        Visit teacher = platform.launch(launch);
        teacher.post(
                        teacher.path() + "/course",
                        Map.of("course", String.valueOf(room.course().id())))
                .shows(200, "Vapor pressure");

        User.bean(Columns.class)
                .linkIfNew(course.context().id(), new Columns.Listed(services.columnUrl(1), "link-1", "quiz"));

        assertThat(User.bean(Deliveries.class).columns(room.course()))
                .extracting(Deliveries.Column::context)
                .containsExactly("Installed again");
    }

    private void list(int number, String linkId, String assignment) {
        services.columns.add(
                Map.of("id", services.columnUrl(number), "resourceLinkId", linkId, "resourceId", assignment));
    }

    private void pick() {
        platform.launch(platform.deepLinking("teacher", "Instructor", true)).shows(200, "Pick assignments");
    }

    private void letPass(String time) {
        User.bean(Sql.class)
                .update(
                        "update lti_context set look_at = look_at - ?::interval, look_until = look_until - ?::interval where id = ?",
                        time,
                        time,
                        course.context().id());
    }

    private List<String> linked() {
        return User.bean(Deliveries.class).columns(room.course()).stream()
                .map(Deliveries.Column::title)
                .toList();
    }
}
