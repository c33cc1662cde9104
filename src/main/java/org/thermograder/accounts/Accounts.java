package org.thermograder.accounts;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.thermograder.database.Sql;
import org.thermograder.web.Inputs;
import org.thermograder.web.Refusal;
import org.thermograder.web.StaleForms;
import org.thermograder.web.Throttle;

/** Creates and changes accounts, and checks their passwords. */
@Singleton
public class Accounts {
    /** Counted for each account and not each address, since a whole campus may share one address. */
    private static final Throttle.Limit WRONG_PASSWORDS = new Throttle.Limit(
            "sign-in", 10, Duration.ofMinutes(5), "There were too many wrong passwords for this account.");

    /** A checked email, name and password, ready to store. Hashing is slow, so it is done outside any transaction. */
    public static final class Registration {
        private final String email;
        private final String name;
        private final String passwordHash;

        public Registration(@Nullable String email, @Nullable String name, @Nullable String password) {
            this.email = Emails.require(email);
            this.name = Inputs.line("name", "The name", name);
            this.passwordHash = Passwords.hash(password);
        }
    }

    /** Takes the account's tokens, identities and enrolments along. */
    @Transactional
    public void erase(Person person) {
        AccountEntity.delete("id", person.id());
    }

    private final Sql sql;
    private final Throttle throttle;
    private final Tokens tokens;

    Accounts(Sql sql, Throttle throttle, Tokens tokens) {
        this.sql = sql;
        this.throttle = throttle;
        this.tokens = tokens;
    }

    /** Never touches an existing account, even an invited one with no password: that would hand it to a stranger. */
    @Transactional
    public Person register(Registration registration, Person.Role role) {
        if (AccountEntity.withEmail(registration.email).isPresent()) {
            throw Refusal.conflict(
                    "email-taken",
                    "This email already has an account. Sign in, or, if you have not"
                            + " chosen a password yet, use the invitation link from your instructor.");
        }
        return store(new AccountEntity(registration.email, registration.name, role, registration.passwordHash));
    }

    /** The account with this email. A new one is a student's, and has no password until a link sets one. */
    @Transactional
    public Person findOrInvite(@Nullable String email, @Nullable String name) {
        String address = Emails.require(email);
        inviteAll(Map.of(address, Inputs.optionalLine("name", "The name", name)));
        return find(address).orElseThrow();
    }

    /** Makes such an account for each checked email that has none. A name may be "". */
    public void inviteAll(Map<String, String> namesByEmail) {
        // In one order, so that two lists with the same newcomers cannot deadlock.
        sql.batch(
                "insert into account (email, name, role) values (?, ?, 'STUDENT') on conflict (email) do nothing",
                new TreeMap<>(namesByEmail).entrySet(),
                entry ->
                        Sql.parameters(entry.getKey(), entry.getValue().isEmpty() ? entry.getKey() : entry.getValue()));
    }

    public Optional<Person> find(@Nullable String email) {
        return sql.one(
                "select id, email, name, role from account where email = ?", Person::read, Emails.normalize(email));
    }

    /**
     * Anyone with a join code can register any address. So a student's account that is in use gets more rights only
     * from someone who says that they have checked whose it is.
     */
    public void requireVouchedFor(Person person, boolean vouched) {
        boolean inUse = passwordHash(person.email()).isPresent();
        if (inUse && !vouched && person.role() == Person.Role.STUDENT) {
            throw Refusal.conflict(
                    "account-in-use",
                    person.email() + " has a student's account already, under the name " + person.name()
                            + ". Check that its owner made it, and tick the box to go on.");
        }
    }

    private Optional<String> passwordHash(String email) {
        return sql.one(
                "select password_hash from account where email = ? and password_hash is not null",
                row -> row.text("password_hash"),
                email);
    }

    public boolean hasAdministrator() {
        return sql.one("select id from account where role = ? limit 1", row -> row.id("id"), Person.Role.ADMINISTRATOR)
                .isPresent();
    }

    public boolean hasPassword(Person person) {
        return sql.one(
                        "select from account where id = ? and password_hash <> ?",
                        row -> true,
                        person.id(),
                        Passwords.NONE_NEEDED)
                .isPresent();
    }

    public Person authenticate(@Nullable String typedEmail, @Nullable String password) {
        String email = Emails.normalize(typedEmail);
        throttle.check(WRONG_PASSWORDS, email);
        Optional<String> hash = passwordHash(email);
        if (!Passwords.matches(password, hash.orElse(null))) {
            throttle.count(WRONG_PASSWORDS, email);
            throw Refusal.of(401, "wrong-password", "The email or the password is wrong.");
        }
        throttle.forget(WRONG_PASSWORDS, email);
        return find(email).orElseThrow();
    }

    /** Leaves the person's sessions alone if this is their password already. */
    @Transactional
    public void ensurePassword(Person person, String password) {
        String hash = AccountEntity.of(person).passwordHash();
        if (hash == null || !Passwords.matches(password, hash)) {
            changePassword(person, password);
        }
    }

    /** Refuses an email or a password that no account could have. */
    public static void checkCredentials(String email, String password) {
        Emails.require(email);
        Passwords.require(password);
    }

    /** Also signs the person out everywhere, and voids their tokens and links. */
    @Transactional
    public void changePassword(Person person, @Nullable String password) {
        AccountEntity.of(person).changePasswordHash(Passwords.hash(password));
        tokens.revokeAll(person);
        throttle.forget(WRONG_PASSWORDS, person.email());
    }

    /** The account as it is now, and as it stays until the caller's transaction ends. */
    public Person lock(Person person) {
        return sql.one("select * from account where id = ? for no key update", Person::read, person.id())
                .orElseThrow(() -> Refusal.notFound("This account has been erased."));
    }

    @Transactional
    public void rename(Person person, @Nullable String name, @Nullable String seen) {
        StaleForms.requireCurrent(seen, lock(person).name(), "Your name");
        AccountEntity.of(person).changeName(Inputs.line("name", "The name", name));
    }

    @Transactional
    public Person changeRole(Person person, Person.Role role) {
        AccountEntity account = AccountEntity.of(person);
        account.changeRole(role);
        return store(account);
    }

    private static Person store(AccountEntity account) {
        account.persistAndFlush();
        return account.person();
    }
}
