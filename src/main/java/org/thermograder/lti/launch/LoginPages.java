package org.thermograder.lti.launch;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.core.http.HttpServerRequest;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.thermograder.accounts.OutsideSignIns;
import org.thermograder.lti.Launch;
import org.thermograder.lti.Participant;
import org.thermograder.lti.platforms.Names;
import org.thermograder.lti.platforms.Platform;
import org.thermograder.lti.platforms.Platforms;
import org.thermograder.lti.platforms.Tool;
import org.thermograder.lti.platforms.Urls;
import org.thermograder.web.CrossSiteCookies;
import org.thermograder.web.Inputs;
import org.thermograder.web.Redirects;
import org.thermograder.web.Refusal;

/** The two steps of a launch that come from the platform: OpenID Connect's third-party login, and its answer. */
@Path("/lti")
@Produces(MediaType.TEXT_HTML)
public class LoginPages {
    private static final List<String> LOGIN_FIELDS =
            List.of("iss", "login_hint", "lti_message_hint", "client_id", "lti_deployment_id");

    @CheckedTemplate(basePath = "lti")
    record NewWindow(String link) implements TemplateInstance {}

    private final Platforms platforms;
    private final Logins logins;
    private final IdTokens idTokens;
    private final Launches launches;
    private final OutsideSignIns arrivals;
    private final Redirects redirects;

    LoginPages(
            Platforms platforms,
            Logins logins,
            IdTokens idTokens,
            Launches launches,
            OutsideSignIns arrivals,
            Redirects redirects) {
        this.platforms = platforms;
        this.logins = logins;
        this.idTokens = idTokens;
        this.launches = launches;
        this.arrivals = arrivals;
        this.redirects = redirects;
    }

    @GET
    @Path("login")
    @PermitAll
    public Response loginByLink(UriInfo uri, HttpServerRequest request) {
        return login(fields(uri.getQueryParameters()::getFirst), uri, request);
    }

    @POST
    @Path("login")
    @PermitAll
    public Response loginByForm(
            @RestForm @Nullable String iss,
            @RestForm("login_hint") @Nullable String loginHint,
            @RestForm("lti_message_hint") @Nullable String messageHint,
            @RestForm("client_id") @Nullable String clientId,
            @RestForm("lti_deployment_id") @Nullable String deployment,
            UriInfo uri,
            HttpServerRequest request) {
        List<@Nullable String> values = Arrays.asList(iss, loginHint, messageHint, clientId, deployment);
        return login(fields(name -> values.get(LOGIN_FIELDS.indexOf(name))), uri, request);
    }

    /**
     * Sees whether a frame kept its cookie. That must be known before the platform is asked, since Moodle answers each
     * login only once, and would not answer again in the new window.
     */
    @GET
    @Path("cookie-check")
    @PermitAll
    public Response checkCookie(@RestQuery @DefaultValue("") String state, UriInfo uri) {
        Map<String, String> fields = fields(uri.getQueryParameters()::getFirst);
        Platform platform = platform(fields);
        return logins.find(state)
                .filter(login -> login.platformId() == platform.id())
                .map(login -> askPlatform(platform, login, fields, uri))
                .orElseGet(() -> Response.ok(new NewWindow(Urls.withQuery("/lti/login", fields)))
                        .build());
    }

    @POST
    @Path("launch")
    @PermitAll
    public Response launch(
            @RestForm("id_token") @Nullable String token,
            @RestForm @Nullable String state,
            @RestForm @Nullable String error) {
        if (token == null || state == null) {
            throw Refusal.of(
                    400,
                    "malformed",
                    error == null
                            ? "This is not an LTI 1.3 launch: it has no id_token or no state."
                            : "The platform did not sign you in (" + Inputs.optionalLine("error", "Its reason", error)
                                    + ").");
        }
        Logins.Login login = logins.finish(state);
        Platform platform = platforms.get(login.platformId());
        JsonNode claims = idTokens.verify(platform, token, login.nonce());
        Participant participant = Participant.read(
                        platform.issuer(), claims.path("sub").asText(""), claims, claims.path(Names.CORE + "roles"))
                .orElseThrow(
                        () -> Launch.refusal("It does not say who you are. Sign in to " + platform.name() + " first."));
        String next = launches.keep(Launch.read(platform, participant, claims));
        return arrivals.admit(participant.identity(), platform.name(), participant.mayHaveAccount(), next);
    }

    private Response login(Map<String, String> fields, UriInfo uri, HttpServerRequest request) {
        Platform platform = platform(fields);
        Logins.Login login = logins.start(platform);
        if (CrossSiteCookies.isInFrame(request)) {
            return redirects.to(Urls.withQuery("/lti/cookie-check?state=" + login.state(), fields));
        }
        return askPlatform(platform, login, fields, uri);
    }

    private static Response askPlatform(
            Platform platform, Logins.Login login, Map<String, String> fields, UriInfo uri) {
        Map<String, String> query = new LinkedHashMap<>(fields);
        query.keySet().retainAll(Set.of("login_hint", "lti_message_hint"));
        query.putAll(Map.of(
                "scope",
                "openid",
                "response_type",
                "id_token",
                "response_mode",
                "form_post",
                "prompt",
                "none",
                "client_id",
                platform.clientId(),
                "redirect_uri",
                Tool.at(uri).launchUrl(),
                "state",
                login.state(),
                "nonce",
                login.nonce()));
        return Response.status(Response.Status.FOUND)
                .header(HttpHeaders.LOCATION, Urls.withQuery(platform.authorizationUrl(), query))
                .build();
    }

    /** The client ID is optional; without it, the issuer and the deployment must leave one registration. */
    private Platform platform(Map<String, String> fields) {
        String issuer = fields.get("iss");
        if (issuer == null || !fields.containsKey("login_hint")) {
            throw Refusal.of(400, "malformed", "This is not an LTI 1.3 login: it has no iss or no login_hint.");
        }
        String clientId = fields.get("client_id");
        List<Platform> found = platforms.withIssuer(issuer).stream()
                .filter(platform -> clientId == null || platform.clientId().equals(clientId))
                .toList();
        if (found.size() > 1) {
            found = found.stream()
                    .filter(platform -> platform.deployments().contains(fields.getOrDefault("lti_deployment_id", "")))
                    .toList();
        }
        if (found.size() != 1) {
            throw Refusal.of(
                    400,
                    "unknown-platform",
                    "No one platform is registered with this issuer and client ID. A ThermoGrader administrator can register it.");
        }
        return found.get(0);
    }

    private static Map<String, String> fields(Function<String, @Nullable String> sent) {
        Map<String, String> fields = new LinkedHashMap<>();
        for (String name : LOGIN_FIELDS) {
            String value = sent.apply(name);
            if (value != null && !value.isEmpty()) {
                fields.put(name, value);
            }
        }
        return fields;
    }
}
