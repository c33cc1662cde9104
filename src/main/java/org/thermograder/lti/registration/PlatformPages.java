package org.thermograder.lti.registration;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.thermograder.accounts.Visitor;
import org.thermograder.lti.platforms.Platform;
import org.thermograder.lti.platforms.Platforms;
import org.thermograder.lti.platforms.Tool;
import org.thermograder.lti.platforms.Urls;
import org.thermograder.web.Inputs;
import org.thermograder.web.Redirects;
import org.thermograder.web.Refusal;

/** Where an administrator registers, changes and removes platforms. */
@Path("/administration/platforms")
@Produces(MediaType.TEXT_HTML)
public class PlatformPages {
    private static final String PATH = "/administration/platforms";
    private static final int MAX_LIST_LENGTH = 100_000;
    private static final Platform BLANK = new Platform(Platform.NEW, "", "", "", List.of(), List.of(), "", "", "", "");

    @CheckedTemplate(basePath = "lti")
    record AllPlatforms(List<Platform> platforms, Platform blank, Tool tool) implements TemplateInstance {}

    @CheckedTemplate(basePath = "lti")
    record OnePlatform(Platform platform) implements TemplateInstance {}

    @CheckedTemplate(basePath = "lti")
    record RegistrationLink(String link) implements TemplateInstance {}

    private final Platforms platforms;
    private final Registrations registrations;
    private final Visitor visitor;
    private final Redirects redirects;

    PlatformPages(Platforms platforms, Registrations registrations, Visitor visitor, Redirects redirects) {
        this.platforms = platforms;
        this.registrations = registrations;
        this.visitor = visitor;
        this.redirects = redirects;
    }

    @GET
    public TemplateInstance list(UriInfo request) {
        visitor.administrator();
        return new AllPlatforms(platforms.all(), BLANK, Tool.at(request));
    }

    @POST
    @Path("links")
    public TemplateInstance link(@RestForm @Nullable String name, @RestForm @Nullable String site, UriInfo request) {
        visitor.administrator();
        return new RegistrationLink(Tool.at(request).site() + "/lti/register/" + registrations.invite(name, site));
    }

    @GET
    @Path("{platform}")
    public TemplateInstance show(@RestPath long platform) {
        visitor.administrator();
        return new OnePlatform(platforms.get(platform));
    }

    /** Adds a platform if the id is 0. A stored one keeps its issuer, by which its people are known. */
    @POST
    @Path("{platform}")
    public Response save(
            @RestPath long platform,
            @RestForm @Nullable String name,
            @RestForm @Nullable String issuer,
            @RestForm @Nullable String clientId,
            @RestForm @Nullable String deployments,
            @RestForm @Nullable String sites,
            @RestForm @Nullable String authorizationUrl,
            @RestForm @Nullable String tokenUrl,
            @RestForm @Nullable String tokenAudience,
            @RestForm @Nullable String keysUrl,
            @RestForm @Nullable String seen) {
        visitor.administrator();
        Platform typed = new Platform(
                platform,
                Inputs.line("name", "The name", name),
                platform == Platform.NEW
                        ? Urls.require("issuer", "The issuer", issuer)
                        : platforms.get(platform).issuer(),
                Inputs.line("clientId", "The client ID", clientId),
                lines("deployments", deployments),
                origins(sites),
                Urls.require("authorizationUrl", "The authorization URL", authorizationUrl),
                Urls.require("tokenUrl", "The token URL", tokenUrl),
                Inputs.optionalLine("tokenAudience", "The token audience", tokenAudience),
                Urls.require("keysUrl", "The key set URL", keysUrl));
        if (platform == Platform.NEW) {
            platforms.add(typed);
        } else {
            platforms.change(typed, seen);
        }
        return redirects.to(PATH, typed.name() + " is saved.");
    }

    @POST
    @Path("{platform}/remove")
    public Response remove(@RestPath long platform, @RestForm @Nullable String seen) {
        visitor.administrator();
        Platform removed = platforms.get(platform);
        platforms.remove(removed, seen);
        return redirects.to(PATH, removed.name() + " is removed. Its people's accounts and work are kept.");
    }

    private static List<String> origins(@Nullable String sites) {
        List<String> origins = lines("sites", sites).stream()
                .map(site -> Urls.origin(Urls.require("sites", "Each of the platform's addresses", site)))
                .toList();
        if (origins.isEmpty()) {
            throw Refusal.invalid("sites", "The platform's address is missing.");
        }
        return origins;
    }

    private static List<String> lines(String field, @Nullable String text) {
        return Inputs.limited(field, "The list", requireNonNullElse(text, ""), MAX_LIST_LENGTH)
                .lines()
                .map(Inputs::tidy)
                .filter(line -> !line.isEmpty())
                .distinct()
                .toList();
    }
}
