package org.thermograder.lti.launch;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.jwk.source.RateLimitReachedException;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.Resource;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.jwt.proc.DefaultJWTClaimsVerifier;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.text.ParseException;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import org.thermograder.database.Json;
import org.thermograder.lti.Launch;
import org.thermograder.lti.platforms.Platform;
import org.thermograder.lti.platforms.PlatformFailure;
import org.thermograder.lti.platforms.PlatformHttp;
import org.thermograder.web.Refusal;

/** Checks a launch's token as the 1EdTech Security Framework 1.0 asks, in "Authentication Response Validation". */
@ApplicationScoped
class IdTokens {
    private static final Duration CLOCK_SKEW = Duration.ofMinutes(1);
    private static final Duration BETWEEN_KEY_FETCHES = Duration.ofSeconds(30);
    private static final Duration KEYS_OUTLAST_OUTAGE = Duration.ofHours(1);
    private static final Set<JWSAlgorithm> ALGORITHMS =
            Set.of(JWSAlgorithm.RS256, JWSAlgorithm.RS384, JWSAlgorithm.RS512);

    private static final int MOST_KEY_SETS = 50;

    private final PlatformHttp http;
    private final Clock clock;

    /** An address is kept after its platform has changed or gone, so the least used must give way. */
    private final Map<String, JWKSource<SecurityContext>> keysByUrl = Caffeine.newBuilder()
            .maximumSize(MOST_KEY_SETS)
            .<String, JWKSource<SecurityContext>>build()
            .asMap();

    IdTokens(PlatformHttp http, Clock clock) {
        this.http = http;
        this.clock = clock;
    }

    /** Returns the token's claims. */
    JsonNode verify(Platform platform, String token, String nonce) {
        DefaultJWTClaimsVerifier<SecurityContext> expected = new DefaultJWTClaimsVerifier<>(
                platform.clientId(),
                new JWTClaimsSet.Builder()
                        .issuer(platform.issuer())
                        .claim("nonce", nonce)
                        .build(),
                Set.of("exp", "iat"));
        expected.setMaxClockSkew((int) CLOCK_SKEW.toSeconds());
        DefaultJWTProcessor<SecurityContext> processor = new DefaultJWTProcessor<>();
        processor.setJWSKeySelector(new JWSVerificationKeySelector<>(
                ALGORITHMS, keysByUrl.computeIfAbsent(platform.keysUrl(), this::keys)));
        processor.setJWTClaimsSetVerifier(expected);
        try {
            SignedJWT signed = SignedJWT.parse(token);
            if (signed.getHeader().getKeyID() == null) {
                throw Launch.refusal("Its token does not name the key that signed it.");
            }
            JWTClaimsSet claims = processor.process(signed, null);
            String party = claims.getStringClaim("azp");
            if (!claims.getAudience().stream().allMatch(platform.clientId()::equals)
                    || (party != null && !party.equals(platform.clientId()))) {
                throw Launch.refusal("Its token was issued to another tool.");
            }
            if (claims.getExpirationTime() == null
                    || claims.getIssueTime() == null
                    || claims.getIssueTime().toInstant().isAfter(clock.instant().plus(CLOCK_SKEW))) {
                throw Launch.refusal(
                        "Its token is undated, or dated in the future. One of the two servers' clocks may be wrong.");
            }
            return Json.read(signed.getPayload().toString(), JsonNode.class);
        } catch (ParseException e) {
            throw Launch.refusal("Its token is not a signed JWT.");
        } catch (RateLimitReachedException e) {
            throw Launch.refusal(
                    "Its token is signed with a key that we do not have from the platform. Try again in a minute.");
        } catch (KeySourceException e) {
            throw Refusal.of(
                    502, "platform-failed", "The keys of " + platform.name() + " cannot be read. " + e.getMessage());
        } catch (BadJOSEException | JOSEException e) {
            throw Launch.refusal("Its token is not valid: " + e.getMessage() + ".");
        }
    }

    /** The keys are cached, and fetched again when a token names one that is not among them. */
    private JWKSource<SecurityContext> keys(String url) {
        try {
            return JWKSourceBuilder.<SecurityContext>create(URI.create(url).toURL(), this::fetch)
                    .refreshAheadCache(false)
                    .rateLimited(BETWEEN_KEY_FETCHES.toMillis())
                    .outageTolerant(KEYS_OUTLAST_OUTAGE.toMillis())
                    .build();
        } catch (MalformedURLException e) {
            throw new IllegalStateException("A platform's addresses are checked before they are stored", e);
        }
    }

    private Resource fetch(URL url) throws IOException {
        try {
            return new Resource(
                    http.get(url.toString(), "", MediaType.APPLICATION_JSON).body(), MediaType.APPLICATION_JSON);
        } catch (PlatformFailure e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
