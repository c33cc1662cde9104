package org.thermograder.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import com.icegreen.greenmail.util.GreenMail;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.http.ContentType;
import io.restassured.response.ValidatableResponse;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.thermograder.database.Secrets;
import org.thermograder.database.Sql;
import org.thermograder.testing.Browser;
import org.thermograder.testing.Classroom;
import org.thermograder.testing.TestMailServer;
import org.thermograder.testing.User;

@QuarkusTest
class AccountsTest {
    GreenMail mail;

    @Test
    void aJoinCodeMakesAStudentWhosePasswordIsOnlyHashed() {
        Classroom room = new Classroom();
        String email = Secrets.readable(8) + "@Test.Example";
        String password = "ñ".repeat(40) + "end";

        register(" " + email, password, room.course().joinCode()).statusCode(201);

        String token = token(email.toLowerCase(Locale.ROOT), password)
                .statusCode(201)
                .extract()
                .path("token");
        token(email, "ñ".repeat(40) + "END").statusCode(401);
        new User(null, token, null)
                .api()
                .get("/courses")
                .then()
                .body("items[0].role", equalTo("student"), "items[0].joinCode", equalTo(null));
        new User(null, token, null)
                .api()
                .body(Map.of("title", "Mine"))
                .post("/courses")
                .then()
                .statusCode(403);
        assertThat(User.bean(Sql.class)
                        .one(
                                "select password_hash from account where email = lower(?)",
                                row -> row.text("password_hash"),
                                email))
                .get()
                .asString()
                .startsWith("$2b$10$");
        register(email, password, room.course().joinCode()).statusCode(409);
        register("x" + email, "short", room.course().joinCode()).statusCode(422);
        register("x" + email, password, "WRONG").statusCode(422);
    }

    @Test
    void aJoinCodeDoesNotOpenARosteredAccount() {
        Classroom room = new Classroom();
        String email = Secrets.readable(8) + "@test.example";
        room.instructor()
                .api()
                .contentType("text/csv")
                .body("email\n" + email)
                .put(room.path() + "/roster")
                .then()
                .body("added", equalTo(1));

        register(email, User.PASSWORD, room.course().joinCode()).statusCode(409);

        token(email, User.PASSWORD).statusCode(401);
    }

    @Test
    void wrongPasswordsLockOneAccountAndNotItsNeighbours() {
        User target = User.create("Target", Person.Role.STUDENT).withPassword();
        User neighbour = User.create("Neighbour", Person.Role.STUDENT).withPassword();
        for (int i = 0; i < 10; i++) {
            token(target.email(), "guess " + i).statusCode(401);
        }

        token(target.email(), User.PASSWORD).statusCode(429);
        token(neighbour.email(), User.PASSWORD).statusCode(201);
    }

    @Test
    void tokensAreRevokedAndNeverStandInForCookies() {
        User user = User.create("Test Student", Person.Role.STUDENT);
        new User(null, user.session(), null).api().get("/courses").then().statusCode(401);
        user.page().get("/api/v1/courses").then().statusCode(401);
        new User(null, null, user.token()).page().get("/account").then().statusCode(303);

        user.api().delete("/tokens/current").then().statusCode(204);

        user.api().get("/courses").then().statusCode(401).header("WWW-Authenticate", "Bearer");
    }

    @Test
    void formsFromOtherSitesAreRefused() {
        User user = User.create("Test Student", Person.Role.STUDENT);
        for (Map<String, String> headers : List.<Map<String, String>>of(
                Map.of("Sec-Fetch-Site", "cross-site"),
                Map.of("Sec-Fetch-Site", "same-site"),
                Map.of("Origin", "http://localhost"),
                Map.of("Origin", "null"),
                Map.of())) {
            RestAssured.given()
                    .cookie("thermograder-session", user.session())
                    .headers(headers)
                    .formParam("name", "Changed")
                    .post("/account/name")
                    .then()
                    .statusCode(403);
        }

        user.page()
                .get("/account")
                .then()
                .body(containsString("Test Student"))
                .header("Content-Security-Policy", containsString("script-src 'self';"));
    }

    @Test
    void signingInLeadsNowhereButHere() {
        User user = User.create("Test Student", Person.Role.STUDENT).withPassword();
        Map.of(
                        "/account?x=1",
                        "/account?x=1",
                        "//other.example",
                        "/",
                        "/\\other.example",
                        "/",
                        "https://other.example",
                        "/")
                .forEach((next, target) -> User.stranger()
                        .formParams("email", user.email(), "password", User.PASSWORD, "next", next)
                        .post("/sign-in")
                        .then()
                        .header("Location", target));
    }

    @Test
    void aMailedLinkSetsThePasswordOnceAndEndsOldSessions() throws Exception {
        User user = User.create("Test Student", Person.Role.STUDENT).withPassword();
        mail.purgeEmailFromAllMailboxes();
        User.stranger()
                .formParam("email", user.email())
                .post("/password")
                .then()
                .statusCode(303);
        assertThat(mail.waitForIncomingEmail(20_000, 1)).isTrue();
        Matcher link = Pattern.compile(TestMailServer.PUBLIC_URL + "(/password/\\S+)")
                .matcher((String) mail.getReceivedMessages()[0].getContent());
        assertThat(link.find()).isTrue();

        User.stranger()
                .formParams("name", "Test Student", "password", "short")
                .post(link.group(1))
                .then()
                .statusCode(422);
        User.stranger()
                .formParams("name", "Test Student", "password", "a new password")
                .post(link.group(1))
                .then()
                .statusCode(303);

        User.stranger().get(link.group(1)).then().statusCode(404);
        user.api().get("/courses").then().statusCode(401);
        token(user.email(), "a new password").statusCode(201);
    }

    @Test
    void anAdministratorAppointsAnInstructor() {
        String email = Secrets.readable(8).toLowerCase(Locale.ROOT) + "@test.example";
        String link;
        try (Browser browser = new Browser(User.create("Test Administrator", Person.Role.ADMINISTRATOR))) {
            browser.open("/")
                    .press("Administration")
                    .fill("Email", email)
                    .press("Add them")
                    .sees("is saved")
                    .look("administration")
                    .fill("Account’s email", email)
                    .press("Show a link")
                    .sees("Give this link")
                    .look("administration-link");
            link = browser.page().innerText("code.copy").replace(TestMailServer.PUBLIC_URL, "");
        }
        try (Browser browser = new Browser()) {
            browser.open("/password")
                    .look("forgot-password")
                    .open(link)
                    .look("choose-password")
                    .fill("Name", "New Instructor")
                    .fill("Password", User.PASSWORD)
                    .press("Save and sign in")
                    .sees("New course")
                    .follow("New Instructor")
                    .look("account")
                    .press("Revoke")
                    .sees("Sign in")
                    .open("/no/such/page")
                    .sees("There is nothing at this address")
                    .look("not-found");
        }
    }

    private static ValidatableResponse register(String email, String password, String code) {
        return RestAssured.given()
                .contentType(ContentType.JSON)
                .body(Map.of("email", email, "name", "Test Student", "password", password, "joinCode", code))
                .post("/api/v1/accounts")
                .then();
    }

    private static ValidatableResponse token(String email, String password) {
        return RestAssured.given()
                .contentType(ContentType.JSON)
                .body(Map.of("email", email, "password", password))
                .post("/api/v1/tokens")
                .then();
    }
}
