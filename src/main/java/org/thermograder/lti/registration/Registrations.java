package org.thermograder.lti.registration;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thermograder.database.Json;
import org.thermograder.database.Secrets;
import org.thermograder.database.Sql;
import org.thermograder.lti.platforms.Names;
import org.thermograder.lti.platforms.Platform;
import org.thermograder.lti.platforms.PlatformFailure;
import org.thermograder.lti.platforms.PlatformHttp;
import org.thermograder.lti.platforms.Platforms;
import org.thermograder.lti.platforms.Tool;
import org.thermograder.lti.platforms.Urls;
import org.thermograder.web.Inputs;
import org.thermograder.web.Refusal;

/** LTI Dynamic Registration 1.0. A platform can register only through a one-time link from an administrator. */
@Singleton
public class Registrations {
    private static final Duration LIFETIME = Duration.ofDays(7);

    /** Schools share these issuers. Canvas serves its configuration from the issuer, the school or this site. */
    private static final Map<String, String> OTHER_SITE_OF_CANVAS = Map.of(
            "https://canvas.instructure.com", "https://sso.canvaslms.com",
            "https://canvas.beta.instructure.com", "https://sso.beta.canvaslms.com",
            "https://canvas.test.instructure.com", "https://sso.test.canvaslms.com");

    /** What the administrator said of the platform that may use the link. */
    record Invitation(String hash, String name, String site) {}

    private final Platforms platforms;
    private final PlatformHttp http;
    private final Sql sql;
    private final Clock clock;

    Registrations(Platforms platforms, PlatformHttp http, Sql sql, Clock clock) {
        this.platforms = platforms;
        this.http = http;
        this.sql = sql;
        this.clock = clock;
    }

    /** Returns the link's secret. */
    public String invite(@Nullable String name, @Nullable String site) {
        String secret = Secrets.token();
        sql.update(
                """
                with expired as (delete from lti_invitation where expires_at < now())
                insert into lti_invitation (hash, name, site, expires_at) values (?, ?, ?, ?)""",
                Secrets.sha256(secret),
                Inputs.line("name", "The name", name),
                Urls.origin(Urls.require("site", "The platform's address", site)),
                clock.instant().plus(LIFETIME));
        return secret;
    }

    Invitation invitation(String secret) {
        return sql.one(
                        "select * from lti_invitation where hash = ? and expires_at > now()",
                        row -> new Invitation(row.text("hash"), row.text("name"), row.text("site")),
                        Secrets.sha256(secret))
                .orElseThrow(() -> Refusal.notFound("This registration link has been used, or has expired."));
    }

    /** The link stays good if this fails. */
    Platform register(Invitation invitation, String configurationUrl, String token, Tool tool) throws PlatformFailure {
        if (!Urls.isUsableFrom(invitation.site(), configurationUrl)) {
            throw Refusal.invalid(
                    "Paste this link into the platform's dynamic registration. It does nothing when opened by itself.");
        }
        JsonNode configuration =
                http.get(configurationUrl, token, MediaType.APPLICATION_JSON).json();
        String issuer = url(invitation, configuration, "issuer");
        if (!speaksFor(issuer, configurationUrl, invitation.site())) {
            throw Refusal.invalid("The configuration names the issuer " + issuer + ", but did not come from there.");
        }
        String authorizationUrl = url(invitation, configuration, "authorization_endpoint");
        String tokenUrl = url(invitation, configuration, "token_endpoint");
        String keysUrl = url(invitation, configuration, "jwks_uri");
        platforms.refuseOtherKeys(Platform.NEW, issuer, keysUrl);

        JsonNode reply = http.post(
                        url(invitation, configuration, "registration_endpoint"),
                        token,
                        MediaType.APPLICATION_JSON,
                        Json.write(tool.registration()))
                .json();
        String deployment = reply.path(Names.TOOL_CONFIGURATION)
                .path("deployment_id")
                .asText(reply.path("deployment_id").asText(""));
        Platform platform = new Platform(
                Platform.NEW,
                invitation.name(),
                issuer,
                Inputs.line(
                        "clientId",
                        "The client ID in the platform's reply",
                        reply.path("client_id").asText("")),
                deployment.lines().toList(),
                List.of(invitation.site()),
                authorizationUrl,
                tokenUrl,
                tokenAudience(configuration),
                keysUrl);
        platforms.add(platform);
        sql.update("delete from lti_invitation where hash = ?", invitation.hash());
        return platform;
    }

    /** People are known by their issuer, so a platform that could name another's could sign in as them. */
    public static boolean speaksFor(String issuer, String configurationUrl, String site) {
        String source = Urls.origin(configurationUrl);
        String otherSite = OTHER_SITE_OF_CANVAS.get(issuer);
        if (otherSite != null && (source.equals(otherSite) || source.equals(site))) {
            return true;
        }
        return source.equals(Urls.origin(issuer)) && folder(configurationUrl).startsWith(folder(issuer));
    }

    private static String folder(String url) {
        String path = URI.create(url).normalize().getPath();
        return path.endsWith("/") ? path : path + "/";
    }

    /** Canvas names a bare host as its authorization server, and yet takes its token address as the audience. */
    private static String tokenAudience(JsonNode configuration) {
        String product = configuration
                .path(Names.PLATFORM_CONFIGURATION)
                .path("product_family_code")
                .asText("");
        return product.equals("canvas")
                ? ""
                : Inputs.optionalLine(
                        "tokenAudience",
                        "The platform's authorization server",
                        configuration.path("authorization_server").asText(""));
    }

    private static String url(Invitation invitation, JsonNode configuration, String field) {
        String url = configuration.path(field).asText("");
        if (!Urls.isUsableFrom(invitation.site(), url)) {
            throw Refusal.invalid("The platform's configuration has no HTTPS address for \"" + field + "\".");
        }
        return url;
    }
}
