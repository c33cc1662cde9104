package org.thermograder.explorer;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.thermograder.courses.Access;
import org.thermograder.courses.Course;
import org.thermograder.explorer.report.Display;
import org.thermograder.explorer.report.Field;
import org.thermograder.explorer.report.Plot;
import org.thermograder.explorer.report.Table;
import org.thermograder.explorer.views.Query;
import org.thermograder.explorer.views.Views;
import org.thermograder.web.Inputs;
import org.thermograder.web.Refusal;

@Path("/api/v1/courses/{course}")
@Produces(MediaType.APPLICATION_JSON)
public class ExplorerApi {

    /** {@code reason} says why it is not open to the caller. */
    record Overview(boolean open, @Nullable String reason, List<Views.Title> views) {}

    record Shown(List<Field> parameters, List<String> notes, List<Plot> plots, List<Table> tables) {}

    record RuleInput(@Nullable Boolean enabled, @Nullable List<String> offDuring) {}

    private final Access access;
    private final Explorer explorer;
    private final ExplorerRules rules;

    ExplorerApi(Access access, Explorer explorer, ExplorerRules rules) {
        this.access = access;
        this.explorer = explorer;
        this.rules = rules;
    }

    @GET
    @Path("explorer")
    @Operation(summary = "The explorer's views, and whether the caller may use them now")
    public Overview overview(@RestPath long course) {
        Optional<String> obstacle = rules.obstacle(access.member(course));
        return new Overview(obstacle.isEmpty(), obstacle.orElse(null), Views.titles());
    }

    @GET
    @Path("explorer/rule")
    @Operation(summary = "When students may use the explorer")
    public ExplorerRules.Rule rule(@RestPath long course) {
        return rules.of(access.staff(course).course());
    }

    @PUT
    @Path("explorer/rule")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Turn the explorer on or off for students, and off while the listed assignments are open")
    public ExplorerRules.Rule changeRule(@RestPath long course, @Nullable RuleInput body) {
        Course own = access.instructor(course).course();
        RuleInput input = Inputs.body(body);
        Boolean enabled = input.enabled();
        if (enabled == null) {
            throw Refusal.invalid("enabled", "\"enabled\" must be true or false.");
        }
        return rules.change(own, enabled, requireNonNullElse(input.offDuring(), List.of()));
    }

    @GET
    @Path("explorer/{view}")
    @Operation(summary = "A view's plots and tables. Every query parameter is optional, and the reply lists them")
    public Shown show(@RestPath long course, @RestPath String view, UriInfo address) {
        Query query = explorer.query(access.member(course), view, address.getQueryParameters());
        Display display = query.display();
        return new Shown(query.fields(), display.notes(), display.plots(), display.tables());
    }

    @GET
    @Path("explorer/{view}/{file}")
    @Produces(MediaType.WILDCARD)
    @Operation(summary = "A table or a plot's points as ID.csv or ID.xlsx, or everything as all.xlsx")
    public Response download(@RestPath long course, @RestPath String view, @RestPath String file, UriInfo address) {
        return explorer.download(access.member(course), view, file, address.getQueryParameters());
    }
}
