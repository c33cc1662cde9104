package org.thermograder.lti.platforms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.thermograder.lti.TestPlatform.CLAIM;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.PlainObject;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jose.jwk.RSAKey;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.thermograder.accounts.Identities;
import org.thermograder.accounts.Person;
import org.thermograder.accounts.Tokens;
import org.thermograder.courses.Member;
import org.thermograder.database.Json;
import org.thermograder.lti.ConnectedCourse;
import org.thermograder.lti.TestPlatform;
import org.thermograder.lti.registration.Registrations;
import org.thermograder.testing.Classroom;
import org.thermograder.testing.LoopbackSite;
import org.thermograder.testing.OpenForm;
import org.thermograder.testing.User;
import org.thermograder.testing.Visit;

@QuarkusTest
class LaunchTest {
    private ConnectedCourse course;
    private TestPlatform platform;

    @BeforeEach
    void connect() {
        course = new ConnectedCourse(Map.of());
        platform = course.platform;
    }

    @AfterEach
    void close() {
        course.close();
    }

    @Test
    void aLaunchWithAFaultyClaimSignsNoOneIn() {
        long now = Instant.now().getEpochSecond();
        refused("aud", "another-tool", "aud");
        refused("aud", List.of(TestPlatform.CLIENT_ID, "another-tool"), "another tool");
        refused("azp", "another-tool", "another tool");
        refused("iss", "https://other.example", "iss");
        refused("exp", now - 90, "Expired");
        refused("exp", null, "refused");
        refused("iat", now + 600, "future");
        refused("nonce", "made-up", "nonce");
        refused("sub", null, "who you are");
        refused(CLAIM + "deployment_id", "unknown", "deployment ID");
        refused(CLAIM + "deployment_id", null, "deployment ID");
        refused(CLAIM + "version", "1.1", "version");
        refused(CLAIM + "version", null, "version");
        refused(CLAIM + "message_type", null, "neither");
        refused(CLAIM + "target_link_uri", null, "no target link");
        refused(CLAIM + "message_type", "LtiSubmissionReviewRequest", "neither");
        refused(CLAIM + "resource_link", Map.of(), "neither");
        refused(CLAIM + "context", null, "inside a course");
        refused(TestPlatform.GRADES, Map.of("lineitem", "file:///scores"), "not HTTPS");
    }

    @Test
    void aLaunchThatThePlatformDidNotSignSignsNoOneIn() {
        RSAKey forged = new RSAKey.Builder(TestPlatform.OTHER_KEY)
                .keyID(TestPlatform.KEY.getKeyID())
                .build();
        refused(claims -> LoopbackSite.sign(forged, claims), "Invalid signature");
        RSAKey unnamed = new RSAKey.Builder(TestPlatform.KEY).keyID(null).build();
        refused(claims -> LoopbackSite.sign(unnamed, claims), "does not name the key");
        refused(claims -> new PlainObject(new Payload(Json.write(claims))).serialize(), "not a signed JWT");
        refused(LaunchTest::signWithThePublicKeyAsSecret, "not valid");
        refused(claims -> "nonsense", "not a signed JWT");
    }

    @Test
    void aLaunchWorksOnceAndOnlyInTheBrowserThatStartedIt() {
        Visit visit = new Visit(ConnectedCourse.site());
        Map<String, String> request = platform.login(visit, learner());
        String token = LoopbackSite.sign(platform.key, platform.authorize(request));
        Map<String, String> answer = Map.of("state", request.get("state"), "id_token", token);
        Visit thief = new Visit(ConnectedCourse.site());
        thief.postFrom("cross-site", "/lti/launch", answer).shows(401, "did not start in this browser");
        thief.cookies().putAll(visit.cookies());

        visit.postFrom("cross-site", "/lti/launch", answer).shows(200, "Vapor pressure");

        assertThat(thief.postFrom("cross-site", "/lti/launch", answer)
                        .shows(401, "has been used")
                        .account())
                .isEmpty();
        refused(fresh -> token, "nonce");
    }

    @Test
    void theAudienceMayBeAListAndUnknownClaimsAreIgnored() {
        Map<String, Object> claims = with(learner(), "aud", List.of(TestPlatform.CLIENT_ID));
        claims.put("azp", null);
        claims.put("https://lms.example/extension", Map.of("list", List.of(1, 2)));
        platform.launch(claims).shows(200, "Vapor pressure");
    }

    @Test
    void clocksMayDifferByUnderAMinute() {
        long now = Instant.now().getEpochSecond();
        platform.launch(with(learner(), "iat", now + 45)).shows(200, "Vapor pressure");
        platform.launch(with(learner(), "exp", now - 20)).shows(200, "Vapor pressure");
    }

    @Test
    void aRotatedKeyIsFetchedButUnknownKeysCannotFloodThePlatform() {
        platform.key = TestPlatform.OTHER_KEY;
        platform.launch(learner()).shows(200, "Vapor pressure");
        for (int i = 0; i < 8; i++) {
            RSAKey unknown =
                    new RSAKey.Builder(TestPlatform.KEY).keyID("unknown-" + i).build();
            refused(claims -> LoopbackSite.sign(unknown, claims), "refused");
        }
        assertThat(platform.keyFetches.get()).isBetween(2, 4);
        platform.launch(learner()).shows(200, "Vapor pressure");
    }

    @Test
    void aPersonIsTheirSubjectWhateverTheirEmailBecomes() {
        assertThat(platform.launch(learner()).account()).isEqualTo(platform.email("student"));
        assertThat(platform.launch(with(learner(), "email", course.administrator.email()))
                        .account())
                .isEqualTo(platform.email("student"));
        Visit anonymous =
                platform.launch(with(with(platform.resourceLink("private", "Learner"), "email", null), "name", null));
        assertThat(anonymous.account()).endsWith("@no-email.invalid");
    }

    @Test
    void anEmailOpensAnAccountOnlyWithItsPassword() {
        User owner = course.room.student("Test Owner").withPassword();
        Visit visit = platform.launch(with(learner(), "email", owner.email().toUpperCase(Locale.ROOT)))
                .shows(200, "Connect your account");
        assertThat(visit.account()).isEmpty();
        visit.post("/connect/session", Map.of()).shows(401, "signed out");
        visit.post("/connect/password", Map.of("email", owner.email(), "password", "a wrong one"))
                .shows(401, "wrong");

        visit.post("/connect/password", Map.of("email", owner.email(), "password", User.PASSWORD))
                .shows(200, "Vapor pressure");

        assertThat(platform.launch(learner()).account()).isEqualTo(owner.email());
        platform.launch(with(platform.resourceLink("friend", "Learner"), "email", owner.email()))
                .post("/connect/password", Map.of("email", owner.email(), "password", User.PASSWORD))
                .shows(409, "connected to another");

        ConnectedCourse.visit(course.administrator)
                .post("/administration/disconnections", Map.of("email", owner.email()))
                .shows(200, "is disconnected");
        assertThat(visit.account()).isEmpty();
        assertThat(platform.launch(learner()).account()).isEqualTo(platform.email("student"));
    }

    @Test
    void anEmailDoesNotOpenARosteredAccountThatHasNoPassword() {
        User rostered = course.room.student("Test Rostered");
        Visit visit = platform.launch(with(learner(), "email", rostered.email()))
                .post("/connect/new", Map.of())
                .shows(200, "Vapor pressure");
        assertThat(visit.account()).endsWith("@no-email.invalid");
    }

    @Test
    void anotherInstructorCannotGetALinkToAnAccountThatALaunchMade() {
        User student = course.student("student");
        Classroom other = new Classroom();
        Visit stranger = ConnectedCourse.visit(other.instructor());
        stranger.post(other.path() + "/people", Map.of("email", student.email(), "role", "student"));
        stranger.post(
                        other.path() + "/links",
                        Map.of("account", String.valueOf(student.person().id())))
                .shows(200, "Test student");
        assertThat(stranger.body()).doesNotContain("/password/");
        new Visit(ConnectedCourse.site())
                .post("/sign-in", Map.of("email", student.email(), "password", "!"))
                .shows(401, "wrong");
    }

    @Test
    void aPasswordLinkShutsOutWhoeverLaunchedUnderThatAddress() {
        Person account = course.student("squatter").person();
        String link = "/password/" + User.bean(Tokens.class).issue(account, Tokens.Kind.LINK);

        User.stranger()
                .formParams("name", "Test Owner", "password", User.PASSWORD)
                .post(link)
                .then()
                .statusCode(303);

        assertThat(User.bean(Identities.class).owner(platform.url(), "squatter"))
                .isEmpty();
    }

    @Test
    void rolesFollowThePlatformButTheLastInstructorStays() {
        Person person = course.student("student").person();
        assertThat(course.role(person)).isEqualTo(Member.Role.STUDENT);
        platform.launch(platform.resourceLink("teacher", "Learner"));
        assertThat(course.role(course.room.instructor().person())).isEqualTo(Member.Role.INSTRUCTOR);
        platform.launch(platform.resourceLink("student", "Instructor"));
        assertThat(course.role(person)).isEqualTo(Member.Role.INSTRUCTOR);
        platform.launch(learner());
        assertThat(course.role(person)).isEqualTo(Member.Role.STUDENT);
        platform.launch(platform.resourceLink("parent", "Mentor")).shows(403, "opens only for");
        platform.launch(with(learner(), CLAIM + "roles", null)).shows(403, "opens only for");
    }

    @Test
    void neitherARosterNorAFirstLaunchChangesTheRoleOfAMember() {
        Person listed = course.student("listed").person();
        Person launching = course.student("launching").person();
        for (Person person : List.of(listed, launching)) {
            course.teacher
                    .post(course.room.path() + "/people/" + person.id(), Map.of("role", "assistant", "vouched", "true"))
                    .shows(200, "is saved");
        }
        String lms = course.room.path() + "/lms/";
        course.teacher.post(lms + course.context().id() + "/disconnect", Map.of());
        Visit teacher = platform.launch(platform.resourceLink("teacher", "Instructor"));
        teacher.post(
                teacher.path() + "/course",
                Map.of("course", String.valueOf(course.room.course().id())));

        platform.services.members.add(Map.of("user_id", "listed", "roles", List.of("Learner")));
        teacher.post(lms + course.context().id() + "/roster", Map.of());
        platform.launch(platform.resourceLink("launching", "Learner"));

        assertThat(course.role(listed)).isEqualTo(Member.Role.ASSISTANT);
        assertThat(course.role(launching)).isEqualTo(Member.Role.ASSISTANT);
        teacher.shows(200, "0 added, 1 unchanged");
    }

    @Test
    void aStalePlatformFormNeitherSavesNorRemoves() {
        Platform stored = User.bean(Platforms.class).get(course.context().platformId());
        OpenForm first = OpenForm.on(course.administrator, stored.path(), stored.path());
        OpenForm removal = OpenForm.on(course.administrator, stored.path(), stored.path() + "/remove");
        Map<String, String> fields = new HashMap<>(platform.form());

        fields.put("deployments", stored.deploymentLines() + "\nsecond");
        first.isSaved(fields);
        first.isStale(platform.form());
        removal.isStale(Map.of());

        assertThat(User.bean(Platforms.class).get(stored.id()).deployments()).contains("second");
    }

    @Test
    void aPasswordPageOpenedBeforeALaunchDoesNotDisconnectIt() {
        User user = User.create("Test Student", Person.Role.STUDENT);
        String link = "/password/" + User.bean(Tokens.class).issue(user.person(), Tokens.Kind.LINK);
        OpenForm form = OpenForm.on(user, link, link);
        platform.launch(
                        ConnectedCourse.visit(user),
                        with(learner(), "email", user.email()),
                        claims -> LoopbackSite.sign(platform.key, claims))
                .post("/connect/session", Map.of())
                .shows(200, "Vapor pressure");

        form.isStale(Map.of("name", "Test Student", "password", User.PASSWORD));

        assertThat(User.bean(Identities.class).owner(platform.url(), "student")).contains(user.person());
    }

    @Test
    void onlyAnInstructorConnectsACourseOrPicksLinks() {
        platform.launch(platform.deepLinking("student", "Learner", true)).shows(403, "instructors");
        Map<String, Object> elsewhere = Map.of("id", "context-2");
        Visit student =
                platform.launch(with(learner(), CLAIM + "context", elsewhere)).shows(409, "not connected");
        student.post(student.path() + "/course", Map.of("title", "Mine")).shows(409, "not connected");

        Visit teacher =
                platform.launch(with(platform.resourceLink("teacher", "Instructor"), CLAIM + "context", elsewhere));
        String launch = teacher.path();
        student.post(launch + "/course", Map.of("title", "Mine")).shows(404, "launch is over");
        teacher.post(
                        launch + "/course",
                        Map.of("course", String.valueOf(new Classroom().course().id())))
                .shows(404, "no such course");
        teacher.post(launch + "/course", Map.of("title", "Second")).shows(404, "not published in Second");
    }

    @Test
    void aFramedSessionTakesNoFormFromOtherSitesAndOnlyPlatformsMayFrameIt() {
        Visit visit = new Visit(ConnectedCourse.site()).header("Sec-Fetch-Dest", "iframe");
        platform.launch(visit, learner(), claims -> LoopbackSite.sign(platform.key, claims))
                .shows(200, "Vapor pressure");
        assertThat(visit.cookies()).containsOnlyKeys("thermograder-framed-session");
        assertThat(visit.replyHeader("Content-Security-Policy"))
                .endsWith("form-action 'self'; base-uri 'none'; frame-ancestors " + platform.url());
        for (String path : List.of("/account/name", "/connect/session", "/lti/launches/any/course")) {
            visit.postFrom("cross-site", path, Map.of("name", "Changed")).shows(403, "our own pages");
        }
        visit.post("/sign-out", Map.of());
        assertThat(visit.account()).isEmpty();

        long id = course.context().platformId();
        ConnectedCourse.visit(course.administrator)
                .post("/administration/platforms/" + id + "/remove", Map.of())
                .shows(200, "is removed");
        assertThat(visit.get("/sign-in").replyHeader("Content-Security-Policy")).endsWith("frame-ancestors 'none'");
        visit.postFrom("cross-site", "/lti/login", platform.loginFields("hint")).shows(400, "No one platform");
    }

    @Test
    void aRegistrationThatCouldDoHarmIsRefused() {
        Visit administrator = ConnectedCourse.visit(course.administrator);
        Map<String, String> faults = Map.of(
                "clientId=" + TestPlatform.CLIENT_ID,
                "registered already",
                "keysUrl=https://other.example/keys",
                "same issuer",
                "tokenUrl=http://lms.example/token",
                "https://",
                "sites=https://lms.example; script-src *",
                "https://",
                "sites=",
                "missing");
        faults.forEach((change, reason) -> {
            Map<String, String> form = platform.form();
            form.put(change.split("=", 2)[0], change.split("=", 2)[1]);
            administrator.post("/administration/platforms/0", form).shows(422, reason);
        });
        administrator
                .get(platform.registrationUrl(ConnectedCourse.site() + "/lti/register/guess"))
                .shows(404, "registration link");

        Map<String, String> second = platform.form();
        second.putAll(
                Map.of("deployments", "8:more\r\n" + TestPlatform.DEPLOYMENT, "issuer", "https://ignored.example"));
        administrator
                .post("/administration/platforms/" + course.context().platformId(), second)
                .shows(200, "is saved");
        platform.launch(with(learner(), CLAIM + "deployment_id", "8:more")).shows(409, "not connected");
    }

    @Test
    void aRegistrationByLinkChecksTheIssuerAndTakesTheTokenAudience() {
        TestPlatform other = ConnectedCourse.newPlatform();
        try {
            String secret = User.bean(Registrations.class).invite("Other LMS", other.url());
            String link = other.registrationUrl(ConnectedCourse.site() + "/lti/register/" + secret);
            other.configurationChanges.put("issuer", "https://login.campus.example");
            new Visit(ConnectedCourse.site()).get(link).shows(422, "did not come from there");

            other.configurationChanges.clear();
            other.configurationChanges.put(TestPlatform.PLATFORM, Map.of("product_family_code", "other"));
            other.configurationChanges.put("authorization_server", "urn:lms:tokens");
            new Visit(ConnectedCourse.site()).get(link).shows(200, "Other LMS is registered");
            assertThat(User.bean(Platforms.class).withIssuer(other.url()))
                    .extracting(Platform::tokenAudience)
                    .containsExactly("urn:lms:tokens");
        } finally {
            ConnectedCourse.remove(other);
        }
    }

    private Map<String, Object> learner() {
        return platform.resourceLink("student", "Learner");
    }

    private void refused(String claim, Object value, String reason) {
        refused(claims -> LoopbackSite.sign(platform.key, with(claims, claim, value)), reason);
    }

    private void refused(Function<Map<String, Object>, String> token, String reason) {
        Visit visit = platform.launch(new Visit(ConnectedCourse.site()), learner(), token)
                .shows(401, reason);
        assertThat(visit.cookies()).isEmpty();
    }

    private static Map<String, Object> with(Map<String, Object> claims, String claim, Object value) {
        claims.put(claim, value);
        return claims;
    }

    private static String signWithThePublicKeyAsSecret(Map<String, Object> claims) {
        JWSObject token = new JWSObject(
                new JWSHeader.Builder(JWSAlgorithm.HS256)
                        .keyID(TestPlatform.KEY.getKeyID())
                        .build(),
                new Payload(Json.write(claims)));
        try {
            token.sign(new MACSigner(TestPlatform.KEY.toPublicKey().getEncoded()));
        } catch (JOSEException e) {
            throw new AssertionError(e);
        }
        return token.serialize();
    }
}
