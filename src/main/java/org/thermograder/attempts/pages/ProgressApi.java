package org.thermograder.attempts.pages;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.thermograder.attempts.scoring.AssignmentProgress;
import org.thermograder.attempts.scoring.Progress;
import org.thermograder.courses.Access;
import org.thermograder.courses.rules.Published;
import org.thermograder.courses.rules.Terms;
import org.thermograder.web.Items;

@Path("/api/v1/courses/{course}")
@Produces(MediaType.APPLICATION_JSON)
public class ProgressApi {

    record ProblemSummary(
            String id, String title, int attempts, @Nullable Double score, double maxScore) {}

    /** The dates are the caller's own, with any extension. */
    record AssignmentView(
            String id,
            String title,
            int version,
            AssignmentProgress.State state,
            @Nullable Instant opens,
            @Nullable Instant due,
            @Nullable Instant closes,
            @Nullable Double score,
            double maxScore,
            List<ProblemSummary> problems) {

        static AssignmentView of(AssignmentProgress progress) {
            Published assignment = progress.assignment();
            Terms terms = progress.terms();
            List<ProblemSummary> problems = progress.problems().stream()
                    .map(one -> new ProblemSummary(one.id(), one.title(), one.attempts(), one.score(), one.maxScore()))
                    .toList();
            return new AssignmentView(
                    assignment.slug(),
                    assignment.title(),
                    assignment.version(),
                    progress.state(),
                    terms.policy().opens(),
                    terms.due(),
                    terms.closes(),
                    progress.score(),
                    assignment.maxScore(),
                    problems);
        }
    }

    private final Access access;
    private final Progress progress;

    ProgressApi(Access access, Progress progress) {
        this.access = access;
        this.progress = progress;
    }

    @GET
    @Path("assignments")
    @Operation(summary = "The course's assignments, with the caller's progress")
    public Items<AssignmentView> list(@RestPath long course) {
        return Items.all(progress.of(access.member(course)).stream()
                .map(AssignmentView::of)
                .toList());
    }

    @GET
    @Path("assignments/{assignment}")
    @Operation(summary = "One assignment, with the caller's progress")
    public AssignmentView get(@RestPath long course, @RestPath String assignment) {
        return AssignmentView.of(progress.of(access.member(course), assignment));
    }
}
