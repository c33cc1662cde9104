package org.thermograder.accounts.pages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.thermograder.accounts.Accounts;
import org.thermograder.accounts.Emails;
import org.thermograder.accounts.PasswordLinks;
import org.thermograder.accounts.Person;
import org.thermograder.accounts.Visitor;
import org.thermograder.accounts.mail.MailDispatcher;
import org.thermograder.accounts.mail.MailQueue;
import org.thermograder.web.Redirects;
import org.thermograder.web.Refusal;
import org.thermograder.web.Throttle;

/** Asking for a password link, and using one. */
@Path("/password")
@Produces(MediaType.TEXT_HTML)
public class PasswordPages {
    private static final Throttle.Limit REQUESTS = new Throttle.Limit(
            "password-mail", 3, Duration.ofMinutes(15), "Links were asked for this address a moment ago.");

    @CheckedTemplate(basePath = "accounts")
    record ForgotPassword(boolean canMail) implements TemplateInstance {}

    @CheckedTemplate(basePath = "accounts")
    record ChoosePassword(Person person, PasswordLinks.Shown shown) implements TemplateInstance {}

    private final Accounts accounts;
    private final PasswordLinks links;
    private final Throttle throttle;
    private final Visitor visitor;
    private final MailDispatcher postman;
    private final Redirects redirects;

    PasswordPages(
            Accounts accounts,
            PasswordLinks links,
            Throttle throttle,
            Visitor visitor,
            MailDispatcher postman,
            Redirects redirects) {
        this.accounts = accounts;
        this.links = links;
        this.throttle = throttle;
        this.visitor = visitor;
        this.postman = postman;
        this.redirects = redirects;
    }

    @GET
    @PermitAll
    public TemplateInstance forgot() {
        return new ForgotPassword(postman.canMail());
    }

    /** Replies alike, and without waiting for the mail, whether or not the account exists. */
    @POST
    @PermitAll
    public Response ask(@RestForm @Nullable String email) {
        if (!postman.canMail()) {
            throw Refusal.conflict("no-mail", "This server sends no mail. Ask your instructor for a link.");
        }
        throttle.count(REQUESTS, Emails.require(email));
        MailQueue.Letter letter = new MailQueue.Letter(
                null, "Your ThermoGrader password", "Someone asked to reset your ThermoGrader password.");
        accounts.find(email).ifPresent(person -> postman.mail(List.of(person), letter, true));
        return redirects.to("/sign-in", "If that address has an account, a link is on its way to it.");
    }

    @GET
    @Path("{secret}")
    @PermitAll
    public TemplateInstance form(@RestPath String secret) {
        Person owner = links.owner(secret);
        return new ChoosePassword(owner, links.shown(owner));
    }

    @POST
    @Path("{secret}")
    @PermitAll
    public Response choose(
            @RestPath String secret,
            @RestForm @Nullable String name,
            @RestForm @Nullable String password,
            @RestForm boolean keepConnections,
            @RestForm @Nullable String seen) {
        visitor.signIn(links.use(secret, name, password, keepConnections, seen));
        return redirects.to("/", "Your password is set.");
    }
}
