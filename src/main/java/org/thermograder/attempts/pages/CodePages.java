package org.thermograder.attempts.pages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Map;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import org.thermograder.attempts.forms.CodeField;
import org.thermograder.attempts.practice.Practice;
import org.thermograder.attempts.practice.UnstoredGrading;
import org.thermograder.attempts.queue.Jobs;
import org.thermograder.attempts.submit.Submissions;
import org.thermograder.attempts.work.Attempt;
import org.thermograder.attempts.work.Attempts;
import org.thermograder.attempts.work.OpenProblem;
import org.thermograder.courses.Access;
import org.thermograder.grading.CodeReport;
import org.thermograder.sheets.TextFiles;
import org.thermograder.web.Uploads;

/** What the page of a code problem asks for while it is open. */
@Path("/courses/{course}")
public class CodePages {
    @CheckedTemplate(basePath = "attempts")
    record FreeRun(CodeReport run) implements TemplateInstance {}

    record Waiting(Attempt.Status status, @Nullable Integer place) {}

    private final Access access;
    private final RequestedProblem requested;
    private final Attempts attempts;
    private final Practice practice;
    private final UnstoredGrading trials;
    private final Jobs jobs;

    CodePages(
            Access access,
            RequestedProblem requested,
            Attempts attempts,
            Practice practice,
            UnstoredGrading trials,
            Jobs jobs) {
        this.access = access;
        this.requested = requested;
        this.attempts = attempts;
        this.practice = practice;
        this.trials = trials;
        this.jobs = jobs;
    }

    @POST
    @Path(ProblemAddress.PATH + "/runs")
    @Produces(MediaType.TEXT_HTML)
    public TemplateInstance run(
            @BeanParam ProblemAddress address,
            @RestForm(CodeField.INPUT) @Nullable String code,
            @RestForm @Nullable String call) {
        OpenProblem open = requested.open(address);
        return new FreeRun(trials.pretest(open, open.variant(), code, call));
    }

    @POST
    @Path(ProblemAddress.PATH + "/practice/{seed}/runs")
    @Produces(MediaType.TEXT_HTML)
    public TemplateInstance runForPractice(
            @BeanParam ProblemAddress address,
            @RestPath long seed,
            @RestForm(CodeField.INPUT) @Nullable String code,
            @RestForm @Nullable String call) {
        OpenProblem open = requested.open(address);
        return new FreeRun(trials.pretest(open, practice.variant(open, seed), code, call));
    }

    @GET
    @Path(ProblemAddress.PATH + "/attempts/{id}/place")
    @Produces(MediaType.APPLICATION_JSON)
    public Waiting place(@BeanParam ProblemAddress address, @RestPath long id) {
        return new Waiting(attempts.get(requested.open(address).work(), id).status(), jobs.placeOf(id));
    }

    /** The text of a .m file, in whatever encoding it was saved. */
    @POST
    @Path("code-file")
    @Produces(MediaType.APPLICATION_JSON)
    public Map<String, String> readFile(@RestPath long course, @RestForm @Nullable FileUpload file) {
        access.member(course);
        return Map.of("text", Submissions.readableCode(TextFiles.decode(Uploads.fileOrText(file, ""))));
    }
}
