package org.thermograder.lti.launch;

import io.vertx.core.http.HttpServerRequest;
import jakarta.enterprise.context.RequestScoped;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.thermograder.database.Row;
import org.thermograder.database.Secrets;
import org.thermograder.database.Sql;
import org.thermograder.lti.Launch;
import org.thermograder.lti.platforms.Platform;
import org.thermograder.web.CrossSiteCookies;

/** The state and nonce of each launch under way. Each works once, and only in the browser that asked for it. */
@RequestScoped
class Logins {
    private static final Duration LIFETIME = Duration.ofMinutes(10);

    /** The state is in the cookie's name, so that launches in several tabs do not undo each other. */
    private static final String COOKIE_PREFIX = "thermograder-lti-";

    record Login(long platformId, String state, String nonce) {}

    private final HttpServerRequest request;
    private final Sql sql;
    private final Clock clock;

    Logins(HttpServerRequest request, Sql sql, Clock clock) {
        this.request = request;
        this.sql = sql;
        this.clock = clock;
    }

    Login start(Platform platform) {
        Login login = new Login(platform.id(), Secrets.token(), Secrets.token());
        sql.update(
                """
                with expired as (delete from lti_login where state in
                    (select state from lti_login where expires_at < now() for update skip locked))
                insert into lti_login (state, nonce, platform_id, expires_at) values (?, ?, ?, ?)""",
                login.state(),
                login.nonce(),
                platform.id(),
                clock.instant().plus(LIFETIME));
        CrossSiteCookies.set(request, COOKIE_PREFIX + login.state(), "1", "/lti", LIFETIME);
        return login;
    }

    /** Empty if this browser did not start the login, or did not keep its cookie. */
    Optional<Login> find(String state) {
        return hasCookie(state)
                ? sql.one("select * from lti_login where state = ? and expires_at > now()", Logins::read, state)
                : Optional.empty();
    }

    Login finish(String state) {
        if (!hasCookie(state)) {
            throw Launch.refusal("It has been used, or did not start in this browser, or the browser blocks cookies."
                    + " Open the link in your course again, in a new window if you can.");
        }
        Login login = sql.one(
                        "delete from lti_login where state = ? and expires_at > now() returning *", Logins::read, state)
                .orElseThrow(
                        () -> Launch.refusal("It has been used, or has expired. Open the link in your course again."));
        CrossSiteCookies.set(request, COOKIE_PREFIX + login.state(), "", "/lti", Duration.ZERO);
        return login;
    }

    private boolean hasCookie(String state) {
        return request.getCookie(COOKIE_PREFIX + state) != null;
    }

    private static Login read(Row row) throws SQLException {
        return new Login(row.id("platform_id"), row.text("state"), row.text("nonce"));
    }
}
