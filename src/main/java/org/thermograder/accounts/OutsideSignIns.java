package org.thermograder.accounts;

import io.vertx.core.http.HttpServerRequest;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.thermograder.database.Json;
import org.thermograder.database.Secrets;
import org.thermograder.database.Sql;
import org.thermograder.web.CrossSiteCookies;
import org.thermograder.web.Redirects;
import org.thermograder.web.Refusal;

/** Signs in people for whom a platform or the campus has vouched, or first asks them which account is theirs. */
@RequestScoped
public class OutsideSignIns {
    private static final String PATH = "/connect";
    private static final String COOKIE = "thermograder-arrival";
    private static final Duration LIFETIME = Duration.ofMinutes(30);

    /** {@code source} names who vouched, and {@code next} is the path to go on to. */
    public record Arrival(Identity identity, String source, String next, boolean framed) {}

    private final HttpServerRequest request;
    private final Identities identities;
    private final Visitor visitor;
    private final Redirects redirects;
    private final Sql sql;
    private final Clock clock;

    OutsideSignIns(
            HttpServerRequest request,
            Identities identities,
            Visitor visitor,
            Redirects redirects,
            Sql sql,
            Clock clock) {
        this.request = request;
        this.identities = identities;
        this.visitor = visitor;
        this.redirects = redirects;
        this.sql = sql;
        this.clock = clock;
    }

    /** A newcomer is asked if their email is taken, or if they {@code mayHaveAccount} under another. */
    public Response admit(Identity identity, String source, boolean mayHaveAccount, String next) {
        Arrival arrival = new Arrival(identity, source, next, CrossSiteCookies.isInFrame(request));
        Optional<Person> owner = identities.owner(identity.issuer(), identity.subject());
        if (owner.isPresent() || !(mayHaveAccount || identities.isEmailTaken(identity))) {
            return enter(arrival, owner.orElseGet(() -> identities.findOrCreate(identity)));
        }
        String secret = Secrets.token();
        sql.update(
                """
                with expired as (delete from arrival where expires_at < now())
                insert into arrival (hash, details, expires_at) values (?, ?::json, ?)""",
                Secrets.sha256(secret),
                Json.write(arrival),
                clock.instant().plus(LIFETIME));
        // In a cookie and not the address, or someone could send their own arrival to another person to confirm.
        CrossSiteCookies.set(request, COOKIE, secret, PATH, LIFETIME);
        return redirects.to(PATH);
    }

    public Arrival waiting() {
        return sql.one(
                        "select details from arrival where hash = ? and expires_at > now()",
                        row -> Json.read(row.text("details"), Arrival.class),
                        hash())
                .orElseThrow(() -> Refusal.notFound("This sign-in has expired. Start again from where you came."));
    }

    public Response finish(Arrival arrival, Person person) {
        identities.connect(arrival.identity(), person);
        sql.update("delete from arrival where hash = ?", hash());
        return enter(arrival, person);
    }

    private Response enter(Arrival arrival, Person person) {
        visitor.signIn(person, arrival.framed());
        return redirects.to(arrival.next());
    }

    private String hash() {
        var cookie = request.getCookie(COOKIE);
        return cookie == null ? "" : Secrets.sha256(cookie.getValue());
    }
}
