package org.thermograder.lti.platforms;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.MediaType;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.thermograder.database.Json;
import org.thermograder.database.Secrets;

/** Calls a platform's services, with access tokens from OAuth 2's client credentials grant. */
@ApplicationScoped
public class Services {
    private static final String SCORE_TYPE = "application/vnd.ims.lis.v1.score+json";
    private static final String ROSTER_TYPE = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json";
    private static final String COLUMNS_TYPE = "application/vnd.ims.lis.v2.lineitemcontainer+json";
    private static final int MAX_TOKEN_BYTES = 2_000_000;
    private static final int GRANT_BYTES = 2_000;
    private static final Duration TOKEN_REUSE = Duration.ofMinutes(30);

    private static final Duration EXPIRY_MARGIN = Duration.ofMinutes(1);

    /** A platform may tie a token to one deployment (LTI Core 1.3, 6.2.1). */
    private record Grant(Platform platform, String deployment, String scope) {}

    private record Token(String value, Instant goodUntil) {}

    @FunctionalInterface
    private interface Request {
        PlatformHttp.Reply send(String token) throws PlatformFailure;
    }

    private final PlatformHttp http;
    private final ToolKey key;
    private final Clock clock;
    private final Cache<Grant, Token> tokens = Caffeine.newBuilder()
            .maximumWeight(MAX_TOKEN_BYTES)
            .weigher((Grant grant, Token token) ->
                    GRANT_BYTES + 2 * token.value().length())
            .expireAfterWrite(TOKEN_REUSE)
            .build();

    Services(PlatformHttp http, ToolKey key, Clock clock) {
        this.http = http;
        this.key = key;
        this.clock = clock;
    }

    public void postScore(Platform platform, String deployment, String lineItemUrl, Map<String, Object> score)
            throws PlatformFailure {
        call(
                new Grant(platform, deployment, Names.SCORE_SCOPE),
                token -> http.post(Urls.withSegment(lineItemUrl, "scores"), token, SCORE_TYPE, Json.write(score)));
    }

    public PlatformHttp.Reply rosterPage(Platform platform, String deployment, String url) throws PlatformFailure {
        return call(new Grant(platform, deployment, Names.ROSTER_SCOPE), token -> http.get(url, token, ROSTER_TYPE));
    }

    public PlatformHttp.Reply columnsPage(Platform platform, String deployment, String url) throws PlatformFailure {
        return call(new Grant(platform, deployment, Names.COLUMNS_SCOPE), token -> http.get(url, token, COLUMNS_TYPE));
    }

    /** A token is used until it is about to expire, or the platform turns it down. */
    private PlatformHttp.Reply call(Grant grant, Request request) throws PlatformFailure {
        Token known = tokens.getIfPresent(grant);
        if (known != null && clock.instant().isBefore(known.goodUntil())) {
            try {
                return request.send(known.value());
            } catch (PlatformFailure e) {
                if (!e.isUnauthorized()) {
                    throw e;
                }
                tokens.invalidate(grant);
            }
        }
        Token fresh = fetchToken(grant);
        tokens.put(grant, fresh);
        return request.send(fresh.value());
    }

    private Token fetchToken(Grant grant) throws PlatformFailure {
        Platform platform = grant.platform();
        String assertion = key.sign(
                platform,
                Map.of(
                        "sub",
                        platform.clientId(),
                        "aud",
                        platform.tokenAudience().isEmpty() ? platform.tokenUrl() : platform.tokenAudience(),
                        "jti",
                        Secrets.token(),
                        Names.CORE + "deployment_id",
                        grant.deployment()));
        String form = Urls.form(Map.of(
                "grant_type",
                "client_credentials",
                "client_assertion_type",
                "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
                "client_assertion",
                assertion,
                "scope",
                grant.scope()));
        try {
            JsonNode reply = http.post(platform.tokenUrl(), "", MediaType.APPLICATION_FORM_URLENCODED, form)
                    .json();
            String token = reply.path("access_token").asText("");
            if (token.isEmpty()) {
                throw new PlatformFailure("Its reply has none.");
            }
            int seconds = reply.path("expires_in").asInt((int) TOKEN_REUSE.toSeconds());
            return new Token(token, clock.instant().plusSeconds(seconds).minus(EXPIRY_MARGIN));
        } catch (PlatformFailure e) {
            // Without a token nothing can be sent, so this counts as an outage whatever its status.
            throw new PlatformFailure("The platform gave no access token. " + e.getMessage());
        }
    }
}
