package org.thermograder.attempts.pages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import org.thermograder.assignment.Variant;
import org.thermograder.attempts.forms.ProblemForm;
import org.thermograder.attempts.forms.TaskField;
import org.thermograder.attempts.practice.Practice;
import org.thermograder.attempts.practice.UnstoredGrading;
import org.thermograder.attempts.work.OpenProblem;
import org.thermograder.web.Redirects;
import org.thermograder.web.Refusal;

/** A problem with other numbers, for no marks. */
@Path("/courses/{course}")
@Produces(MediaType.TEXT_HTML)
public class PracticePages {
    private static final String VARIANT = ProblemAddress.PATH + "/practice/{seed}";

    @CheckedTemplate(basePath = "attempts")
    record PracticePage(OpenProblem open, long seed, ProblemForm form) implements TemplateInstance {}

    private final RequestedProblem requested;
    private final Practice practice;
    private final UnstoredGrading trials;
    private final Redirects redirects;

    PracticePages(RequestedProblem requested, Practice practice, UnstoredGrading trials, Redirects redirects) {
        this.requested = requested;
        this.practice = practice;
        this.trials = trials;
        this.redirects = redirects;
    }

    @GET
    @Path(ProblemAddress.PATH + "/practice")
    public Response another(@BeanParam ProblemAddress address) {
        OpenProblem open = requested.open(address);
        return redirects.to(open.path() + "/practice/" + practice.freshSeed(open));
    }

    @GET
    @Path(VARIANT)
    public TemplateInstance show(@BeanParam ProblemAddress address, @RestPath long seed) {
        OpenProblem open = requested.open(address);
        return new PracticePage(open, seed, ProblemForm.of(practice.variant(open, seed), Map.of(), List.of(), false));
    }

    @POST
    @Path(VARIANT)
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public TemplateInstance check(
            @BeanParam ProblemAddress address, @RestPath long seed, MultivaluedMap<String, String> form) {
        OpenProblem open = requested.open(address);
        Variant variant = practice.variant(open, seed);
        if (form.containsKey("asked") && !open.asked().equals(form.getFirst("asked"))) {
            throw Refusal.conflict(
                    "problem-changed",
                    "This problem's tasks or units have changed since you opened it. Reload the page to practise it.");
        }
        // Another seed may be a classmate's variant, so its key waits for the release too.
        return new PracticePage(
                open,
                seed,
                trials.grade(
                        open.member().person(),
                        variant,
                        ProblemForm.answers(variant, form),
                        open.areAnswersReleased()));
    }

    @POST
    @Path(VARIANT + "/draft")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Produces(MediaType.APPLICATION_JSON)
    public Map<String, TaskField.Preview> preview(
            @BeanParam ProblemAddress address, @RestPath long seed, MultivaluedMap<String, String> form) {
        Variant variant = practice.variant(requested.open(address), seed);
        return ProblemForm.previews(variant, ProblemForm.answers(variant, form), false);
    }

    @POST
    @Path(VARIANT + "/table")
    @Produces(MediaType.APPLICATION_JSON)
    public Map<String, String> readTable(
            @BeanParam ProblemAddress address,
            @RestPath long seed,
            @RestForm @Nullable String task,
            @RestForm @Nullable FileUpload file,
            @RestForm @Nullable String pasted) {
        return ProblemForm.tableCells(practice.variant(requested.open(address), seed), task, file, pasted);
    }
}
