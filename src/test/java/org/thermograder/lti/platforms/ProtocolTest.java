package org.thermograder.lti.platforms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermograder.courses.Member;
import org.thermograder.lti.Participant;
import org.thermograder.lti.registration.Registrations;
import org.thermograder.lti.scores.ScoreSender;
import org.thermograder.testing.LoopbackSite;
import org.thermograder.testing.LoopbackSite.Reply;

class ProtocolTest {
    private static final String VOCABULARY = "http://purl.imsglobal.org/vocab/lis/v2/";

    @ParameterizedTest
    @CsvSource({
        "~membership#Learner ~institution/person#Instructor ~institution/person#Administrator, STUDENT",
        "Learner, STUDENT",
        "Instructor, INSTRUCTOR",
        "~membership#Instructor ~membership#Learner, INSTRUCTOR",
        "~membership#Instructor ~membership/Instructor#TeachingAssistant, ASSISTANT",
        "~membership/Instructor#Grader, ASSISTANT",
        "~membership#Instructor ~membership#TeachingAssistant, ASSISTANT",
        "~membership/Instructor#TeachingAssistantSection, ASSISTANT",
        "~membership/Instructor#PrimaryInstructor, INSTRUCTOR",
        "~membership/Learner#NonCreditLearner, STUDENT",
        "~membership/Learner#Instructor, STUDENT",
        "~membership/Administrator#ExternalSupport, ",
        "~membership#Mentor, ",
        "~membership#ContentDeveloper, ",
        "~system/person#Administrator ~institution/person#Instructor, ",
    })
    void onlyRolesInTheCourseCount(String roles, Member.Role expected) {
        assertThat(Participant.role(List.of(roles.replace("~", VOCABULARY).split(" "))))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "https://lms.example/line_items/5, https://lms.example/line_items/5/scores",
        "https://lms.example/line_items/5/, https://lms.example/line_items/5/scores",
        "https://lms.example/5/lineitem?type_id=1, https://lms.example/5/lineitem/scores?type_id=1",
    })
    void scoresGoBeforeTheQuery(String lineItem, String expected) {
        assertThat(Urls.withSegment(lineItem, "scores")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <a>; rel="current",<b?x=1,2>; rel="next",<c>; rel="last" | https://lms.example/7/b?x=1,2
            <a>; rel=differences, </b>; type=x; REL=next             | https://lms.example/b
            <https://lms.example/b?p=%2F>; rel="last next"           | https://lms.example/b?p=%2F
            <?p=2>; rel=next, <a>; rel=first                         | https://lms.example/7/members?p=2
            <next>; rel="first"                                      | ''
            <a>; rel="next-archive"                                  | ''
            """)
    void theNextPageIsFoundInAnySpellingOfTheLinkHeader(String header, String expected) throws PlatformFailure {
        assertThat(Paging.next("https://lms.example/7/members?p=1", List.of("<z>; rel=prev", header)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "https://lms.example, https://lms.example/mod/lti/openid-configuration.php, true",
        "https://lms.example/moodle, https://lms.example/moodle/mod/lti/openid-configuration.php, true",
        "https://canvas.instructure.com, https://lms.example/api/lti/security/openid-configuration, true",
        "https://canvas.instructure.com, https://canvas.instructure.com/api/lti/security/openid-configuration, true",
        "https://canvas.beta.instructure.com, https://sso.beta.canvaslms.com/configuration, true",
        "https://canvas.instructure.com, https://other.example/configuration, false",
        "https://login.campus.example, https://lms.example/configuration, false",
        "https://lms.example, https://sub.lms.example/configuration, false",
        "https://lms.example/moodle, https://lms.example/moodle2/configuration, false",
        "https://lms.example/moodle, https://lms.example/moodle/../other/configuration, false",
    })
    void aConfigurationComesFromItsIssuer(String issuer, String configuration, boolean expected) {
        assertThat(Registrations.speaksFor(issuer, configuration, "https://lms.example"))
                .isEqualTo(expected);
    }

    @Test
    void aPlatformOnHttpsCannotSendUsToPlainHttp() {
        assertThat(Urls.isUsableFrom("https://lms.example/token", "http://localhost/scores"))
                .isFalse();
        assertThat(Urls.isUsableFrom("https://lms.example/token", "https://other.example/scores"))
                .isTrue();
    }

    @Test
    void retriesSlowDownToOneAnHour() {
        assertThat(Stream.of(0, 1, 9, 10, 5000)
                        .map(failures -> ScoreSender.retryAfter(failures).toSeconds()))
                .containsExactly(5L, 10L, 2560L, 3600L, 3600L);
    }

    @Test
    void requestsFollowNoRedirectAndTakeNoHugeOrMalformedReply() {
        PlatformHttp http = new PlatformHttp();
        try (LoopbackSite site = new LoopbackSite()) {
            site.route("/moved", request -> Reply.redirect(site.url() + "/page"));
            site.route("/page", request -> Reply.html("A sign-in page"));
            site.route("/huge", request -> Reply.text(200, "x".repeat(6 << 20)));
            assertThatThrownBy(() -> http.get(site.url() + "/moved", "", "*/*")).hasMessageContaining("HTTP 302");
            assertThatThrownBy(() -> http.get(site.url() + "/page", "", "*/*").json())
                    .hasMessageContaining("not a JSON object");
            assertThatThrownBy(() -> http.get(site.url() + "/huge", "", "*/*")).hasMessageContaining("more than 4 MB");
            assertThatThrownBy(() -> http.get(site.url() + "/page", "a\r\nb", "*/*"))
                    .hasMessageContaining("malformed token");
        }
    }
}
