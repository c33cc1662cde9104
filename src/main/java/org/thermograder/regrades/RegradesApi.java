package org.thermograder.regrades;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.thermograder.attempts.scoring.WorkCarrier;
import org.thermograder.courses.Access;
import org.thermograder.courses.Member;
import org.thermograder.courses.rules.Assignments;
import org.thermograder.web.Inputs;

@Path("/api/v1/courses/{course}")
@Produces(MediaType.APPLICATION_JSON)
public class RegradesApi {
    record RegradeRequest(boolean dryRun, boolean neverLower) {}

    /** A null {@code to} leaves the work out. */
    record Carry(@Nullable String to) {}

    /** {@code moved} counts the scores, of one person for one problem, that differ. The rest count attempts. */
    record RegradeResult(int attempts, int changed, int unreadable, int moved) {}

    private final Access access;
    private final Assignments assignments;
    private final RegradeRunner runner;
    private final WorkCarrier carrier;

    RegradesApi(Access access, Assignments assignments, RegradeRunner runner, WorkCarrier carrier) {
        this.access = access;
        this.assignments = assignments;
        this.runner = runner;
        this.carrier = carrier;
    }

    @POST
    @Path("assignments/{assignment}/removed-problems/{problem}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Carry the work on a removed problem to the problem `to`, or with none leave it out")
    public void carry(
            @RestPath long course, @RestPath String assignment, @RestPath String problem, @Nullable Carry body) {
        Member instructor = access.instructor(course);
        carrier.carry(
                instructor,
                assignments.get(instructor.course(), assignment),
                problem,
                Inputs.body(body).to());
    }

    @POST
    @Path("assignments/{assignment}/regrades")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Grade every stored attempt by the newest version: all scores change, or none")
    public RegradeResult regrade(@RestPath long course, @RestPath String assignment, @Nullable RegradeRequest body) {
        Member instructor = access.instructor(course);
        RegradeRequest request = Inputs.body(body);
        Regrades.Outcome outcome = runner.runAndWait(
                instructor, assignments.get(instructor.course(), assignment), request.dryRun(), request.neverLower());
        return new RegradeResult(
                outcome.attempts(),
                outcome.changed(),
                outcome.unreadable(),
                outcome.moves().size());
    }
}
