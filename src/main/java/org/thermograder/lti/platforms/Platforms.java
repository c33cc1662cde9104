package org.thermograder.lti.platforms;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thermograder.database.Sql;
import org.thermograder.web.Refusal;
import org.thermograder.web.StaleForms;
import org.thermograder.web.gate.BrowserProtection;

/** The registered platforms. What every page needs to know of them is kept in memory. */
@Named
@Singleton
public class Platforms implements BrowserProtection.Framing {
    private final Sql sql;
    private volatile List<String> sites = List.of();

    Platforms(Sql sql) {
        this.sql = sql;
    }

    @Override
    public List<String> sites() {
        return sites;
    }

    public boolean isAnyRegistered() {
        return !sites.isEmpty();
    }

    /** Picks up what other servers have changed. */
    public synchronized void refresh() {
        sites = all().stream()
                .flatMap(platform -> platform.sites().stream())
                .distinct()
                .toList();
    }

    public List<Platform> all() {
        return sql.list("select * from lti_platform order by id", Platform::read);
    }

    public List<Platform> withIssuer(String issuer) {
        return sql.list("select * from lti_platform where issuer = ?", Platform::read, issuer);
    }

    public Platform get(long id) {
        return sql.one("select * from lti_platform where id = ?", Platform::read, id)
                .orElseThrow(Platforms::noSuchPlatform);
    }

    public void add(Platform platform) {
        store(platform);
        refresh();
    }

    public void change(Platform platform, @Nullable String seen) {
        ifCurrent(platform, seen, () -> store(platform));
    }

    private void store(Platform platform) {
        refuseOtherKeys(platform.id(), platform.issuer(), platform.keysUrl());
        if (withIssuer(platform.issuer()).stream()
                .anyMatch(
                        other -> other.id() != platform.id() && other.clientId().equals(platform.clientId()))) {
            throw Refusal.invalid("clientId", "This issuer and client ID are registered already.");
        }
        sql.update(
                """
                insert into lti_platform (id, name, issuer, client_id, deployments, sites, authorization_url, token_url,
                    token_audience, keys_url)
                values (coalesce(nullif(?, 0), nextval('lti_platform_id_seq')), ?, ?, ?, ?, ?, ?, ?, ?, ?)
                on conflict (id) do update set name = excluded.name, client_id = excluded.client_id,
                    deployments = excluded.deployments, sites = excluded.sites,
                    authorization_url = excluded.authorization_url, token_url = excluded.token_url,
                    token_audience = excluded.token_audience, keys_url = excluded.keys_url""",
                platform.id(),
                platform.name(),
                platform.issuer(),
                platform.clientId(),
                platform.deploymentLines(),
                platform.siteLines(),
                platform.authorizationUrl(),
                platform.tokenUrl(),
                platform.tokenAudience(),
                platform.keysUrl());
    }

    /** Platforms with one issuer share their people, so a second must not be able to sign for the first's. */
    public void refuseOtherKeys(long id, String issuer, String keysUrl) {
        for (Platform other : withIssuer(issuer)) {
            if (other.id() != id && !Urls.origin(other.keysUrl()).equals(Urls.origin(keysUrl))) {
                throw Refusal.invalid(
                        "keysUrl",
                        other.name() + " has the same issuer, and its keys are at " + Urls.origin(other.keysUrl())
                                + ". Platforms that share an issuer must keep their keys on one site.");
            }
        }
    }

    public void remove(Platform platform, @Nullable String seen) {
        ifCurrent(platform, seen, () -> sql.update("delete from lti_platform where id = ?", platform.id()));
    }

    private void ifCurrent(Platform platform, @Nullable String seen, Runnable change) {
        QuarkusTransaction.requiringNew().run(() -> {
            Platform stored = sql.one(
                            "select * from lti_platform where id = ? for no key update", Platform::read, platform.id())
                    .orElseThrow(Platforms::noSuchPlatform);
            StaleForms.requireCurrent(seen, stored, "The settings of " + stored.name());
            change.run();
        });
        refresh();
    }

    private static Refusal noSuchPlatform() {
        return Refusal.notFound("There is no such platform.");
    }
}
