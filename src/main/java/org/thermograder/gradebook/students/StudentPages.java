package org.thermograder.gradebook.students;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.thermograder.accounts.Emails;
import org.thermograder.attempts.scoring.Totals;
import org.thermograder.attempts.work.Work;
import org.thermograder.attempts.work.WorkStore;
import org.thermograder.courses.Access;
import org.thermograder.courses.Course;
import org.thermograder.courses.Member;
import org.thermograder.courses.people.Enrolled;
import org.thermograder.courses.people.Enrolments;
import org.thermograder.courses.publishing.Versions;
import org.thermograder.courses.rules.Assignments;
import org.thermograder.web.Downloads;
import org.thermograder.web.Redirects;
import org.thermograder.web.Refusal;

/** One student's page, and the export and erasure of their data. */
@Path("/courses/{course}")
@Produces(MediaType.TEXT_HTML)
public class StudentPages {
    @CheckedTemplate(basePath = "gradebook")
    record StudentPage(Member member, Enrolled student, List<StudentReport> reports) implements TemplateInstance {}

    private final Access access;
    private final Assignments assignments;
    private final Enrolments enrolments;
    private final Versions versions;
    private final WorkStore works;
    private final Totals totals;
    private final StudentExports exports;
    private final Erasures erasures;
    private final Redirects redirects;

    StudentPages(
            Access access,
            Assignments assignments,
            Enrolments enrolments,
            Versions versions,
            WorkStore works,
            Totals totals,
            StudentExports exports,
            Erasures erasures,
            Redirects redirects) {
        this.access = access;
        this.assignments = assignments;
        this.enrolments = enrolments;
        this.versions = versions;
        this.works = works;
        this.totals = totals;
        this.exports = exports;
        this.erasures = erasures;
        this.redirects = redirects;
    }

    @GET
    @Path("students/{account}")
    public TemplateInstance show(@RestPath long course, @RestPath long account) {
        Member staff = access.staff(course);
        Enrolled student = enrolments.get(staff.course(), account);
        List<Work> own = works.of(staff.course(), student.person());
        Map<Long, Double> scores = totals.of(staff.course(), student.person());
        return new StudentPage(
                staff,
                student,
                assignments.assignedTo(new Member(staff.course(), student.person(), student.role())).stream()
                        .map(assigned -> StudentReport.of(
                                student.person(),
                                assigned,
                                versions.assignment(assigned.assignment().versionId()),
                                own,
                                scores.get(assigned.assignment().id())))
                        .toList());
    }

    @GET
    @Path("students/{account}/export")
    public Response export(@RestPath long course, @RestPath long account) {
        Course own = access.instructor(course).course();
        Enrolled student = enrolments.get(own, account);
        return Downloads.of(student.person().email() + ".json", MediaType.APPLICATION_JSON, exports.json(own, student));
    }

    @POST
    @Path("students/{account}/erase")
    public Response erase(@RestPath long course, @RestPath long account, @RestForm @Nullable String email) {
        Course own = access.instructor(course).course();
        Enrolled student = enrolments.get(own, account);
        if (!Emails.normalize(email).equals(student.person().email())) {
            throw Refusal.invalid("email", "That is not this student's email, so nothing was erased.");
        }
        boolean accountErased = erasures.erase(own, student);
        return redirects.to(
                own.path() + "/gradebook",
                accountErased
                        ? "The student's data and account are erased."
                        : "The student's data in this course is erased. Their account stays, as it is in use elsewhere.");
    }
}
