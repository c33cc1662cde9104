package org.thermograder.courses.pages;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.thermograder.accounts.Person;
import org.thermograder.courses.Access;
import org.thermograder.courses.Course;
import org.thermograder.courses.Member;
import org.thermograder.courses.people.Enrolled;
import org.thermograder.courses.people.Enrolments;
import org.thermograder.courses.publishing.Publisher;
import org.thermograder.courses.rules.Assignments;
import org.thermograder.courses.rules.Extension;
import org.thermograder.courses.rules.Policy;
import org.thermograder.courses.rules.PolicyInput;
import org.thermograder.courses.rules.Published;
import org.thermograder.courses.rules.Rules;
import org.thermograder.web.Inputs;
import org.thermograder.web.Redirects;
import org.thermograder.web.StaleForms;
import org.thermograder.web.TemplateFormats;

/** An assignment's dates and limits, and the extensions to them. */
@Path("/courses/{course}")
@Produces(MediaType.TEXT_HTML)
public class RulesPages {

    record Granted(Person student, Extension extension) {}

    /** The form for an extension starts with {@code chosenEmail} and {@code chosenExtension}. */
    @CheckedTemplate(basePath = "courses")
    record AssignmentRules(
            Member member,
            Published assignment,
            List<Granted> extensions,
            List<Enrolled> students,
            String chosenEmail,
            Extension chosenExtension)
            implements TemplateInstance {}

    private final Access access;
    private final Assignments assignments;
    private final Enrolments enrolments;
    private final Publisher publisher;
    private final Rules rules;
    private final Redirects redirects;

    RulesPages(
            Access access,
            Assignments assignments,
            Enrolments enrolments,
            Publisher publisher,
            Rules rules,
            Redirects redirects) {
        this.access = access;
        this.assignments = assignments;
        this.enrolments = enrolments;
        this.publisher = publisher;
        this.rules = rules;
        this.redirects = redirects;
    }

    @GET
    @Path("assignments/{slug}/rules")
    public TemplateInstance show(@RestPath long course, @RestPath String slug, @RestQuery long account) {
        Member staff = access.staff(course);
        Published assignment = assignments.get(staff.course(), slug);
        Map<Long, Extension> extensions = assignments.extensions(assignment);
        List<Enrolled> students = enrolments.students(staff.course());
        List<Granted> granted = students.stream()
                .map(Enrolled::person)
                .map(student -> new Granted(student, extensions.getOrDefault(student.id(), Extension.NONE)))
                .filter(grant -> !grant.extension().equals(Extension.NONE))
                .toList();
        String chosenEmail = students.stream()
                .map(Enrolled::person)
                .filter(student -> student.id() == account)
                .map(Person::email)
                .findFirst()
                .orElse("");
        return new AssignmentRules(
                staff, assignment, granted, students, chosenEmail, extensions.getOrDefault(account, Extension.NONE));
    }

    @POST
    @Path("assignments/{slug}/rules")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public Response change(@RestPath long course, @RestPath String slug, MultivaluedMap<String, String> form) {
        Member instructor = access.instructor(course);
        Published assignment = assignments.get(instructor.course(), slug);
        Policy policy = PolicyInput.of(form).toPolicy(instructor.course());
        rules.change(instructor, assignment, before -> {
            StaleForms.requireCurrent(form.getFirst("seen"), before, "The rules");
            return policy;
        });
        return redirects.to(assignment.path() + "/rules", "The rules are saved.");
    }

    /** A form that showed the student's extension replaces it. Any other only adds to it, or with no fields takes it away. */
    @POST
    @Path("assignments/{slug}/extensions")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public Response extend(@RestPath long course, @RestPath String slug, MultivaluedMap<String, String> form) {
        Member staff = access.staff(course);
        Published assignment = assignments.get(staff.course(), slug);
        Person student =
                enrolments.withEmail(staff.course(), form.getFirst("email")).person();
        Instant due = staff.course().parseTime("due", form.getFirst("due"));
        Integer attempts =
                Inputs.wholeNumber("extraAttempts", "The number of extra attempts", form.getFirst("extraAttempts"));
        String seen = form.getFirst("seen");
        boolean replaces = seen != null || !(form.containsKey("due") || form.containsKey("extraAttempts"));
        Extension extension = rules.extend(staff, assignment, student, before -> {
            StaleForms.requireCurrent(seen, before, student.name() + "’s extension");
            return replaces
                    ? new Extension(due, requireNonNullElse(attempts, 0))
                    : before.with(due, attempts, staff.course());
        });
        return redirects.to(assignment.path() + "/rules", student.name() + describe(extension, staff.course()));
    }

    private static String describe(Extension extension, Course course) {
        if (extension.equals(Extension.NONE)) {
            return " has no extension.";
        }
        List<String> parts = new ArrayList<>();
        if (extension.due() != null) {
            parts.add("due " + course.when(extension.due()));
        }
        if (extension.extraAttempts() > 0) {
            parts.add(TemplateFormats.count(extension.extraAttempts(), "extra attempt"));
        }
        return " has an extension: " + String.join(", and ", parts) + ".";
    }

    @POST
    @Path("assignments/{slug}/withdraw")
    public Response withdraw(@RestPath long course, @RestPath String slug) {
        Member instructor = access.instructor(course);
        Published assignment = assignments.get(instructor.course(), slug);
        publisher.withdraw(assignment);
        return redirects.to(instructor.course().path(), assignment.title() + " is withdrawn.");
    }
}
