package org.thermograder.courses.people;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.not;

import com.icegreen.greenmail.util.GreenMail;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.thermograder.accounts.Person;
import org.thermograder.accounts.Tokens;
import org.thermograder.courses.Member;
import org.thermograder.database.Secrets;
import org.thermograder.testing.Browser;
import org.thermograder.testing.Classroom;
import org.thermograder.testing.User;

@QuarkusTest
class PeopleTest {
    GreenMail mail;

    @Test
    void aRosterIsImportedWholeOrNotAtAll() {
        Classroom room = new Classroom();
        String known = room.student("Test Student").email();
        String roster = "Name,Email\nRenamed," + known + "\nNew Student," + Secrets.readable(8) + "@test.example\n";

        room.instructor()
                .api()
                .contentType("text/csv")
                .body(roster + "Third,not an address\n")
                .put(room.path() + "/roster")
                .then()
                .statusCode(422)
                .body("detail", containsString("Line 4"));
        room.instructor()
                .api()
                .contentType("text/csv")
                .body(roster)
                .put(room.path() + "/roster")
                .then()
                .statusCode(200)
                .body("added", equalTo(1), "unchanged", equalTo(1));

        room.instructor()
                .api()
                .get(room.path() + "/roster")
                .then()
                .body("items.name", equalTo(List.of("New Student", "Test Instructor", "Test Student")));
    }

    @Test
    void anInstructorGetsNoLinkToAnAccountThatReachesBeyondTheirCourses() {
        Classroom room = new Classroom();
        Classroom other = new Classroom();
        for (User victim : List.of(
                other.student("Other Student").withPassword(),
                other.student("Invited Student"),
                other.enrol("Other Assistant", Member.Role.ASSISTANT),
                other.instructor(),
                User.create("Test Administrator", Person.Role.ADMINISTRATOR))) {
            room.instructor()
                    .page()
                    .formParams("email", victim.email(), "role", "student")
                    .post(room.path() + "/people")
                    .then()
                    .statusCode(303);

            room.instructor()
                    .page()
                    .formParam("account", victim.person().id())
                    .post(room.path() + "/links")
                    .then()
                    .statusCode(200)
                    .body(not(containsString("/password/")));
        }
        Person own = room.student("Invited Own Student").person();
        String csv = room.instructor()
                .page()
                .formParam("csv", true)
                .post(room.path() + "/links")
                .asString();
        assertThat(csv.lines().filter(line -> line.contains("/password/")))
                .singleElement()
                .asString()
                .startsWith(own.email() + ",Invited Own Student,http");
        assertThat(csv).contains("email,name,link\r\n", ",Invited Student,\r\n");
        room.instructor()
                .page()
                .formParam(
                        "account",
                        room.student("Own Student").withPassword().person().id())
                .post(room.path() + "/links")
                .then()
                .body(containsString("/password/"));
    }

    @Test
    void anAccountThatAnyoneCouldHaveRegisteredBecomesStaffOnlyWhenVouchedFor() {
        Classroom room = new Classroom();
        User user = room.student("Test Student").withPassword();
        Map<String, String> form = Map.of("role", "assistant");
        String page = room.path() + "/people/" + user.person().id();

        room.instructor().page().formParams(form).post(page).then().statusCode(409);
        user.api().get(room.path() + "/gradebook").then().statusCode(403);

        room.instructor()
                .page()
                .formParams(form)
                .formParam("vouched", true)
                .post(page)
                .then()
                .statusCode(303);
        user.api().get(room.path() + "/gradebook").then().statusCode(200);
    }

    @Test
    void aNewcomerWhoseAccountIsInUseIsAddedAsStaffOnlyWhenVouchedFor() {
        Classroom room = new Classroom();
        User user = User.create("Test Student", Person.Role.STUDENT).withPassword();
        Map<String, String> form = Map.of("email", user.email(), "role", "assistant");

        room.instructor()
                .page()
                .formParams(form)
                .post(room.path() + "/people")
                .then()
                .statusCode(409);
        user.api().get(room.path() + "/gradebook").then().statusCode(404);

        room.instructor()
                .page()
                .formParams(form)
                .formParam("vouched", true)
                .post(room.path() + "/people")
                .then()
                .statusCode(303);
        user.api().get(room.path() + "/gradebook").then().statusCode(200);
    }

    @Test
    void addingOrJoiningLeavesAMemberAsTheyAre() {
        Classroom room = new Classroom();
        User assistant = room.enrol("Test Assistant", Member.Role.ASSISTANT);
        String page = room.path() + "/people/" + assistant.person().id();
        room.instructor()
                .page()
                .formParams("role", "assistant", "section", "Morning")
                .post(page)
                .then()
                .statusCode(303);

        try (Browser browser = new Browser(room.instructor())) {
            browser.open(room.path() + "/people")
                    .fill("Email\\s*$", assistant.email())
                    .press("Add to the course")
                    .sees("Test Assistant is in this course already, so nothing was changed");
            assertThat(browser.page().url()).endsWith(page);
        }
        assistant
                .page()
                .formParam("joinCode", room.course().joinCode())
                .post("/join")
                .then()
                .statusCode(303);

        assertThat(place(room, assistant)).isEqualTo(new Enrolled.Place(Member.Role.ASSISTANT, "Morning"));
    }

    @Test
    void changingAnAssistantsSectionLeavesTheirInvitationWorking() {
        Classroom room = new Classroom();
        Person assistant = room.enrol("Test Assistant", Member.Role.ASSISTANT).person();
        String link = "/password/" + User.bean(Tokens.class).issue(assistant, Tokens.Kind.LINK);
        String page = room.path() + "/people/" + assistant.id();

        room.instructor()
                .page()
                .formParams("role", "assistant", "section", "A")
                .post(page)
                .then()
                .statusCode(303);
        User.stranger().get(link).then().statusCode(200);

        room.instructor()
                .page()
                .formParams("role", "instructor")
                .post(page)
                .then()
                .statusCode(303);
        User.stranger().get(link).then().statusCode(404);
    }

    @Test
    void aListFillsInBlanksAndReplacesASectionOnlyWhenAsked() {
        Classroom room = new Classroom();
        User moved = room.enrol("Test Assistant", Member.Role.ASSISTANT);
        User joined = room.student("Test Student");
        room.instructor()
                .page()
                .formParams("role", "assistant", "section", "Morning")
                .post(room.path() + "/people/" + moved.person().id());
        String list = "Email,Section\n" + moved.email() + ",Evening\n" + joined.email() + ",Noon\n";

        try (Browser browser = new Browser(room.instructor())) {
            browser.open(room.path() + "/people")
                    .fill("Or paste addresses", list)
                    .press("Preview the import")
                    .sees("Section is Morning in the course, and Evening in the list")
                    .sees("Blanks are filled in")
                    .look("roster-differences")
                    .press("Import")
                    .sees("The details of 1 were updated");
            assertThat(place(room, moved).section()).isEqualTo("Morning");
            assertThat(place(room, joined).section()).isEqualTo("Noon");

            browser.fill("Or paste addresses", list)
                    .press("Preview the import")
                    .field("Use what the list says")
                    .check();
            browser.press("Import").sees("The details of 1 were updated");
        }
        assertThat(place(room, moved)).isEqualTo(new Enrolled.Place(Member.Role.ASSISTANT, "Evening"));
    }

    private static Enrolled.Place place(Classroom room, User user) {
        return User.bean(Enrolments.class)
                .get(room.course(), user.person().id())
                .place();
    }

    @Test
    void aRosterLargerThanAFormIsImportedAfterItsPreview() {
        Classroom room = new Classroom();
        String domain = Secrets.readable(8).toLowerCase(Locale.ROOT) + ".example";
        String roster = IntStream.range(0, 600)
                .mapToObj(i -> "s" + i + "@" + domain + ("," + "a remark ".repeat(22)).repeat(20))
                .collect(Collectors.joining("\n", "Email" + ",Remark".repeat(20) + "\n", "\n"));
        assertThat(roster).hasSizeGreaterThan(2 << 20);

        String preview = room.instructor()
                .page()
                .contentType("multipart/form-data")
                .multiPart("file", "roster.csv", roster.getBytes(UTF_8))
                .post(room.path() + "/roster/preview")
                .asString();
        room.instructor()
                .page()
                .formParam("file", preview.replaceFirst("(?s).*name=\"file\" value=\"([^\"]*)\".*", "$1"))
                .post(room.path() + "/roster")
                .then()
                .statusCode(303);

        assertThat(User.bean(Enrolments.class).everyone(room.course())).hasSize(601);
    }

    @Test
    void anInstructorPreviewsImportsAndInvites() throws Exception {
        Classroom room = new Classroom();
        room.instructor().withPassword();
        String domain = Secrets.readable(8).toLowerCase(Locale.ROOT) + ".example";
        mail.purgeEmailFromAllMailboxes();
        try (Browser browser = new Browser(User.of(room.instructor().person()))) {
            browser.open(room.path() + "/people")
                    .fill("Or paste addresses", "Test Ñandú <one@" + domain + ">; two@" + domain)
                    .press("Preview the import")
                    .sees("of whom 2 would be added")
                    .look("roster-preview")
                    .press("Import")
                    .sees("Added 2 students")
                    .sees("Test Ñandú")
                    .look("people")
                    .press("Mail their invitations")
                    .sees("2 of 2 mailed")
                    .follow("People")
                    .sees("/join?code=" + room.course().joinCode());
            assertThat(browser.page()
                            .waitForDownload(() -> browser.press("Download them as CSV"))
                            .path())
                    .content(UTF_8)
                    .contains("one@" + domain + ",Test Ñandú,http");
            browser.press("Show their invitation links")
                    .sees("/password/")
                    .look("handouts")
                    .follow("People")
                    .follow("Test Ñandú")
                    .look("person");
            assertThat(browser.field("If this email has an account").isVisible())
                    .isFalse();
            browser.field("Role").selectOption("assistant");
            browser.sees("I have checked").field("Role").selectOption("student");
            browser.fill("Section", "Morning")
                    .press("Save")
                    .sees("Morning")
                    .follow("two@")
                    .press("Remove from the course")
                    .sees("is out of the course");
        }

        assertThat(mail.getReceivedMessagesForDomain(domain)).hasSize(2);
    }
}
