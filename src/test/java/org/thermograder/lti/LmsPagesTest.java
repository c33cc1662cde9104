package org.thermograder.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.thermograder.lti.TestPlatform.CLAIM;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.FrameLocator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.thermograder.accounts.Identities;
import org.thermograder.accounts.Person;
import org.thermograder.courses.Course;
import org.thermograder.courses.pages.Courses;
import org.thermograder.testing.Browser;
import org.thermograder.testing.Classroom;
import org.thermograder.testing.LoopbackSite;
import org.thermograder.testing.User;

@QuarkusTest
class LmsPagesTest {
    private TestPlatform platform;

    @BeforeEach
    void startPlatform() {
        platform = ConnectedCourse.newPlatform();
    }

    @AfterEach
    void stopPlatform() {
        ConnectedCourse.remove(platform);
    }

    @Test
    void fromRegistrationToAScoreInTheGradebookAllInsideFrames() {
        Classroom room = new Classroom().withQuiz(Map.of());
        User instructor = room.instructor().withPassword();
        try (Browser administrator = new Browser(User.create("Test Administrator", Person.Role.ADMINISTRATOR))) {
            administrator
                    .open("/administration")
                    .look("lti-administration")
                    .press("Learning management systems")
                    .fill("What people call it", "Test LMS")
                    .fill("Its address", platform.url())
                    .press("Make a registration link")
                    .sees("It works once")
                    .look("lti-link");
            String link = administrator.page().innerText("code.copy");
            administrator.open(platform.url() + "/admin?" + LoopbackSite.encode(Map.of("link", link)));
            press(frame(administrator), "Finish");
            administrator
                    .sees("org.imsglobal.lti.close")
                    .open(platform.registrationUrl(link))
                    .sees("has been used");
            administrator.open("/administration/platforms");
            administrator.page().locator("summary").all().forEach(summary -> summary.click());
            administrator.look("lti-platforms").follow("Test LMS").look("lti-platform");
        }

        try (Browser teacher = new Browser()) {
            FrameLocator frame =
                    frame(teacher.open(platform.page(platform.deepLinking("teacher", "Instructor", false), "tool")));
            frame.getByLabel("Email").fill(instructor.email());
            frame.getByLabel("Password").fill(User.PASSWORD);
            press(frame, "Sign in and connect");
            press(frame, "Connect the course");
            frame.getByLabel("Quiz").check();
            press(frame, "Add to the course");
            frame.getByText("The platform has the links").waitFor();
        }
        assertThat(platform.links).hasSize(1);
        JsonNode link = platform.links.get(0);
        assertThat(link.path("type").asText()).isEqualTo("ltiResourceLink");
        assertThat(link.path("lineItem").path("scoreMaximum").asDouble()).isEqualTo(10);

        Map<String, Object> launch = platform.resourceLink("student", "Learner");
        launch.remove(CLAIM + "custom");
        launch.put(CLAIM + "target_link_uri", link.path("url").asText());
        try (Browser student = new Browser()) {
            FrameLocator frame = frame(student.open(platform.page(launch, "tool")));
            frame.getByText("Vapor pressure").click();
            frame.getByLabel("Saturation pressure").first().fill("1044.8 kPa");
            press(frame, "Submit");
            platform.services.awaitScore("student", 4.0);
            // The frame's session belongs to the platform's site alone.
            student.open(room.quiz()).sees("Forgot your password?");
        }

        try (Browser teacher = new Browser(User.of(instructor.person()))) {
            teacher.open(room.path())
                    .follow("LMS")
                    .sees("Thermodynamics <I> in Test LMS")
                    .press("Fetch the roster")
                    .sees("Roster of")
                    .follow("Quiz")
                    .sees("Test student")
                    .look("lti-scores");
        }
    }

    @Test
    void aNewInstructorStartsInAWindowAndAFrameWithoutCookiesOffersOne() {
        ConnectedCourse.visit(User.create("Test Administrator", Person.Role.ADMINISTRATOR))
                .post("/administration/platforms/0", platform.form());
        try (Browser teacher = new Browser()) {
            teacher.open(platform.page(platform.deepLinking("teacher", "Instructor", true), "_self"))
                    .sees("Connect your account")
                    .look("lti-connect")
                    .press("Make a new account")
                    .sees("Connect this course")
                    .look("lti-pick-course")
                    .press("Create and connect")
                    .sees("Nothing is published")
                    .look("lti-nothing-to-pick");
            User instructor = User.of(
                    User.bean(Identities.class).owner(platform.url(), "teacher").orElseThrow());
            Course course =
                    User.bean(Courses.class).of(instructor.person()).get(0).course();
            for (String id : List.of("quiz", "second")) {
                instructor
                        .api()
                        .body(Map.of(
                                "yaml",
                                Classroom.QUIZ.replace("id: quiz", "id: " + id),
                                "references",
                                Classroom.QUIZ_SCRIPTS))
                        .put(course.path() + "/assignments/" + id)
                        .then()
                        .statusCode(201);
            }
            teacher.press("Cancel").sees("The platform has the links");
            assertThat(platform.links).isEmpty();

            teacher.open(platform.page(platform.deepLinking("teacher", "Instructor", true), "_self"))
                    .sees("Pick assignments");
            teacher.page().getByLabel("Quiz").all().forEach(box -> box.check());
            teacher.look("lti-pick-assignments").press("Add to the course").sees("The platform has the links");
            assertThat(platform.links)
                    .extracting(link -> link.path("custom").path("assignment").asText())
                    .containsExactly("quiz", "second");
            teacher.open("/account").sees("need no password");
        }

        try (Browser student = new Browser()) {
            // A frame that lost its cookie comes to this address without it.
            Map<String, String> login =
                    platform.loginFields(platform.hint(platform.resourceLink("student", "Learner")));
            student.open("/lti/cookie-check?state=lost&" + LoopbackSite.encode(login))
                    .look("lti-new-window");
            Page window = student.page().waitForPopup(() -> student.press("Open in a new window"));
            window.getByText("Vapor pressure").waitFor();
        }
    }

    private static FrameLocator frame(Browser browser) {
        return browser.page().frameLocator("iframe");
    }

    private static void press(FrameLocator frame, String button) {
        frame.getByRole(
                        AriaRole.BUTTON,
                        new FrameLocator.GetByRoleOptions().setName(button).setExact(true))
                .click();
    }
}
