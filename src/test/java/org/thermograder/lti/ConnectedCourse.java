package org.thermograder.lti;

import io.restassured.RestAssured;
import java.util.Map;
import org.thermograder.accounts.Identities;
import org.thermograder.accounts.Person;
import org.thermograder.courses.Member;
import org.thermograder.courses.people.Enrolments;
import org.thermograder.lti.platforms.Platforms;
import org.thermograder.lti.roster.Contexts;
import org.thermograder.testing.Classroom;
import org.thermograder.testing.LoopbackSite;
import org.thermograder.testing.TestMailServer;
import org.thermograder.testing.User;
import org.thermograder.testing.Visit;

/** A course with the quiz, connected to a test platform of its own. Its instructor is "teacher" there. */
public final class ConnectedCourse implements AutoCloseable {
    public final Classroom room;
    public final TestPlatform platform = newPlatform();
    public final User administrator = User.create("Test Administrator", Person.Role.ADMINISTRATOR);
    public final Visit teacher;

    public ConnectedCourse(Map<String, ?> policy) {
        room = new Classroom().withQuiz(policy);
        visit(administrator)
                .post("/administration/platforms/0", platform.form())
                .shows(200, "Test LMS is saved");
        teacher = platform.launch(
                        visit(room.instructor()),
                        platform.resourceLink("teacher", "Instructor"),
                        claims -> LoopbackSite.sign(platform.key, claims))
                .shows(200, "Connect your account")
                .post("/connect/session", Map.of())
                .shows(200, "Connect this course");
        teacher.post(
                        teacher.path() + "/course",
                        Map.of("course", String.valueOf(room.course().id())))
                .shows(200, "Vapor pressure");
    }

    public static TestPlatform newPlatform() {
        return new TestPlatform(TestMailServer.PUBLIC_URL, site());
    }

    public static String site() {
        return "http://localhost:" + RestAssured.port;
    }

    public static Visit visit(User user) {
        Visit visit = new Visit(site());
        visit.cookies().put("thermograder-session", User.of(user.person()).session());
        return visit;
    }

    /** Takes the platform out of the service, so that nothing is sent to its port once it has closed. */
    public static void remove(TestPlatform platform) {
        Platforms platforms = User.bean(Platforms.class);
        platforms.withIssuer(platform.url()).forEach(stored -> platforms.remove(stored, null));
        platform.close();
    }

    /** Someone who has come in by a launch. */
    public User student(String subject) {
        platform.launch(platform.resourceLink(subject, "Learner")).shows(200, "Vapor pressure");
        return User.of(
                User.bean(Identities.class).owner(platform.url(), subject).orElseThrow());
    }

    public Context context() {
        return User.bean(Contexts.class).of(room.course()).get(0);
    }

    public Member.Role role(Person person) {
        return User.bean(Enrolments.class).get(room.course(), person.id()).role();
    }

    @Override
    public void close() {
        remove(platform);
    }
}
