package org.thermograder.attempts.pages;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.thermograder.assignment.CodeSpec;
import org.thermograder.attempts.practice.UnstoredGrading;
import org.thermograder.attempts.queue.Jobs;
import org.thermograder.attempts.submit.AttemptView;
import org.thermograder.attempts.submit.Submissions;
import org.thermograder.attempts.work.Attempt;
import org.thermograder.attempts.work.Attempts;
import org.thermograder.attempts.work.OpenProblem;
import org.thermograder.attempts.work.Submission;
import org.thermograder.grading.CodeReport;
import org.thermograder.web.Inputs;
import org.thermograder.web.Items;
import org.thermograder.web.Refusal;

@Path("/api/v1/courses/{course}")
@Produces(MediaType.APPLICATION_JSON)
public class AttemptsApi {
    private static final int PAGE = 100;

    record NewAttempt(
            @Nullable Map<String, @Nullable String> answers,
            @Nullable String script,
            @Nullable String code) {}

    /** {@code call} is the student's own lines that call their function. */
    record NewRun(@Nullable String code, @Nullable String call) {}

    private final RequestedProblem requested;
    private final Submissions submissions;
    private final Attempts attempts;

    private final UnstoredGrading trials;
    private final Jobs jobs;

    AttemptsApi(
            RequestedProblem requested, Submissions submissions, Attempts attempts, UnstoredGrading trials, Jobs jobs) {

        this.requested = requested;
        this.submissions = submissions;
        this.attempts = attempts;

        this.trials = trials;
        this.jobs = jobs;
    }

    @GET
    @Path(ProblemAddress.PATH)
    @Operation(summary = "The caller's own variant of a problem")
    public ProblemView problem(@BeanParam ProblemAddress address) {
        return ProblemView.of(requested.open(address));
    }

    @POST
    @Path(ProblemAddress.PATH + "/attempts")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Submit: 201 graded, 202 queued, 200 a repeat, 422 unreadable, 409 closed or no attempts left")
    public RestResponse<AttemptView> submit(
            @BeanParam ProblemAddress address,
            @RestHeader("Idempotency-Key") @Nullable String key,
            @Nullable NewAttempt body) {
        OpenProblem open = requested.open(address);
        Submissions.Receipt receipt = submit(open, Inputs.body(body), key == null || key.isBlank() ? null : key);
        AttemptView attempt = view(receipt.attempt(), open);
        RestResponse.Status ifNew =
                attempt.status() == Attempt.Status.QUEUED ? RestResponse.Status.ACCEPTED : RestResponse.Status.CREATED;
        return RestResponse.status(receipt.isNew() ? ifNew : RestResponse.Status.OK, attempt);
    }

    @POST
    @Path(ProblemAddress.PATH + "/runs")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Run a program on a code problem's pretests, for free")
    public CodeReport run(@BeanParam ProblemAddress address, @Nullable NewRun body) {
        OpenProblem open = requested.open(address);
        NewRun run = Inputs.body(body);
        return trials.pretest(open, open.variant(), run.code(), run.call());
    }

    @GET
    @Path(ProblemAddress.PATH + "/attempts")
    @Operation(summary = "The caller's attempts, oldest first")
    public Items<AttemptView> list(@BeanParam ProblemAddress address, @RestQuery int after) {
        OpenProblem open = requested.open(address);
        List<AttemptView> page = attempts.after(open.work(), after, PAGE).stream()
                .map(attempt -> AttemptView.of(attempt, open))
                .toList();
        int last =
                page.isEmpty() ? Integer.MAX_VALUE : page.get(page.size() - 1).number();
        return new Items<>(
                page,
                last < open.work().standing().attempts() ? "/api/v1" + open.path() + "/attempts?after=" + last : null);
    }

    @GET
    @Path(ProblemAddress.PATH + "/attempts/{id}")
    @Operation(summary = "One of the caller's attempts")
    public AttemptView get(@BeanParam ProblemAddress address, @RestPath long id) {
        OpenProblem open = requested.open(address);
        return view(attempts.get(open.work(), id), open);
    }

    private AttemptView view(Attempt attempt, OpenProblem open) {
        AttemptView view = AttemptView.of(attempt, open);
        return attempt.status() == Attempt.Status.QUEUED ? view.atPlace(jobs.placeOf(attempt.id())) : view;
    }

    private static Submission program(OpenProblem open, NewAttempt body) {
        if (open.variant().problem().code().isEmpty()) {
            throw Refusal.invalid("This problem takes no program. Send \"answers\" or \"script\".");
        }
        if (body.code() == null || body.answers() != null || body.script() != null) {
            throw Refusal.invalid("This problem asks for a program. Send only \"code\".");
        }
        return new Submission(Map.of(CodeSpec.ANSWER, body.code()), null);
    }

    private Submissions.Receipt submit(OpenProblem open, NewAttempt body, @Nullable String key) {
        if (open.variant().problem().code().isPresent() || body.code() != null) {
            return submissions.submit(open, program(open, body), key);
        }
        if (body.script() != null && body.answers() == null) {
            return submissions.submitSheet(open, body.script(), key);
        }
        if (body.answers() == null || body.script() != null) {
            throw Refusal.invalid("Send either \"answers\" or \"script\".");
        }
        Map<String, String> answers = new LinkedHashMap<>();
        body.answers().forEach((task, text) -> answers.put(task, requireNonNullElse(text, "")));
        return submissions.submit(open, new Submission(answers, null), key);
    }
}
