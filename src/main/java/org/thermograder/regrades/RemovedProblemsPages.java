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
import org.thermograder.attempts.scoring.RemovedProblems;
import org.thermograder.attempts.scoring.WorkCarrier;
import org.thermograder.courses.Access;
import org.thermograder.courses.Member;
import org.thermograder.courses.rules.Assignments;
import org.thermograder.courses.rules.Published;
import org.thermograder.web.Inputs;
import org.thermograder.web.Redirects;

/** What becomes of the work on problems that a new version has removed. */
@Path("/courses/{course}")
@Produces(MediaType.TEXT_HTML)
public class RemovedProblemsPages {
    @CheckedTemplate(basePath = "gradebook")
    record RemovedProblemsPage(Member member, Published assignment, List<RemovedProblems.Removed> removed)
            implements TemplateInstance {}

    private final Access access;
    private final Assignments assignments;
    private final RemovedProblems removed;
    private final WorkCarrier carrier;
    private final Redirects redirects;

    RemovedProblemsPages(
            Access access, Assignments assignments, RemovedProblems removed, WorkCarrier carrier, Redirects redirects) {
        this.access = access;
        this.assignments = assignments;
        this.removed = removed;
        this.carrier = carrier;
        this.redirects = redirects;
    }

    @GET
    @Path("assignments/{slug}/removed-problems")
    public TemplateInstance show(@RestPath long course, @RestPath String slug) {
        Member staff = access.staff(course);
        Published assignment = assignments.get(staff.course(), slug);
        return new RemovedProblemsPage(staff, assignment, removed.of(assignment));
    }

    @POST
    @Path("assignments/{slug}/removed-problems/{problem}")
    public Response carry(
            @RestPath long course,
            @RestPath String slug,
            @RestPath String problem,
            @RestForm @Nullable String to,
            @RestForm boolean leave) {
        Member instructor = access.instructor(course);
        Published assignment = assignments.get(instructor.course(), slug);
        carrier.carry(instructor, assignment, problem, leave ? null : Inputs.line("to", "The new problem", to));
        return redirects.to(
                assignment.path() + "/removed-problems",
                leave
                        ? "The work is left out of the scores, and kept."
                        : "The work is carried, and counts again. If the key has changed too, regrade.");
    }
}
