package org.thermograder.lti;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thermograder.courses.Member;
import org.thermograder.lti.platforms.Names;
import org.thermograder.lti.platforms.Platform;
import org.thermograder.lti.platforms.Urls;
import org.thermograder.web.Inputs;
import org.thermograder.web.Refusal;

/**
 * What we keep of a verified launch. A text that the platform did not send is "".
 *
 * @param assignment the id of the assignment that the link opens
 * @param picking null unless this is a deep linking request
 */
public record Launch(
        long platformId,
        String deployment,
        String subject,
        Member.Role role,
        String contextId,
        String contextTitle,
        String rosterUrl,
        String columnsUrl,
        String linkId,
        String assignment,
        String lineItemUrl,
        @Nullable Picking picking) {

    private static final Pattern ASSIGNMENT_IN_QUERY = Pattern.compile("[?&]" + Names.ASSIGNMENT + "=([^&#]+)");

    /** {@code data} is the platform's own, to be given back as it came. */
    public record Picking(
            String returnUrl, boolean multiple, @Nullable Object data) {}

    /** Reads claims whose signature, audience, times and nonce have been checked. */
    public static Launch read(Platform platform, Participant participant, JsonNode claims) {
        if (!Names.VERSION.equals(claims.path(Names.CORE + "version").asText(""))) {
            throw refusal("It is not of LTI version " + Names.VERSION + ".");
        }
        String deployment = claims.path(Names.CORE + "deployment_id").asText("");
        if (!platform.deployments().contains(deployment)) {
            throw refusal("Its deployment ID, \"" + deployment
                    + "\", is not registered. A ThermoGrader administrator can add it to " + platform.name() + ".");
        }
        String type = claims.path(Names.CORE + "message_type").asText("");
        boolean picks = type.equals(Names.DEEP_LINKING_REQUEST);
        String linkId = claims.path(Names.CORE + "resource_link").path("id").asText("");
        if (!picks && (!type.equals(Names.RESOURCE_REQUEST) || linkId.isEmpty())) {
            throw refusal("It is neither a resource link nor a deep linking request.");
        }
        if (!picks && claims.path(Names.CORE + "target_link_uri").asText("").isEmpty()) {
            throw refusal("It has no target link.");
        }
        JsonNode context = claims.path(Names.CORE + "context");
        String contextId = context.path("id").asText("");
        if (contextId.isEmpty()) {
            throw refusal("It did not come from inside a course.");
        }
        Member.Role role = participant.role();
        if (role == null) {
            throw Refusal.forbidden("ThermoGrader opens only for this course's students, assistants and instructors.");
        }
        return new Launch(
                platform.id(),
                deployment,
                participant.identity().subject(),
                role,
                contextId,
                Inputs.tidy(context.path("title").asText(context.path("label").asText(""))),
                url(platform, claims.path(Names.ROSTER_SERVICE).path("context_memberships_url")),
                columnsUrl(platform, claims.path(Names.GRADE_SERVICE)),
                linkId,
                assignment(claims),
                url(platform, claims.path(Names.GRADE_SERVICE).path("lineitem")),
                picks ? picking(platform, claims.path(Names.DEEP_LINKING + "deep_linking_settings")) : null);
    }

    public static Refusal refusal(String reason) {
        return Refusal.of(401, "launch-refused", "This launch was refused. " + reason);
    }

    /** A deep link carries its assignment twice, so that it survives a platform that drops one or the other. */
    private static String assignment(JsonNode claims) {
        Matcher inQuery = ASSIGNMENT_IN_QUERY.matcher(
                claims.path(Names.CORE + "target_link_uri").asText(""));
        return inQuery.find()
                ? inQuery.group(1)
                : claims.path(Names.CORE + "custom")
                        .path(Names.ASSIGNMENT)
                        .asText("")
                        .strip();
    }

    /** "" unless we may read it. */
    private static String columnsUrl(Platform platform, JsonNode service) {
        boolean allowed = service.path("scope")
                .valueStream()
                .anyMatch(scope -> scope.asText().equals(Names.COLUMNS_SCOPE));
        return allowed ? url(platform, service.path("lineitems")) : "";
    }

    private static Picking picking(Platform platform, JsonNode settings) {
        String returnUrl = url(platform, settings.path("deep_link_return_url"));
        if (returnUrl.isEmpty() || !settings.path("accept_types").toString().contains("ltiResourceLink")) {
            throw refusal("The platform takes no links to assignments in this place.");
        }
        return new Picking(returnUrl, settings.path("accept_multiple").asBoolean(), settings.get("data"));
    }

    private static String url(Platform platform, JsonNode claim) {
        String url = claim.asText("");
        if (!url.isEmpty() && !Urls.isUsableFrom(platform.tokenUrl(), url)) {
            throw refusal("It names a service whose address is not HTTPS.");
        }
        return url;
    }
}
