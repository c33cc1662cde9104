package org.thermograder.accounts;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpServerRequest;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermograder.web.CrossSiteCookies;
import org.thermograder.web.Refusal;
import org.thermograder.web.Requests;

/** Whoever made this request: known by a bearer token in the API, and by a cookie on pages, never the other way. */
@Named
@RequestScoped
public class Visitor {
    private static final String COOKIE = "thermograder-session";

    /** The session inside a learning management system's frame, where the usual cookie is neither sent nor kept. */
    private static final String FRAMED_COOKIE = "thermograder-framed-session";

    private static final String BEARER = "Bearer ";

    private final HttpServerRequest request;
    private final Tokens tokens;
    private @Nullable Person person;

    Visitor(HttpServerRequest request, Tokens tokens) {
        this.request = request;
        this.tokens = tokens;
    }

    void identify() {
        Tokens.Kind kind = Requests.isApi(request) ? Tokens.Kind.API : Tokens.Kind.SESSION;
        person = secrets()
                .flatMap(secret -> tokens.holder(secret, kind).stream())
                .findFirst()
                .orElse(null);
    }

    public boolean isSignedIn() {
        return person != null;
    }

    public Person person() {
        if (person == null) {
            throw signedOut();
        }
        return person;
    }

    Refusal signedOut() {
        return Refusal.of(
                401,
                "signed-out",
                Requests.isApi(request)
                        ? "Send a current token from POST /api/v1/tokens, as \"Authorization: Bearer TOKEN\"."
                        : "You are signed out. Sign in again to carry on.");
    }

    public Person administrator() {
        if (!person().isAdministrator()) {
            throw Refusal.forbidden("Only an administrator can do this.");
        }
        return person();
    }

    /** Starts a browser session. */
    public void signIn(Person newPerson) {
        // Signing out leaves the spent cookie of a frame in place, as the sign that we are in one.
        signIn(newPerson, request.getCookie(FRAMED_COOKIE) != null);
    }

    void signIn(Person newPerson, boolean framed) {
        secrets().forEach(tokens::revoke);
        String secret = tokens.issue(newPerson, Tokens.Kind.SESSION);
        if (framed) {
            CrossSiteCookies.set(request, FRAMED_COOKIE, secret, "/", null);
        } else {
            request.response().addCookie(cookie(secret));
        }
        person = newPerson;
    }

    /** Revokes the session or token that this request came with. */
    public void signOut() {
        secrets().forEach(tokens::revoke);
        if (!Requests.isApi(request)) {
            request.response().addCookie(cookie("").setMaxAge(0));
        }
        person = null;
    }

    private Stream<String> secrets() {
        if (Requests.isApi(request)) {
            return Stream.ofNullable(request.getHeader(HttpHeaders.AUTHORIZATION))
                    .filter(header -> header.regionMatches(true, 0, BEARER, 0, BEARER.length()))
                    .map(header -> header.substring(BEARER.length()).strip());
        }
        return Stream.of(COOKIE, FRAMED_COOKIE)
                .flatMap(name -> Stream.ofNullable(request.getCookie(name)))
                .map(Cookie::getValue);
    }

    private Cookie cookie(String value) {
        return Cookie.cookie(COOKIE, value)
                .setPath("/")
                .setHttpOnly(true)
                .setSameSite(CookieSameSite.LAX)
                .setSecure("https".equals(request.scheme()));
    }
}
