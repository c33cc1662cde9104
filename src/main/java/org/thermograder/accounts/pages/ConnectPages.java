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
import org.jspecify.annotations.Nullable;
import org.thermograder.accounts.Accounts;
import org.thermograder.accounts.Identities;
import org.thermograder.accounts.Identity;
import org.thermograder.accounts.OutsideSignIns;
import org.thermograder.accounts.Visitor;

/** Where a newcomer from a platform or the campus proves that an account is theirs, or takes a new one. */
@Path("/connect")
@Produces(MediaType.TEXT_HTML)
public class ConnectPages {
    @CheckedTemplate(basePath = "accounts")
    record Connect(Identity identity, String source, boolean emailTaken, boolean framed) implements TemplateInstance {}

    private final OutsideSignIns arrivals;
    private final Identities identities;
    private final Accounts accounts;
    private final Visitor visitor;

    ConnectPages(OutsideSignIns arrivals, Identities identities, Accounts accounts, Visitor visitor) {
        this.arrivals = arrivals;
        this.identities = identities;
        this.accounts = accounts;
        this.visitor = visitor;
    }

    @GET
    @PermitAll
    public TemplateInstance ask() {
        OutsideSignIns.Arrival arrival = arrivals.waiting();
        return new Connect(
                arrival.identity(), arrival.source(), identities.isEmailTaken(arrival.identity()), arrival.framed());
    }

    @POST
    @Path("password")
    @PermitAll
    public Response byPassword(@RestForm @Nullable String email, @RestForm @Nullable String password) {
        return arrivals.finish(arrivals.waiting(), accounts.authenticate(email, password));
    }

    @POST
    @Path("session")
    public Response bySession() {
        return arrivals.finish(arrivals.waiting(), visitor.person());
    }

    @POST
    @Path("new")
    @PermitAll
    public Response asNew() {
        OutsideSignIns.Arrival arrival = arrivals.waiting();
        return arrivals.finish(arrival, identities.findOrCreate(arrival.identity()));
    }
}
