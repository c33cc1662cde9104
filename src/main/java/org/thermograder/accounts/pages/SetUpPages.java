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
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.thermograder.accounts.Accounts;
import org.thermograder.accounts.FirstAdministrator;
import org.thermograder.accounts.Visitor;
import org.thermograder.web.Redirects;

/** The one-time link that makes the first administrator. */
@Path("/setup/{secret}")
@Produces(MediaType.TEXT_HTML)
public class SetUpPages {

    @CheckedTemplate(basePath = "accounts")
    record SetUp() implements TemplateInstance {}

    private final FirstAdministrator first;
    private final Visitor visitor;
    private final Redirects redirects;

    SetUpPages(FirstAdministrator first, Visitor visitor, Redirects redirects) {
        this.first = first;
        this.visitor = visitor;
        this.redirects = redirects;
    }

    @GET
    @PermitAll
    public TemplateInstance form(@RestPath String secret) {
        first.requireLink(secret);
        return new SetUp();
    }

    @POST
    @PermitAll
    public Response create(
            @RestPath String secret,
            @RestForm @Nullable String email,
            @RestForm @Nullable String name,
            @RestForm @Nullable String password) {
        visitor.signIn(first.createFromLink(secret, new Accounts.Registration(email, name, password)));
        return redirects.to("/", "You are the administrator. Make your first course.");
    }
}
