package org.thermograder.accounts.pages;

import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;
import org.thermograder.accounts.Accounts;
import org.thermograder.accounts.Person;
import org.thermograder.accounts.Tokens;
import org.thermograder.accounts.Visitor;
import org.thermograder.web.Inputs;

@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
public class TokensApi {
    record Credentials(@Nullable String email, @Nullable String password) {}

    record NewToken(String token) {}

    private final Accounts accounts;
    private final Tokens tokens;
    private final Visitor visitor;

    TokensApi(Accounts accounts, Tokens tokens, Visitor visitor) {
        this.accounts = accounts;
        this.tokens = tokens;
        this.visitor = visitor;
    }

    @POST
    @Path("tokens")
    @PermitAll
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    @Operation(summary = "Exchange an email and password for a bearer token")
    public NewToken create(@Nullable Credentials body) {
        Credentials credentials = Inputs.body(body);
        Person person = accounts.authenticate(credentials.email(), credentials.password());
        return new NewToken(tokens.issue(person, Tokens.Kind.API));
    }

    @DELETE
    @Path("tokens/current")
    @Operation(summary = "Revoke the token that this request carries")
    public void revoke() {
        visitor.signOut();
    }
}
