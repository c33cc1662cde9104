package org.thermograder.courses.pages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.thermograder.accounts.Person;
import org.thermograder.accounts.Visitor;
import org.thermograder.courses.Course;
import org.thermograder.courses.Member;
import org.thermograder.web.Inputs;
import org.thermograder.web.Redirects;

/** The way into a course: one's own list, a new course, or a join code. */
@Path("/")
@Produces(MediaType.TEXT_HTML)
public class HomePages {

    @CheckedTemplate(basePath = "courses")
    record Home(Person person, List<Member> memberships, List<Course> others) implements TemplateInstance {}

    @CheckedTemplate(basePath = "courses")
    record Join(String code, @Nullable Course course, boolean signedIn) implements TemplateInstance {}

    private final Courses courses;
    private final Visitor visitor;
    private final Redirects redirects;

    HomePages(Courses courses, Visitor visitor, Redirects redirects) {
        this.courses = courses;
        this.visitor = visitor;
        this.redirects = redirects;
    }

    @GET
    public TemplateInstance home() {
        Person person = visitor.person();
        return new Home(person, courses.of(person), person.isAdministrator() ? courses.without(person) : List.of());
    }

    @POST
    @Path("courses")
    public Response create(@RestForm @Nullable String title, @RestForm @Nullable String timeZone) {
        Course course = courses.create(visitor.person(), title, timeZone).course();
        return redirects.to(
                course.path(), "The course is made. Publish an assignment, and give students the join code.");
    }

    @GET
    @Path("join")
    @PermitAll
    public TemplateInstance joinForm(@RestQuery @Nullable String code) {
        return new Join(Inputs.tidy(code), courses.openTo(code).orElse(null), visitor.isSignedIn());
    }

    @POST
    @Path("join")
    @PermitAll
    public Response join(
            @RestForm @Nullable String joinCode,
            @RestForm @Nullable String email,
            @RestForm @Nullable String name,
            @RestForm @Nullable String password) {
        Course course;
        if (visitor.isSignedIn()) {
            course = courses.join(visitor.person(), joinCode);
        } else {
            Member member = courses.registerAndJoin(email, name, password, joinCode);
            visitor.signIn(member.person());
            course = member.course();
        }
        return redirects.to(course.path(), "You have joined " + course.title() + ".");
    }
}
