package org.thermograder.courses.people;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.thermograder.accounts.PasswordLinks;
import org.thermograder.accounts.Person;
import org.thermograder.accounts.mail.MailDispatcher;
import org.thermograder.accounts.mail.MailQueue;
import org.thermograder.courses.Access;
import org.thermograder.courses.Course;
import org.thermograder.courses.Member;
import org.thermograder.sheets.SheetWriter;
import org.thermograder.web.Downloads;
import org.thermograder.web.Redirects;
import org.thermograder.web.TemplateFormats;

/** The links that let a course's people choose their passwords: handed out, or mailed. */
@Path("/courses/{course}")
@Produces(MediaType.TEXT_HTML)
public class InvitationPages {

    /** {@code link} is null for someone whose link this instructor may not see. */
    record Handout(Person person, @Nullable String link) {}

    @CheckedTemplate(basePath = "courses")
    record Handouts(Member member, List<Handout> handouts) implements TemplateInstance {}

    @CheckedTemplate(basePath = "courses")
    record MailedInvitations(Member member, Invitations invitations, boolean canMail) implements TemplateInstance {}

    private final Access access;
    private final Enrolments enrolments;
    private final PasswordLinks links;
    private final MailDispatcher postman;
    private final MailQueue mails;
    private final Redirects redirects;

    InvitationPages(
            Access access,
            Enrolments enrolments,
            PasswordLinks links,
            MailDispatcher postman,
            MailQueue mails,
            Redirects redirects) {
        this.access = access;
        this.enrolments = enrolments;
        this.links = links;
        this.postman = postman;
        this.mails = mails;
        this.redirects = redirects;
    }

    @GET
    @Path("invitations")
    public TemplateInstance show(@RestPath long course) {
        Member instructor = access.instructor(course);
        return new MailedInvitations(instructor, invitations(instructor.course()), postman.canMail());
    }

    /**
     * For one person, or, with no {@code account}, for all who have no password yet. Of those, the ones whose mailed
     * link still works are mailed only with {@code again}.
     */
    @POST
    @Path("links")
    public Response links(
            @RestPath long course,
            @RestForm @Nullable Long account,
            @RestForm boolean mail,
            @RestForm boolean again,
            @RestForm boolean csv,
            UriInfo request) {
        Member instructor = access.instructor(course);
        Course own = instructor.course();
        List<Person> people = account == null
                ? invitations(own).people()
                : List.of(enrolments.get(own, account).person());
        if (mail && postman.canMail()) {
            MailQueue.Letter letter = new MailQueue.Letter(
                    own.id(),
                    own.title() + " on ThermoGrader",
                    instructor.person().name() + " has given you access to " + own.title() + ".");
            int count = postman.mail(people, letter, again || account != null);
            return redirects.to(
                    own.path() + (account == null ? "/invitations" : "/people/" + account),
                    count == 0
                            ? "No more links needed mailing."
                            : "Mailing " + TemplateFormats.count(count, "link")
                                    + ". You need not keep this page open.");
        }
        Set<Long> allowed = enrolments.mayBeHandedLinks(instructor);
        List<Handout> handouts = people.stream()
                .map(person -> new Handout(
                        person,
                        instructor.person().isAdministrator() || allowed.contains(person.id())
                                ? links.handOut(person, request)
                                : null))
                .toList();
        return csv
                ? Downloads.of(own.title() + " invitations.csv", Downloads.CSV, forMailMerge(handouts))
                : Response.ok(new Handouts(instructor, handouts)).build();
    }

    private Invitations invitations(Course course) {
        return Invitations.of(enrolments.everyone(course), mails.ofCourse(course.id()));
    }

    private static byte[] forMailMerge(List<Handout> handouts) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("email", "name", "link"));
        for (Handout handout : handouts) {
            Person person = handout.person();
            rows.add(List.of(person.email(), person.name(), requireNonNullElse(handout.link(), "")));
        }
        return SheetWriter.csv(rows);
    }
}
