package org.thermograder.accounts.pages;

import io.quarkus.oidc.OidcSession;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jboss.resteasy.reactive.RestQuery;
import org.thermograder.accounts.Identity;
import org.thermograder.accounts.OutsideSignIns;
import org.thermograder.web.Refusal;

/** The end of a campus sign-in. quarkus-oidc has run the authorization code flow before a request gets here. */
@Path("/campus")
@Produces(MediaType.TEXT_HTML)
public class CampusPages {
    /** Keeps the campus's people apart from those of a platform that names the same issuer. */
    private static final String ISSUER_PREFIX = "campus ";

    private final OidcSession session;
    private final OutsideSignIns arrivals;

    CampusPages(OidcSession session, OutsideSignIns arrivals) {
        this.session = session;
        this.arrivals = arrivals;
    }

    /** Trades the library's session for one of ours, so that signing out and revoking work alike for everyone. */
    @GET
    @Path("sign-in")
    @PermitAll
    public Response signIn(@RestQuery @DefaultValue("") String next) {
        JsonWebToken token = session.getIdToken();
        boolean unverified = text(token, "email_verified").equals("false");
        String name = text(token, "name");
        Identity identity = new Identity(
                ISSUER_PREFIX + token.getIssuer(),
                token.getSubject(),
                unverified ? "" : text(token, "email"),
                name.isBlank() ? text(token, "given_name") + " " + text(token, "family_name") : name);
        session.logout().await().atMost(Duration.ofSeconds(10));
        return arrivals.admit(identity, "your campus’s sign-in", false, Campus.next(next));
    }

    @GET
    @Path("failed")
    @PermitAll
    public Response failed() {
        throw Refusal.of(
                400, "campus-refused", "Your campus did not sign you in. Try again, or use a ThermoGrader password.");
    }

    private static String text(JsonWebToken token, String claim) {
        return token.claim(claim).map(Object::toString).orElse("");
    }
}
