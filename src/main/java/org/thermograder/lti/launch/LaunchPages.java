package org.thermograder.lti.launch;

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
import java.util.Optional;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.thermograder.accounts.Visitor;
import org.thermograder.courses.Access;
import org.thermograder.courses.Course;
import org.thermograder.courses.Member;
import org.thermograder.courses.pages.Courses;
import org.thermograder.courses.rules.Assignments;
import org.thermograder.courses.rules.Published;
import org.thermograder.lti.Context;
import org.thermograder.lti.Launch;
import org.thermograder.lti.platforms.Platform;
import org.thermograder.lti.platforms.Platforms;
import org.thermograder.lti.platforms.Tool;
import org.thermograder.lti.platforms.ToolKey;
import org.thermograder.lti.platforms.Urls;
import org.thermograder.lti.roster.Contexts;
import org.thermograder.lti.scores.ColumnSearch;
import org.thermograder.lti.scores.Columns;
import org.thermograder.web.Redirects;
import org.thermograder.web.Refusal;
import org.thermograder.web.gate.BrowserProtection;

/** Where a verified launch goes on, once its person is signed in. */
@Path("/lti/launches/{secret}")
@Produces(MediaType.TEXT_HTML)
public class LaunchPages {
    @CheckedTemplate(basePath = "lti")
    record PickCourse(String path, String platform, String title, List<Course> courses) implements TemplateInstance {}

    @CheckedTemplate(basePath = "lti")
    record PickAssignments(String path, Course course, List<Published> assignments, boolean multiple)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "lti")
    record BackToPlatform(String platform, String url, String token) implements TemplateInstance {}

    private final Launches launches;
    private final Contexts contexts;
    private final Columns columns;
    private final ColumnSearch search;
    private final Platforms platforms;
    private final ToolKey key;
    private final Access access;
    private final Courses courses;
    private final Assignments assignments;
    private final Visitor visitor;
    private final Redirects redirects;

    LaunchPages(
            Launches launches,
            Contexts contexts,
            Columns columns,
            ColumnSearch search,
            Platforms platforms,
            ToolKey key,
            Access access,
            Courses courses,
            Assignments assignments,
            Visitor visitor,
            Redirects redirects) {
        this.launches = launches;
        this.contexts = contexts;
        this.columns = columns;
        this.search = search;
        this.platforms = platforms;
        this.key = key;
        this.access = access;
        this.courses = courses;
        this.assignments = assignments;
        this.visitor = visitor;
        this.redirects = redirects;
    }

    @GET
    public Response open(@RestPath String secret) {
        Launch launch = launches.get(secret, visitor.person());
        Optional<Context> connected = contexts.find(launch);
        if (connected.isEmpty()) {
            return askForCourse(secret, launch);
        }
        Context context = connected.get();
        contexts.update(context, launch);
        search.keepLooking(context, launch);
        contexts.enrol(context, visitor.person(), launch.role());
        Launch.Picking picking = launch.picking();
        if (picking != null) {
            Course course = access.instructor(context.courseId()).course();
            return Response.ok(new PickAssignments(
                            Launches.path(secret), course, assignments.all(course), picking.multiple()))
                    .build();
        }
        Course course = access.member(context.courseId()).course();
        String next = course.path();
        if (!launch.assignment().isEmpty()) {
            Published assignment = assignments
                    .find(course, launch.assignment())
                    .orElseThrow(() -> Refusal.notFound("This link is for the assignment \"" + launch.assignment()
                            + "\", which is not published in " + course.title() + "."));
            columns.link(context, launch, assignment);
            next = assignment.path();
        }
        launches.forget(secret);
        return redirects.to(next);
    }

    /** Connects the platform's course to one of the instructor's own, or, with no {@code course}, to a new one. */
    @POST
    @Path("course")
    public Response connect(
            @RestPath String secret,
            @RestForm @Nullable Long course,
            @RestForm @Nullable String title,
            @RestForm @Nullable String timeZone) {
        Launch launch = launches.get(secret, visitor.person());
        requireInstructor(launch);
        if (course == null) {
            contexts.connectToNewCourse(launch, visitor.person(), title, timeZone);
        } else {
            contexts.connect(launch, access.instructor(course).course());
        }
        return redirects.to(Launches.path(secret));
    }

    @POST
    @Path("links")
    public Response pick(@RestPath String secret, @RestForm List<String> assignment, UriInfo request) {
        Launch launch = launches.get(secret, visitor.person());
        Launch.Picking picking = launch.picking();
        Optional<Context> context = contexts.find(launch);
        if (picking == null || context.isEmpty()) {
            throw Refusal.invalid("The platform did not ask for links. Open ThermoGrader from it again.");
        }
        Course course = access.instructor(context.get().courseId()).course();
        if (assignment.size() > 1 && !picking.multiple()) {
            throw Refusal.invalid("assignment", "The platform takes only one assignment in this place.");
        }
        List<Published> picked = assignment.stream()
                .distinct()
                .map(slug -> assignments.get(course, slug))
                .toList();
        Platform platform = platforms.get(launch.platformId());
        String token = key.sign(platform, DeepLinks.response(platform, launch, Tool.at(request), picked));
        List<String> targets = new ArrayList<>(platform.sites());
        targets.add(Urls.origin(picking.returnUrl()));
        return Response.ok(new BackToPlatform(platform.name(), picking.returnUrl(), token))
                .header(BrowserProtection.POLICY_HEADER, BrowserProtection.policy(platform.sites(), targets))
                .build();
    }

    private Response askForCourse(String secret, Launch launch) {
        requireInstructor(launch);
        List<Course> own = courses.of(visitor.person()).stream()
                .filter(Member::isInstructor)
                .map(Member::course)
                .toList();
        return Response.ok(new PickCourse(
                        Launches.path(secret),
                        platforms.get(launch.platformId()).name(),
                        launch.contextTitle(),
                        own))
                .build();
    }

    private static void requireInstructor(Launch launch) {
        if (launch.role() != Member.Role.INSTRUCTOR) {
            throw Refusal.conflict(
                    "not-connected",
                    "This course is not connected to ThermoGrader yet. Its instructor needs to open this link first.");
        }
    }
}
