package org.thermograder.courses.pages;

import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;
import org.thermograder.accounts.Person;
import org.thermograder.accounts.Visitor;
import org.thermograder.courses.Course;
import org.thermograder.courses.Member;
import org.thermograder.web.Inputs;
import org.thermograder.web.Items;

@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
public class CoursesApi {
    record NewCourse(@Nullable String title, @Nullable String timeZone) {}

    record NewAccount(
            @Nullable String email,
            @Nullable String name,
            @Nullable String password,
            @Nullable String joinCode) {}

    record JoinCode(@Nullable String joinCode) {}

    record Joined(long id, String email, String name, long course) {
        Joined(Person person, Course course) {
            this(person.id(), person.email(), person.name(), course.id());
        }
    }

    /** Only staff are told the join code. */
    record CourseView(
            long id,
            String title,
            String timeZone,
            Member.Role role,
            @Nullable String joinCode) {
        static CourseView of(Member member) {
            Course course = member.course();
            return new CourseView(
                    course.id(),
                    course.title(),
                    course.zone().getId(),
                    member.role(),
                    member.isStaff() ? course.joinCode() : null);
        }
    }

    private final Courses courses;
    private final Visitor visitor;

    CoursesApi(Courses courses, Visitor visitor) {
        this.courses = courses;
        this.visitor = visitor;
    }

    @GET
    @Path("courses")
    @Operation(summary = "The caller's courses")
    public Items<CourseView> list() {
        return Items.all(
                courses.of(visitor.person()).stream().map(CourseView::of).toList());
    }

    @POST
    @Path("courses")
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    @Operation(summary = "Create a course, with the caller as its instructor")
    public CourseView create(@Nullable NewCourse body) {
        NewCourse course = Inputs.body(body);
        return CourseView.of(courses.create(visitor.person(), course.title(), course.timeZone()));
    }

    @POST
    @Path("accounts")
    @PermitAll
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    @Operation(summary = "Create a student's account, enrolled in the course with this join code")
    public Joined register(@Nullable NewAccount body) {
        NewAccount account = Inputs.body(body);
        Member member =
                courses.registerAndJoin(account.email(), account.name(), account.password(), account.joinCode());
        return new Joined(member.person(), member.course());
    }

    @POST
    @Path("enrolments")
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    @Operation(summary = "Enrol the caller in the course with this join code")
    public Joined join(@Nullable JoinCode body) {
        return new Joined(
                visitor.person(),
                courses.join(visitor.person(), Inputs.body(body).joinCode()));
    }
}
