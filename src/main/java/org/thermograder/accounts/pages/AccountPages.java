package org.thermograder.accounts.pages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.thermograder.accounts.Accounts;
import org.thermograder.accounts.Person;
import org.thermograder.accounts.Tokens;
import org.thermograder.accounts.Visitor;
import org.thermograder.web.Redirects;

/** A person's own name, password, sessions and tokens. */
@Path("/account")
@Produces(MediaType.TEXT_HTML)
public class AccountPages {

    @CheckedTemplate(basePath = "accounts")
    record Account(Person person, boolean hasPassword, List<Tokens.Issued> tokens) implements TemplateInstance {}

    private final Accounts accounts;
    private final Tokens tokens;
    private final Visitor visitor;
    private final Redirects redirects;

    AccountPages(Accounts accounts, Tokens tokens, Visitor visitor, Redirects redirects) {
        this.accounts = accounts;
        this.tokens = tokens;
        this.visitor = visitor;
        this.redirects = redirects;
    }

    @GET
    public TemplateInstance show() {
        return new Account(visitor.person(), accounts.hasPassword(visitor.person()), tokens.of(visitor.person()));
    }

    @POST
    @Path("name")
    public Response rename(@RestForm @Nullable String name, @RestForm @Nullable String seen) {
        accounts.rename(visitor.person(), name, seen);
        return redirects.to("/account", "Your name is saved.");
    }

    @POST
    @Path("password")
    public Response changePassword(@RestForm @Nullable String current, @RestForm @Nullable String password) {
        Person person = accounts.authenticate(visitor.person().email(), current);
        accounts.changePassword(person, password);
        visitor.signIn(person);
        return redirects.to("/account", "Your password is changed, and your other sessions and tokens are revoked.");
    }

    @POST
    @Path("tokens/{token}/revoke")
    public Response revoke(@RestPath long token) {
        tokens.revoke(visitor.person(), token);
        return redirects.to("/account", "Revoked.");
    }
}
