package org.thermograder.explorer;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.thermograder.courses.Access;
import org.thermograder.courses.Course;
import org.thermograder.courses.Member;
import org.thermograder.courses.rules.Assignments;
import org.thermograder.courses.rules.Published;
import org.thermograder.explorer.report.Display;
import org.thermograder.explorer.report.Field;
import org.thermograder.explorer.views.Query;
import org.thermograder.explorer.views.Views;
import org.thermograder.web.Redirects;
import org.thermograder.web.Refusal;

/** The explorer's front page, with the instructor's rule, and the page of each view. */
@Path("/courses/{course}")
@Produces(MediaType.TEXT_HTML)
public class ExplorerPages {

    record Link(String name, String address, boolean current) {}

    @CheckedTemplate(basePath = "explorer")
    record FrontPage(
            Member member,
            String obstacle,
            List<Views.Title> views,
            ExplorerRules.Rule rule,
            List<Published> assignments)
            implements TemplateInstance {}

    /** {@code search} is the query of the page's address, which its downloads repeat. */
    @CheckedTemplate(basePath = "explorer")
    record ViewPage(
            Member member,
            Views.Title view,
            List<Link> links,
            List<Field> fields,
            String path,
            String search,
            Display display,
            String refusal)
            implements TemplateInstance {}

    private final Access access;
    private final Explorer explorer;
    private final ExplorerRules rules;
    private final Assignments assignments;
    private final Redirects redirects;

    ExplorerPages(Access access, Explorer explorer, ExplorerRules rules, Assignments assignments, Redirects redirects) {
        this.access = access;
        this.explorer = explorer;
        this.rules = rules;
        this.assignments = assignments;
        this.redirects = redirects;
    }

    @GET
    @Path("explorer")
    public TemplateInstance front(@RestPath long course) {
        Member member = access.member(course);
        return new FrontPage(
                member,
                rules.obstacle(member).orElse(""),
                Views.titles(),
                rules.of(member.course()),
                member.isInstructor() ? assignments.all(member.course()) : List.of());
    }

    @POST
    @Path("explorer/rule")
    public Response changeRule(
            @RestPath long course,
            @RestForm boolean enabled,
            @RestForm List<String> offDuring,
            @RestForm @Nullable String seen) {
        Course own = access.instructor(course).course();
        rules.change(own, enabled, offDuring, seen);
        return redirects.to(own.path() + "/explorer", "The explorer is " + (enabled ? "on" : "off") + " for students.");
    }

    /** An impossible request still gets its form, with the reason in place of the results. */
    @GET
    @Path("explorer/{view}")
    public Response show(@RestPath long course, @RestPath String view, UriInfo address) {
        Member member = access.member(course);
        Query query = explorer.query(member, view, address.getQueryParameters());
        Display display = new Display(List.of(), List.of(), List.of());
        String refusal = "";
        try {
            display = query.display();
        } catch (Refusal impossible) {
            refusal = impossible.getMessage();
        }
        String base = member.course().path() + "/explorer/";
        List<Link> links = Views.titles().stream()
                .map(other -> new Link(
                        other.name(),
                        base + other.id() + search(query.carriedTo(other.id())),
                        other.id().equals(view)))
                .toList();
        ViewPage page = new ViewPage(
                member,
                Views.title(view),
                links,
                query.fields(),
                base + view,
                search(address.getQueryParameters()),
                display,
                refusal);
        return Response.status(refusal.isEmpty() ? 200 : 422).entity(page).build();
    }

    @GET
    @Path("explorer/{view}/{file}")
    @Produces(MediaType.WILDCARD)
    public Response download(@RestPath long course, @RestPath String view, @RestPath String file, UriInfo address) {
        return explorer.download(access.member(course), view, file, address.getQueryParameters());
    }

    private static String search(Map<String, List<String>> parameters) {
        String query = parameters.entrySet().stream()
                .flatMap(entry -> entry.getValue().stream()
                        .filter(value -> !value.isEmpty())
                        .map(value -> URLEncoder.encode(entry.getKey(), UTF_8) + "=" + URLEncoder.encode(value, UTF_8)))
                .collect(Collectors.joining("&"));
        return query.isEmpty() ? "" : "?" + query;
    }
}
