package org.thermograder.accounts;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.thermograder.database.Secrets;
import org.thermograder.database.SharedStatement;
import org.thermograder.database.Sql;

/** Secrets that stand for an account. Only their hashes are stored, and each can be revoked. */
@Singleton
public class Tokens {

    public enum Kind {
        /** A browser's cookie. */
        SESSION(Duration.ofDays(14)),
        /** A program's bearer token. */
        API(Duration.ofDays(180)),
        /** An invitation or a password reset. */
        LINK(Duration.ofDays(14));

        private final Duration lifetime;

        Kind(Duration lifetime) {
            this.lifetime = lifetime;
        }
    }

    public record Issued(long id, Kind kind, Instant createdAt, Instant expiresAt) {}

    private final Sql sql;
    private final SharedStatement holders;
    private final Clock clock;

    Tokens(Sql sql, Clock clock) {
        this.sql = sql;
        // The limit keeps this a lookup. As a plain join, a table of a class's size is read whole for every request.
        this.holders = new SharedStatement(sql, "hash text, kind text", """
                select n, holder.* from request r, lateral (
                    select a.id, a.email, a.name, a.role from token t join account a on a.id = t.account_id
                    where t.hash = r.hash and t.kind = r.kind and t.expires_at > now() limit 1) holder""");
        this.clock = clock;
    }

    public String issue(Person person, Kind kind) {
        String secret = Secrets.token();
        Instant now = clock.instant();
        sql.update("""
                with expired as (delete from token where account_id = ? and expires_at < ?)
                insert into token (hash, account_id, kind, created_at, expires_at) values (?, ?, ?, ?, ?)""", person.id(), now, Secrets.sha256(secret), person.id(), kind, now, now.plus(kind.lifetime));
        return secret;
    }

    Optional<Person> holder(String secret, Kind kind) {
        return holders.one(Person::read, Secrets.sha256(secret), kind);
    }

    /** The person's sessions and API tokens, newest first. */
    public List<Issued> of(Person person) {
        return sql.list(
                "select * from token where account_id = ? and kind <> ? and expires_at > ? order by id desc limit 200",
                row -> new Issued(
                        row.id("id"),
                        Kind.valueOf(row.text("kind")),
                        row.instant("created_at"),
                        row.instant("expires_at")),
                person.id(),
                Kind.LINK,
                clock.instant());
    }

    /** False if it was gone already. */
    boolean revoke(String secret) {
        return sql.update("delete from token where hash = ?", Secrets.sha256(secret)) > 0;
    }

    public void revoke(Person person, long id) {
        sql.update("delete from token where account_id = ? and id = ?", person.id(), id);
    }

    public void revokeAll(Person person) {
        sql.update("delete from token where account_id = ?", person.id());
    }

    /** Voids the links given out so far, for when the account gains something that their holders should not. */
    public void revokeLinks(Person person) {
        sql.update("delete from token where account_id = ? and kind = ?", person.id(), Kind.LINK);
    }
}
