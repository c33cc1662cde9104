package org.thermograder.regrades;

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
import org.thermograder.courses.Access;
import org.thermograder.courses.Member;
import org.thermograder.courses.publishing.Versions;
import org.thermograder.courses.rules.Assignments;
import org.thermograder.courses.rules.Published;
import org.thermograder.reports.Outline;
import org.thermograder.web.Redirects;
import org.thermograder.web.Refusal;

/** Previewing a regrade, carrying it out, and watching either. */
@Path("/courses/{course}")
@Produces(MediaType.TEXT_HTML)
public class RegradePages {
    @CheckedTemplate(basePath = "gradebook")
    record RegradesPage(Member member, Published assignment, boolean outdated, List<RegradeRun> runs)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "gradebook")
    record RegradeRunPage(
            Member member, Published assignment, RegradeRun run, List<RegradeRun.Move> moves, RegradeRun.Moved moved)
            implements TemplateInstance {}

    private final Access access;
    private final Assignments assignments;
    private final Versions versions;
    private final RegradeRunner runner;
    private final RegradeLog log;
    private final Redirects redirects;

    RegradePages(
            Access access,
            Assignments assignments,
            Versions versions,
            RegradeRunner runner,
            RegradeLog log,
            Redirects redirects) {
        this.access = access;
        this.assignments = assignments;
        this.versions = versions;
        this.runner = runner;
        this.log = log;
        this.redirects = redirects;
    }

    @GET
    @Path("assignments/{slug}/regrades")
    public TemplateInstance list(@RestPath long course, @RestPath String slug) {
        Member staff = access.staff(course);
        Published assignment = assignments.get(staff.course(), slug);
        return new RegradesPage(staff, assignment, log.isOutdated(assignment), log.recent(assignment));
    }

    /** Starts a preview, or, given the id of a {@code preview}, the regrade that it showed. */
    @POST
    @Path("assignments/{slug}/regrades")
    public Response start(
            @RestPath long course,
            @RestPath String slug,
            @RestForm boolean neverLower,
            @RestForm @Nullable Long preview) {
        Member instructor = access.instructor(course);
        Published assignment = assignments.get(instructor.course(), slug);
        long id = preview == null
                ? runner.start(instructor, assignment, true, neverLower)
                : apply(instructor, assignment, log.get(assignment, preview));
        return redirects.to(assignment.path() + "/regrades/" + id);
    }

    @GET
    @Path("assignments/{slug}/regrades/{id}")
    public TemplateInstance show(@RestPath long course, @RestPath String slug, @RestPath long id) {
        Member staff = access.staff(course);
        Published assignment = assignments.get(staff.course(), slug);
        RegradeRun run = log.get(assignment, id);
        List<RegradeRun.Move> moves = log.moves(new Outline(List.of(assignment), versions), run);
        return new RegradeRunPage(staff, assignment, run, moves, log.moved(run));
    }

    private long apply(Member instructor, Published assignment, RegradeRun preview) {
        if (preview.version() != assignment.version()) {
            throw Refusal.conflict(
                    "concurrent-change",
                    "Version " + assignment.version() + " was published after this preview. Preview again.");
        }
        return runner.start(instructor, assignment, false, preview.neverLower());
    }
}
