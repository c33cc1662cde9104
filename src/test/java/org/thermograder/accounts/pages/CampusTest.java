package org.thermograder.accounts.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import java.net.URI;
import java.net.URLEncoder;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.thermograder.accounts.Person;
import org.thermograder.database.Json;
import org.thermograder.database.Secrets;
import org.thermograder.testing.Browser;
import org.thermograder.testing.User;
import org.thermograder.testing.Visit;

@QuarkusTest
class CampusTest {
    private final String subject = Secrets.readable(10).toLowerCase(Locale.ROOT);
    private final String email = subject + "@campus.example";

    @Test
    void aNewcomerSignsInAndGoesOnToWhereTheyWere() {
        try (Browser browser = new Browser()) {
            browser.open("/sign-in?next=" + URLEncoder.encode("/join?code=ABC&x=%2F", UTF_8))
                    .look("campus-sign-in");
            allow(
                            browser.press("Continue with Test Campus"),
                            Map.of("sub", subject, "email", email, "name", "Test Muñoz"))
                    .sees("Test Muñoz");
            assertThat(browser.page().url()).endsWith("/join?code=ABC&x=%2F");

            // After signing out, only the provider can let them in again.
            browser.press("Sign out").sees("You are signed out").press("Continue with Test Campus");
            allow(browser, Map.of("sub", subject, "email", "renamed." + email))
                    .sees("Your courses")
                    .open("/account");
            assertThat(browser.field("Email").inputValue()).isEqualTo(email);
        }
    }

    @Test
    void anEmailOpensAnAccountOnlyWithItsPassword() {
        User owner = User.create("Test Owner", Person.Role.ADMINISTRATOR).withPassword();
        Visit visit = signIn(Map.of("sub", subject, "email", owner.email(), "email_verified", true))
                .shows(200, "Connect your account");
        assertThat(visit.account()).isEmpty();
        visit.post("/connect/password", Map.of("email", owner.email(), "password", User.PASSWORD));
        assertThat(signIn(Map.of("sub", subject)).account()).isEqualTo(owner.email());
    }

    @Test
    void anUnverifiedEmailIsNotTaken() {
        assertThat(signIn(Map.of("sub", subject, "email", email, "email_verified", false))
                        .account())
                .endsWith("@no-email.invalid");
    }

    @Test
    void aFaultyTokenOrARefusalSignsNoOneIn() {
        Map.of("aud", "another", "iss", "https://other.example", "nonce", "made-up", "exp", 1000, "forged", true)
                .forEach((claim, value) -> assertThat(signIn(Map.of("sub", subject, claim, value))
                                .shows(400, "did not sign you in")
                                .account())
                        .as(claim)
                        .isEmpty());
        assertThat(signIn(Map.of("email", email))
                        .shows(400, "did not sign you in")
                        .account())
                .isEmpty();
        assertThat(signIn(null).shows(400, "did not sign you in").account()).isEmpty();
    }

    @Test
    void anAnswerWorksOnlyInTheBrowserThatAskedForIt() {
        String answer = answer(newVisit(), Map.of("sub", subject));
        Visit other = newVisit().get(answer);
        assertThat(other.replyHeader("Location")).as("a sign-in of its own").contains("/authorize?");
        assertThat(other.account()).isEmpty();
    }

    private static Browser allow(Browser browser, Map<String, ?> claims) {
        return browser.fill("Claims", Json.write(claims)).press("Allow");
    }

    private static Visit newVisit() {
        return new Visit("http://localhost:" + RestAssured.port);
    }

    /** With null claims, the person turns the request down. */
    private static Visit signIn(Map<String, ?> claims) {
        Visit visit = newVisit();
        return visit.get(answer(visit, claims));
    }

    private static String answer(Visit visit, Map<String, ?> claims) {
        URI request = URI.create(visit.get("/campus/sign-in").shows(302, "").replyHeader("Location"));
        return new Visit("http://" + request.getAuthority())
                .post("/authorize?" + request.getRawQuery(), Map.of("claims", claims == null ? "" : Json.write(claims)))
                .shows(302, "")
                .replyHeader("Location");
    }
}
