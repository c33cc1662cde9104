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
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.thermograder.accounts.Accounts;
import org.thermograder.accounts.Visitor;
import org.thermograder.web.Redirects;

@Path("/")
@Produces(MediaType.TEXT_HTML)
public class SignInPages {
    /** A path on this site. "//host" and "/\host" would lead to another. */
    private static final Pattern LOCAL_PATH = Pattern.compile("/(?![/\\\\])[!-~]*");

    @CheckedTemplate(basePath = "accounts")
    record SignIn(String next, String campus, String campusLink, boolean hasAdministrator)
            implements TemplateInstance {}

    private final Accounts accounts;
    private final Campus campus;
    private final Visitor visitor;
    private final Redirects redirects;

    SignInPages(Accounts accounts, Campus campus, Visitor visitor, Redirects redirects) {
        this.accounts = accounts;
        this.campus = campus;
        this.visitor = visitor;
        this.redirects = redirects;
    }

    @GET
    @Path("sign-in")
    @PermitAll
    public TemplateInstance form(@RestQuery @Nullable String next) {
        return new SignIn(local(next), campus.name(), campus.link(local(next)), accounts.hasAdministrator());
    }

    @POST
    @Path("sign-in")
    @PermitAll
    public Response signIn(
            @RestForm @Nullable String email, @RestForm @Nullable String password, @RestForm @Nullable String next) {
        visitor.signIn(accounts.authenticate(email, password));
        return redirects.to(local(next));
    }

    @POST
    @Path("sign-out")
    @PermitAll
    public Response signOut() {
        visitor.signOut();
        return redirects.to("/sign-in", "You are signed out.");
    }

    static String local(@Nullable String path) {
        return path != null && LOCAL_PATH.matcher(path).matches() ? path : "/";
    }
}
