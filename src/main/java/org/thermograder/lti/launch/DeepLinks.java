package org.thermograder.lti.launch;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.thermograder.courses.rules.Published;
import org.thermograder.database.Secrets;
import org.thermograder.lti.Launch;
import org.thermograder.lti.platforms.Names;
import org.thermograder.lti.platforms.Platform;
import org.thermograder.lti.platforms.Tool;
import org.thermograder.lti.platforms.Urls;

/** The answer to a deep linking request (LTI Deep Linking 2.0). */
final class DeepLinks {
    private DeepLinks() {}

    static Map<String, Object> response(Platform platform, Launch launch, Tool tool, List<Published> picked) {
        Map<String, Object> claims = new LinkedHashMap<>();
        claims.put("aud", platform.issuer());
        claims.put("nonce", Secrets.token());
        claims.put(Names.CORE + "message_type", "LtiDeepLinkingResponse");
        claims.put(Names.CORE + "version", Names.VERSION);
        claims.put(Names.CORE + "deployment_id", launch.deployment());
        claims.put(
                Names.DEEP_LINKING + "content_items",
                picked.stream().map(assignment -> item(tool, assignment)).toList());
        Object data = requireNonNull(launch.picking()).data();
        if (data != null) {
            claims.put(Names.DEEP_LINKING + "data", data);
        }
        return claims;
    }

    /**
     * It names the assignment and not our course, so that it still works once both courses are copied to a new term.
     * It has no dates: a platform that enforced them would shut out students who have an extension here.
     */
    private static Map<String, Object> item(Tool tool, Published assignment) {
        Map<String, String> which = Map.of(Names.ASSIGNMENT, assignment.slug());
        Map<String, Object> item = new LinkedHashMap<>(Map.of(
                "type",
                "ltiResourceLink",
                "title",
                assignment.title(),
                "url",
                Urls.withQuery(tool.launchUrl(), which),
                "custom",
                which));
        if (assignment.maxScore() > 0) {
            item.put(
                    "lineItem",
                    Map.of(
                            "label",
                            assignment.title(),
                            "scoreMaximum",
                            assignment.maxScore(),
                            "resourceId",
                            assignment.slug()));
        }
        return item;
    }
}
