package org.thermograder.accounts;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.thermograder.database.Secrets;
import org.thermograder.database.Sql;
import org.thermograder.web.Refusal;

/** Gives a new installation its administrator: from the settings, or by a one-time link. */
@Singleton
public class FirstAdministrator {
    private final Accounts accounts;
    private final Sql sql;

    FirstAdministrator(Accounts accounts, Sql sql) {
        this.accounts = accounts;
        this.sql = sql;
    }

    /** Does nothing once there is an administrator, so a password changed later stays changed. */
    @Transactional
    public void createFromSettings(String email, String password) {
        sql.update("lock table setup_link"); // two servers may start at once
        if (!accounts.hasAdministrator()) {
            Person person = accounts.findOrInvite(email, "Administrator");
            accounts.changePassword(person, password);
            accounts.changeRole(person, Person.Role.ADMINISTRATOR);
        }
    }

    /** The path of a fresh set-up link, if there is no administrator yet. */
    public Optional<String> setUpPath() {
        if (accounts.hasAdministrator()) {
            return Optional.empty();
        }
        String secret = Secrets.token();
        sql.update("insert into setup_link (hash) values (?)", Secrets.sha256(secret));
        return Optional.of("/setup/" + secret);
    }

    public void requireLink(String secret) {
        boolean known = sql.one("select hash from setup_link where hash = ?", row -> true, Secrets.sha256(secret))
                .isPresent();
        if (!known || accounts.hasAdministrator()) {
            throw Refusal.notFound("This set-up link is not valid, or has been used.");
        }
    }

    @Transactional
    public Person createFromLink(String secret, Accounts.Registration registration) {
        sql.update("lock table setup_link");
        requireLink(secret);
        sql.update("delete from setup_link");
        return accounts.register(registration, Person.Role.ADMINISTRATOR);
    }
}
