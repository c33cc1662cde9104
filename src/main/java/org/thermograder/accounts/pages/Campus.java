package org.thermograder.accounts.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.logging.Log;
import io.quarkus.oidc.OidcRequestContext;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.TenantConfigResolver;
import io.quarkus.oidc.runtime.OidcTenantConfig.ApplicationType;
import io.quarkus.oidc.runtime.OidcTenantConfig.TokenStateManager.Strategy;
import io.quarkus.runtime.Startup;
import io.quarkus.security.AuthenticationRedirectException;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.Config;
import org.jspecify.annotations.Nullable;
import org.thermograder.database.Secrets;
import org.thermograder.web.Refusal;

/**
 * The campus's OpenID Connect provider, if one is configured. quarkus-oidc first hears of it when someone signs in,
 * so a provider that is down delays neither the start nor those who have a password.
 */
@Startup
@Singleton
public class Campus implements TenantConfigResolver {
    private static final String FAILED_PATH = "/campus/failed";
    private static final String PATH = "/campus/sign-in";
    private static final int CLOCK_SKEW_SECONDS = 60;

    /** Plain HTTP would show the client secret to the network, so it is for this machine alone. */
    private static final Pattern ISSUER =
            Pattern.compile("https://\\S+|http://(localhost|127\\.0\\.0\\.1)(:\\d+)?(/\\S*)?");

    private final String name;
    private final @Nullable OidcTenantConfig provider;

    Campus(Config config) {
        name = setting(config, "name").orElse("your campus account");
        List<String> given = Stream.of("issuer", "client-id", "client-secret")
                .flatMap(key -> setting(config, key).stream())
                .toList();
        boolean usable = given.size() == 3 && ISSUER.matcher(given.get(0)).matches();
        if (!usable && !given.isEmpty()) {
            Log.error("Campus sign-in is off. It needs THERMOGRADER_OIDC_ISSUER (an https:// address),"
                    + " THERMOGRADER_OIDC_CLIENT_ID and THERMOGRADER_OIDC_CLIENT_SECRET.");
        }
        provider = usable ? provider(given.get(0), given.get(1), given.get(2)) : null;
    }

    @Override
    public Uni<OidcTenantConfig> resolve(RoutingContext request, OidcRequestContext<OidcTenantConfig> context) {
        if (!request.normalizedPath().startsWith(PATH)) {
            return Uni.createFrom().nullItem();
        }
        return provider == null
                ? Uni.createFrom().failure(Refusal.notFound("This server has no campus sign-in."))
                : Uni.createFrom().item(provider);
    }

    /** The library alone would answer a bad token with an empty 401, and a provider that is down with a 500. */
    void explainFailures(@Observes Router router) {
        router.route(PATH).order(Integer.MIN_VALUE).failureHandler(request -> {
            Throwable failure = request.failure();
            if (failure == null || failure instanceof AuthenticationRedirectException || failure instanceof Refusal) {
                request.next();
            } else {
                // The cause may quote the token, or its claims.
                Log.warnf(
                        "A campus sign-in failed: %s",
                        failure.toString().replaceAll("\\(claims->.*?}\\)|eyJ[\\w.-]+", "…"));
                request.response()
                        .setStatusCode(303)
                        .putHeader(HttpHeaders.LOCATION, FAILED_PATH)
                        .end();
            }
        });
    }

    String name() {
        return name;
    }

    /** Where to start signing in; "" if there is no provider. */
    String link(String next) {
        // In Base64, since the query passes through a cookie and two redirects, which decode it in part.
        return provider == null
                ? ""
                : PATH + "?next=" + Base64.getUrlEncoder().withoutPadding().encodeToString(next.getBytes(UTF_8));
    }

    /** The path that {@link #link} was given. */
    static String next(String parameter) {
        try {
            return SignInPages.local(new String(Base64.getUrlDecoder().decode(parameter), UTF_8));
        } catch (IllegalArgumentException notOurs) {
            return "/";
        }
    }

    private static OidcTenantConfig provider(String issuer, String clientId, String secret) {
        return OidcTenantConfig.authServerUrl(issuer)
                .tenantId("campus")
                .applicationType(ApplicationType.WEB_APP)
                .clientId(clientId)
                .credentials(secret)
                .connectionTimeout(Duration.ofSeconds(10))
                .followRedirects(false)
                .token()
                .subjectRequired()
                .lifespanGrace(CLOCK_SKEW_SECONDS)
                .end()
                .tokenStateManager()
                .strategy(Strategy.ID_TOKEN)
                .encryptionSecret(Secrets.sha256("session " + secret))
                .end()
                .authentication()
                .scopes("profile", "email")
                .nonceRequired()
                .pkceRequired()
                .stateSecret(Secrets.sha256("state " + secret)) // the same on every server
                .failOnMissingStateParam()
                .userInfoRequired(false)
                .verifyAccessToken(false)
                .cookiePath("/campus")
                .errorPath(FAILED_PATH)
                .end()
                .build();
    }

    private static Optional<String> setting(Config config, String name) {
        return config.getOptionalValue("thermograder.oidc." + name, String.class)
                .map(String::strip)
                .filter(value -> !value.isEmpty());
    }
}
