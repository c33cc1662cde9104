package org.thermograder.courses.people;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.thermograder.accounts.Accounts;
import org.thermograder.accounts.Person;
import org.thermograder.accounts.mail.LinkMail;
import org.thermograder.accounts.mail.MailDispatcher;
import org.thermograder.accounts.mail.MailQueue;
import org.thermograder.courses.Access;
import org.thermograder.courses.Member;
import org.thermograder.web.Inputs;
import org.thermograder.web.Redirects;

/** The people in a course: their roles and sections. */
@Path("/courses/{course}")
@Produces(MediaType.TEXT_HTML)
public class PeoplePages {

    @CheckedTemplate(basePath = "courses")
    record People(Member member, List<Enrolled> people, Invitations invitations, boolean canMail)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "courses")
    record OnePerson(
            Member member,
            Enrolled enrolled,
            boolean canMail,
            @Nullable LinkMail mail) implements TemplateInstance {}

    private final Access access;
    private final Accounts accounts;
    private final Enrolments enrolments;
    private final MailDispatcher postman;
    private final MailQueue mails;
    private final Redirects redirects;

    PeoplePages(
            Access access,
            Accounts accounts,
            Enrolments enrolments,
            MailDispatcher postman,
            MailQueue mails,
            Redirects redirects) {
        this.access = access;
        this.accounts = accounts;
        this.enrolments = enrolments;
        this.postman = postman;
        this.mails = mails;
        this.redirects = redirects;
    }

    @GET
    @Path("people")
    public TemplateInstance list(@RestPath long course) {
        Member staff = access.staff(course);
        List<Enrolled> people = enrolments.everyone(staff.course()).stream()
                .sorted(Comparator.comparing(Enrolled::role))
                .toList();
        return new People(staff, people, Invitations.of(people, mails.ofCourse(course)), postman.canMail());
    }

    @GET
    @Path("people/{account}")
    public TemplateInstance show(@RestPath long course, @RestPath long account) {
        Member instructor = access.instructor(course);
        Enrolled enrolled = enrolments.get(instructor.course(), account);
        return new OnePerson(
                instructor,
                enrolled,
                postman.canMail(),
                mails.of(course, enrolled.person()).orElse(null));
    }

    /** Never changes someone who is in the course already. */
    @POST
    @Path("people")
    @Transactional
    public Response add(
            @RestPath long course,
            @RestForm @Nullable String email,
            @RestForm @Nullable String name,
            @RestForm @Nullable String role,
            @RestForm @Nullable String section,
            @RestForm boolean vouched) {
        Member instructor = access.instructor(course);
        Person person = accounts.findOrInvite(email, name);
        Enrolled.Place place = place(role, section);
        String people = instructor.course().path() + "/people";
        if (!enrolments.addNew(instructor, person, place)) {
            return redirects.to(
                    people + "/" + person.id(),
                    person.name() + " is in this course already, so nothing was changed."
                            + " You can change their role and section here.");
        }
        // Only a newcomer needs this, and its refusal rolls their enrolment back.
        accounts.requireVouchedFor(person, vouched || place.role() == Member.Role.STUDENT);
        return redirects.to(people, person.name() + " is added.");
    }

    @POST
    @Path("people/{account}")
    public Response change(
            @RestPath long course,
            @RestPath long account,
            @RestForm @Nullable String role,
            @RestForm @Nullable String section,
            @RestForm boolean vouched,
            @RestForm @Nullable String seen) {
        Member instructor = access.instructor(course);
        Person person = enrolments.get(instructor.course(), account).person();
        Enrolled.Place place = place(role, section);
        accounts.requireVouchedFor(person, vouched || place.role() == Member.Role.STUDENT);
        enrolments.change(instructor, person, place, seen);
        return redirects.to(instructor.course().path() + "/people", person.name() + " is saved.");
    }

    @POST
    @Path("people/{account}/remove")
    @Transactional
    public Response remove(@RestPath long course, @RestPath long account, @RestForm @Nullable String seen) {
        Member instructor = access.instructor(course);
        Person person = enrolments.get(instructor.course(), account).person();
        enrolments.lockCurrent(instructor.course(), person, seen);
        enrolments.remove(instructor, person);
        return redirects.to(
                instructor.course().path() + "/people", person.name() + " is out of the course. Their work is kept.");
    }

    private static Enrolled.Place place(@Nullable String role, @Nullable String section) {
        return new Enrolled.Place(
                Inputs.option("role", role, Member.Role.class), Inputs.optionalLine("section", "The section", section));
    }
}
