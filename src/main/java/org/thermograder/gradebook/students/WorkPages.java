package org.thermograder.gradebook.students;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.thermograder.accounts.Person;
import org.thermograder.courses.Access;
import org.thermograder.courses.Member;
import org.thermograder.courses.people.Enrolments;
import org.thermograder.courses.rules.Assignments;
import org.thermograder.courses.rules.Published;
import org.thermograder.reports.WorkLink;
import org.thermograder.web.Inputs;
import org.thermograder.web.Redirects;
import org.thermograder.web.Refusal;

/** One student's work on one problem, as staff see it. */
@Path("/courses/{course}")
@Produces(MediaType.TEXT_HTML)
public class WorkPages {
    private static final String WORK = "students/{account}/assignments/{slug}/problems/{problem}";

    @CheckedTemplate(basePath = "gradebook")
    record WorkPage(Member member, WorkReview review) implements TemplateInstance {}

    private final Access access;
    private final Assignments assignments;
    private final Enrolments enrolments;
    private final WorkReviews reviews;
    private final Redirects redirects;

    WorkPages(Access access, Assignments assignments, Enrolments enrolments, WorkReviews reviews, Redirects redirects) {
        this.access = access;
        this.assignments = assignments;
        this.enrolments = enrolments;
        this.reviews = reviews;
        this.redirects = redirects;
    }

    @GET
    @Path(WORK)
    public TemplateInstance show(
            @RestPath long course, @RestPath long account, @RestPath String slug, @RestPath String problem) {
        Member staff = access.staff(course);
        return new WorkPage(
                staff,
                reviews.of(
                        assignments.get(staff.course(), slug),
                        enrolments.get(staff.course(), account).person(),
                        problem));
    }

    @POST
    @Path(WORK + "/override")
    public Response override(
            @RestPath long course,
            @RestPath long account,
            @RestPath String slug,
            @RestPath String problem,
            @RestForm @Nullable String score,
            @RestForm @Nullable String reason,
            @RestForm boolean undo,
            @RestForm @Nullable String seen) {
        Member instructor = access.instructor(course);
        Published assignment = assignments.get(instructor.course(), slug);
        Person student = enrolments.get(instructor.course(), account).person();
        Double points = undo ? null : Inputs.number("score", "The score", score);
        if (!undo && points == null) {
            throw Refusal.invalid("score", "The score is missing.");
        }
        reviews.override(instructor, assignment, student, problem, points, reason, seen);
        return redirects.to(
                WorkLink.studentPath(course, account) + WorkLink.suffix(assignment, problem),
                undo
                        ? "The earned score counts again."
                        : "The score is set. Later attempts and regrades will leave it alone.");
    }
}
