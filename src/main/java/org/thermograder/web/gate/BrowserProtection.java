package org.thermograder.web.gate;

import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.MultivaluedMap;
import java.util.List;
import java.util.Set;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.thermograder.web.Refusal;
import org.thermograder.web.Requests;

/** Refuses forms posted from other sites, and keeps replies out of caches and strangers' frames. */
public class BrowserProtection {
    /** A route that sets this header itself, with {@link #policy}, keeps it. */
    public static final String POLICY_HEADER = "Content-Security-Policy";

    /** The two steps of an LTI launch. They act on a signed token and a one-time state, never on a session. */
    private static final Set<String> POSTED_BY_PLATFORMS = Set.of("/lti/login", "/lti/launch");

    /** Who may show our pages in a frame. */
    public interface Framing {
        /** Origins. Called for every page, so it must not wait. */
        List<String> sites();
    }

    private final Framing framing;

    BrowserProtection(Framing framing) {
        this.framing = framing;
    }

    /** Both lists are of origins: those that may frame the page, and those beside ours that its forms may go to. */
    public static String policy(List<String> framers, List<String> formTargets) {
        return "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; font-src 'self';"
                + " connect-src 'self'; form-action " + ("'self' " + String.join(" ", formTargets)).strip()
                + "; base-uri 'none'; frame-ancestors " + (framers.isEmpty() ? "'none'" : String.join(" ", framers));
    }

    /**
     * The defence against cross-site request forgery. Browsers say where each POST comes from, and no page can alter
     * that. The API needs none, as it ignores cookies.
     */
    @ServerRequestFilter(priority = 100)
    void refuseOtherSites(HttpServerRequest request) {
        boolean changesNothing =
                Set.of("GET", "HEAD", "OPTIONS").contains(request.method().name());
        boolean ignoresSession = Requests.isApi(request) || POSTED_BY_PLATFORMS.contains(request.path());
        if (!changesNothing && !ignoresSession && !isSameOrigin(request)) {
            throw Refusal.of(403, "cross-site", "This form was not sent from one of our own pages.");
        }
    }

    @ServerResponseFilter
    void addHeaders(ContainerResponseContext response, HttpServerRequest request) {
        MultivaluedMap<String, Object> headers = response.getHeaders();
        headers.putSingle("Cache-Control", "no-store");
        headers.putSingle("X-Content-Type-Options", "nosniff");
        if (!Requests.isApi(request)) {
            if (!headers.containsKey(POLICY_HEADER)) {
                headers.putSingle(POLICY_HEADER, policy(framing.sites(), List.of()));
            }
            headers.putSingle("Referrer-Policy", "same-origin");
        }
    }

    private static boolean isSameOrigin(HttpServerRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        if (site != null) {
            return site.equals("same-origin");
        }
        // Over plain HTTP, browsers send only Origin.
        String origin = request.getHeader("Origin");
        return origin != null && request.absoluteURI().startsWith(origin + "/");
    }
}
