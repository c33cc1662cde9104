package org.thermograder.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.http.HttpServerRequest;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.thermograder.web.Redirects;
import org.thermograder.web.Refusal;
import org.thermograder.web.Requests;

/** Closes every route to strangers, unless its method is marked {@link PermitAll}, and to another account's pages. */
class SignInGate {
    /** A header, or for a form that no script posts a query parameter. A program sends neither. */
    private static final String PAGE_ACCOUNT = "Page-Account";

    private final Visitor visitor;
    private final Redirects redirects;

    SignInGate(Visitor visitor, Redirects redirects) {
        this.visitor = visitor;
        this.redirects = redirects;
    }

    @ServerRequestFilter(priority = 200)
    Optional<Response> admit(ResourceInfo route, HttpServerRequest request) {
        visitor.identify();
        refuseAnotherAccountsPage(request);
        if (visitor.isSignedIn() || route.getResourceMethod().isAnnotationPresent(PermitAll.class)) {
            return Optional.empty();
        }
        boolean loadsPage =
                request.method().name().equals("GET") && !Requests.isApi(request) && !Requests.isFromScript(request);
        if (!loadsPage) {
            throw visitor.signedOut();
        }
        String back = request.uri().equals("/") ? "" : "?next=" + URLEncoder.encode(request.uri(), UTF_8);
        return Optional.of(redirects.to("/sign-in" + back));
    }

    /** A tab outlives its session, and the browser then sends it with the cookie of whoever signed in next. */
    private void refuseAnotherAccountsPage(HttpServerRequest request) {
        if (!visitor.isSignedIn() || Requests.isApi(request)) {
            return;
        }
        String drawnFor = request.getHeader(PAGE_ACCOUNT);
        if (drawnFor == null && request.method().name().equals("POST")) {
            drawnFor = request.getParam(PAGE_ACCOUNT);
        }
        if (drawnFor != null
                && !drawnFor.isEmpty()
                && !drawnFor.equals(String.valueOf(visitor.person().id()))) {
            throw Refusal.conflict(
                    "other-account",
                    "This page was opened with another account, and "
                            + visitor.person().name()
                            + " is now signed in, so nothing was changed. To carry on here, sign in again in another"
                            + " tab with the account that opened this page. Otherwise, reload it.");
        }
    }
}
