package org.thermograder.lti.platforms;

import jakarta.ws.rs.core.UriInfo;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.ConfigProvider;
import org.thermograder.database.Json;

/** ThermoGrader as a platform sees it: its addresses, and what it asks for. */
public record Tool(String site) {
    private static final String TITLE = "ThermoGrader";
    private static final String DESCRIPTION = "Thermodynamics exercises, graded at once";

    /** Canvas's names for the places where an instructor adds an assignment or a module item. */
    private static final List<String> PICKERS = List.of("assignment_selection", "link_selection");

    /** At the configured address, or else at the one that this request came to. */
    public static Tool at(UriInfo request) {
        return new Tool(ConfigProvider.getConfig()
                .getOptionalValue("thermograder.url", String.class)
                .orElseGet(() -> request.getBaseUri().toString())
                .replaceFirst("/+$", ""));
    }

    public String loginUrl() {
        return site + "/lti/login";
    }

    public String launchUrl() {
        return site + "/lti/launch";
    }

    public String keysUrl() {
        return site + "/lti/jwks";
    }

    public String domain() {
        return URI.create(site).getAuthority();
    }

    public boolean isSecure() {
        return site.startsWith("https:");
    }

    /** The body of a dynamic registration request. */
    public Map<String, Object> registration() {
        Map<String, Object> picker = Map.of(
                "type",
                Names.DEEP_LINKING_REQUEST,
                "target_link_uri",
                launchUrl(),
                "label",
                TITLE,
                "placements",
                PICKERS);
        Map<String, Object> navigation = Map.of(
                "type",
                Names.RESOURCE_REQUEST,
                "target_link_uri",
                launchUrl(),
                "label",
                TITLE,
                "placements",
                List.of("course_navigation"),
                "https://canvas.instructure.com/lti/course_navigation/default_enabled",
                false);
        return Map.of(
                "application_type",
                "web",
                "response_types",
                List.of("id_token"),
                "grant_types",
                List.of("client_credentials", "implicit"),
                "initiate_login_uri",
                loginUrl(),
                "redirect_uris",
                List.of(launchUrl()),
                "client_name",
                TITLE,
                "jwks_uri",
                keysUrl(),
                "token_endpoint_auth_method",
                "private_key_jwt",
                "scope",
                String.join(" ", Names.SCOPES),
                Names.TOOL_CONFIGURATION,
                Map.of(
                        "domain", domain(),
                        "description", DESCRIPTION,
                        "target_link_uri", launchUrl(),
                        "claims", List.of("iss", "sub", "name", "given_name", "family_name", "email"),
                        "messages", List.of(picker, navigation),
                        "https://canvas.instructure.com/lti/privacy_level", "public"));
    }

    /** The same, as Canvas's developer keys take it under "Paste JSON". */
    public String canvasJson() {
        List<Map<String, String>> placements = new ArrayList<>();
        PICKERS.forEach(
                picker -> placements.add(Map.of("placement", picker, "message_type", Names.DEEP_LINKING_REQUEST)));
        placements.add(Map.of(
                "placement",
                "course_navigation",
                "message_type",
                Names.RESOURCE_REQUEST,
                "default",
                "disabled",
                "windowTarget",
                "_blank"));
        return Json.write(Map.of(
                "title", TITLE,
                "description", DESCRIPTION,
                "oidc_initiation_url", loginUrl(),
                "target_link_uri", launchUrl(),
                "public_jwk_url", keysUrl(),
                "scopes", Names.SCOPES,
                "extensions",
                        List.of(Map.of(
                                "platform",
                                "canvas.instructure.com",
                                "domain",
                                domain(),
                                "privacy_level",
                                "public",
                                "settings",
                                Map.of("text", TITLE, "placements", placements)))));
    }
}
