package org.thermograder.lti.launch;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import org.thermograder.accounts.Identities;
import org.thermograder.accounts.Person;
import org.thermograder.database.Json;
import org.thermograder.database.Secrets;
import org.thermograder.database.Sql;
import org.thermograder.lti.Launch;
import org.thermograder.lti.platforms.Platforms;
import org.thermograder.web.Refusal;

/** Keeps each verified launch for as long as its person may need to pick an account, a course or assignments. */
@Singleton
class Launches {
    private static final Duration LIFETIME = Duration.ofHours(1);

    private final Platforms platforms;
    private final Identities identities;
    private final Sql sql;
    private final Clock clock;

    Launches(Platforms platforms, Identities identities, Sql sql, Clock clock) {
        this.platforms = platforms;
        this.identities = identities;
        this.sql = sql;
        this.clock = clock;
    }

    static String path(String secret) {
        return "/lti/launches/" + secret;
    }

    /** Returns the path at which the launch goes on. */
    String keep(Launch launch) {
        String secret = Secrets.token();
        sql.update(
                """
                with expired as (delete from lti_launch where hash in
                    (select hash from lti_launch where expires_at < now() for update skip locked))
                insert into lti_launch (hash, platform_id, details, expires_at) values (?, ?, ?::json, ?)""",
                Secrets.sha256(secret),
                launch.platformId(),
                Json.write(launch),
                clock.instant().plus(LIFETIME));
        return path(secret);
    }

    /** A launch is of use only to the person whom it was for. */
    Launch get(String secret, Person person) {
        return sql.one(
                        "select details from lti_launch where hash = ? and expires_at > now()",
                        row -> Json.read(row.text("details"), Launch.class),
                        Secrets.sha256(secret))
                .filter(launch -> identities
                        .owner(platforms.get(launch.platformId()).issuer(), launch.subject())
                        .filter(owner -> owner.id() == person.id())
                        .isPresent())
                .orElseThrow(() -> Refusal.notFound("This launch is over. Open the link in your course again."));
    }

    void forget(String secret) {
        sql.update("delete from lti_launch where hash = ?", Secrets.sha256(secret));
    }
}
