package org.thermograder.accounts;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.core.UriInfo;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;
import org.thermograder.web.Refusal;
import org.thermograder.web.StaleForms;

/** One-time links that set an account's password: invitations and resets. */
@Singleton
public class PasswordLinks {
    /** What using a link can overwrite, besides the password. */
    public record Shown(String name, boolean connected) {}

    private final Accounts accounts;
    private final Identities identities;
    private final Tokens tokens;
    private final Optional<String> publicUrl;

    PasswordLinks(
            Accounts accounts,
            Identities identities,
            Tokens tokens,
            @ConfigProperty(name = "thermograder.url") Optional<String> publicUrl) {
        this.accounts = accounts;
        this.identities = identities;
        this.tokens = tokens;
        this.publicUrl = publicUrl;
    }

    /** A link for someone trusted to hand to its owner. */
    public String handOut(Person person, UriInfo request) {
        return link(publicUrl.orElseGet(() -> request.getBaseUri().toString()), tokens.issue(person, Tokens.Kind.LINK));
    }

    public boolean hasPublicUrl() {
        return publicUrl.isPresent();
    }

    public String publicLink(String secret) {
        return link(publicUrl.orElseThrow(), secret);
    }

    public Shown shown(Person person) {
        return new Shown(person.name(), identities.isConnected(person));
    }

    public Person owner(String secret) {
        return tokens.holder(secret, Tokens.Kind.LINK).orElseThrow(PasswordLinks::spent);
    }

    /** Someone else may have launched under this address, so outside sign-ins stay only if the owner knows them. */
    @Transactional
    public Person use(
            String secret,
            @Nullable String name,
            @Nullable String password,
            boolean keepConnections,
            @Nullable String seen) {
        Person person = accounts.lock(owner(secret));
        if (!tokens.revoke(secret)) {
            throw spent();
        }
        StaleForms.requireCurrent(seen, shown(person), "Your account");
        accounts.rename(person, name, null);
        accounts.changePassword(person, password);
        if (!keepConnections) {
            identities.disconnect(person);
        }
        return person;
    }

    private static String link(String site, String secret) {
        return site.replaceFirst("/+$", "") + "/password/" + secret;
    }

    private static Refusal spent() {
        return Refusal.notFound("This link has been used, or has expired. Ask for a new one.");
    }
}
