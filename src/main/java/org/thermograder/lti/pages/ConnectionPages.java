package org.thermograder.lti.pages;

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
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.thermograder.courses.Access;
import org.thermograder.courses.Course;
import org.thermograder.courses.Member;
import org.thermograder.lti.Context;
import org.thermograder.lti.platforms.PlatformFailure;
import org.thermograder.lti.roster.Contexts;
import org.thermograder.lti.roster.RosterSync;
import org.thermograder.lti.scores.Deliveries;
import org.thermograder.lti.scores.Outbox;
import org.thermograder.web.Redirects;
import org.thermograder.web.Refusal;
import org.thermograder.web.TemplateFormats;

/** A course's connections to platforms: their rosters, and what became of each score. */
@Path("/courses/{course}")
@Produces(MediaType.TEXT_HTML)
public class ConnectionPages {
    /** {@code lines} are those of {@code chosen}, or without it the failed ones. */
    @CheckedTemplate(basePath = "lti")
    record Connections(
            Member member,
            List<Context> contexts,
            List<Deliveries.Column> columns,
            Deliveries.@Nullable Column chosen,
            List<Deliveries.Line> lines,
            List<Deliveries.Unlinked> unlinked,
            List<String> unknownStudents)
            implements TemplateInstance {}

    private final Access access;
    private final Contexts contexts;
    private final Deliveries deliveries;
    private final Outbox outbox;
    private final RosterSync rosters;
    private final Redirects redirects;

    ConnectionPages(
            Access access,
            Contexts contexts,
            Deliveries deliveries,
            Outbox outbox,
            RosterSync rosters,
            Redirects redirects) {
        this.access = access;
        this.contexts = contexts;
        this.deliveries = deliveries;
        this.outbox = outbox;
        this.rosters = rosters;
        this.redirects = redirects;
    }

    @GET
    @Path("lms")
    public TemplateInstance show(@RestPath long course, @RestQuery long column) {
        Member staff = access.staff(course);
        Course own = staff.course();
        List<Deliveries.Column> columns = deliveries.columns(own);
        return new Connections(
                staff,
                contexts.of(own),
                columns,
                columns.stream().filter(one -> one.id() == column).findFirst().orElse(null),
                deliveries.lines(own, column),
                deliveries.unlinked(own),
                deliveries.unknownStudents(own));
    }

    /** One column's scores, or, with no {@code column}, all that failed. */
    @POST
    @Path("lms/resend")
    public Response sendAgain(@RestPath long course, @RestForm long column) {
        Course own = access.instructor(course).course();
        int count = outbox.sendAgain(own, column);
        return redirects.to(
                path(own) + (column == 0 ? "" : "?column=" + column),
                TemplateFormats.count(count, "score") + " will be sent again.");
    }

    @POST
    @Path("lms/{context}/roster")
    public Response fetchRoster(@RestPath long course, @RestPath long context) {
        Course own = access.instructor(course).course();
        Context connected = contexts.get(own, context);
        if (connected.rosterUrl().isEmpty()) {
            throw Refusal.conflict("no-roster", connected.platformName() + " does not share this course's roster.");
        }
        try {
            rosters.sync(own, connected);
        } catch (PlatformFailure e) {
            throw Refusal.of(
                    502, "platform-failed", "The roster was not fetched, and nothing has changed. " + e.getMessage());
        }
        return redirects.to(path(own));
    }

    @POST
    @Path("lms/{context}/disconnect")
    public Response disconnect(@RestPath long course, @RestPath long context) {
        Course own = access.instructor(course).course();
        contexts.disconnect(contexts.get(own, context));
        return redirects.to(path(own), "Disconnected. People, work and the scores already sent are kept.");
    }

    private static String path(Course course) {
        return course.path() + "/lms";
    }
}
