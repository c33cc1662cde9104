package org.thermograder.lti.registration;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.thermograder.lti.platforms.Platform;
import org.thermograder.lti.platforms.PlatformFailure;
import org.thermograder.lti.platforms.Tool;
import org.thermograder.lti.platforms.ToolKey;
import org.thermograder.web.Refusal;
import org.thermograder.web.gate.BrowserProtection;

/** What a platform fetches in order to register us, and later to check our signatures. */
@Path("/lti")
public class RegistrationPages {
    @CheckedTemplate(basePath = "lti")
    record Registered(String name, String failure, boolean needsDeployment) implements TemplateInstance {}

    private final Registrations registrations;
    private final ToolKey key;

    RegistrationPages(Registrations registrations, ToolKey key) {
        this.registrations = registrations;
        this.key = key;
    }

    @GET
    @Path("jwks")
    @PermitAll
    @Produces(MediaType.APPLICATION_JSON)
    public String keys() {
        return key.publicKeySet();
    }

    /** The platform shows this in a frame, before it is one of those that may. */
    @GET
    @Path("register/{secret}")
    @PermitAll
    @Produces(MediaType.TEXT_HTML)
    public Response register(
            @RestPath String secret,
            @RestQuery("openid_configuration") @DefaultValue("") String configuration,
            @RestQuery("registration_token") @DefaultValue("") String token,
            UriInfo request) {
        Registrations.Invitation invitation = registrations.invitation(secret);
        Response.ResponseBuilder reply;
        try {
            Platform platform = registrations.register(invitation, configuration, token, Tool.at(request));
            reply = Response.ok(
                    new Registered(invitation.name(), "", platform.deployments().isEmpty()));
        } catch (PlatformFailure | Refusal e) {
            reply = Response.status(422)
                    .entity(new Registered(invitation.name(), String.valueOf(e.getMessage()), false));
        }
        return reply.header(
                        BrowserProtection.POLICY_HEADER,
                        BrowserProtection.policy(List.of(invitation.site()), List.of()))
                .build();
    }
}
