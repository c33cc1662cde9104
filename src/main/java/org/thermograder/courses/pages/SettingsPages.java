package org.thermograder.courses.pages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.thermograder.courses.Access;
import org.thermograder.courses.Course;
import org.thermograder.courses.Member;
import org.thermograder.courses.rules.Published;
import org.thermograder.web.Inputs;
import org.thermograder.web.Redirects;

/** A course's own settings, and copying it to a new term. */
@Path("/courses/{course}")
@Produces(MediaType.TEXT_HTML)
public class SettingsPages {

    @CheckedTemplate(basePath = "courses")
    record Settings(Member member, List<Published> givingKeysAway) implements TemplateInstance {}

    private final Access access;
    private final Courses courses;
    private final CourseCopies copies;
    private final Redirects redirects;

    SettingsPages(Access access, Courses courses, CourseCopies copies, Redirects redirects) {
        this.access = access;
        this.courses = courses;
        this.copies = copies;
        this.redirects = redirects;
    }

    @GET
    @Path("settings")
    public TemplateInstance show(@RestPath long course) {
        Member instructor = access.instructor(course);
        return new Settings(instructor, copies.givingKeysAway(instructor.course()));
    }

    @POST
    @Path("settings")
    public Response change(
            @RestPath long course,
            @RestForm @Nullable String title,
            @RestForm @Nullable String timeZone,
            @RestForm boolean joinOpen,
            @RestForm @Nullable String seen) {
        Course own = access.instructor(course).course();
        courses.change(own, title, timeZone, joinOpen, seen);
        return redirects.to(own.path() + "/settings", "The settings are saved.");
    }

    @POST
    @Path("join-code")
    public Response renewJoinCode(@RestPath long course) {
        Course own = access.instructor(course).course();
        courses.renewJoinCode(own);
        return redirects.to(own.path() + "/settings", "The course has a new join code. The old one no longer works.");
    }

    @POST
    @Path("copies")
    public Response copy(
            @RestPath long course,
            @RestForm @Nullable String title,
            @RestForm @Nullable String days,
            @RestForm boolean endPractice) {
        Member instructor = access.instructor(course);
        Course copy =
                copies.copy(instructor, title, Inputs.wholeNumber("days", "The number of days", days), endPractice);
        String warning = copies.givingKeysAway(instructor.course()).isEmpty()
                ? ""
                : " Practice in the original can still show its students this copy's answers. You can end it in the original's settings.";
        return redirects.to(
                copy.path(), "This is the copy. Check its dates against the new term's holidays." + warning);
    }

    @POST
    @Path("end-practice")
    public Response endPractice(@RestPath long course) {
        Member instructor = access.instructor(course);
        copies.endPractice(instructor);
        return redirects.to(
                instructor.course().path() + "/settings",
                "Practice is off in every assignment that releases its answers.");
    }
}
