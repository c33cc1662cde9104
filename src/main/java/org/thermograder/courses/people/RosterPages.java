package org.thermograder.courses.people;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import org.thermograder.courses.Access;
import org.thermograder.courses.Course;
import org.thermograder.courses.Member;
import org.thermograder.web.CarriedFiles;
import org.thermograder.web.Inputs;
import org.thermograder.web.Redirects;
import org.thermograder.web.TemplateFormats;
import org.thermograder.web.Uploads;

/** Importing a class list, with a preview. */
@Path("/courses/{course}")
@Produces(MediaType.TEXT_HTML)
public class RosterPages {

    @CheckedTemplate(basePath = "courses")
    record RosterPreview(Member member, RosterComparison comparison, List<String> skipped, String file, String domain)
            implements TemplateInstance {}

    private final Access access;
    private final Enrolments enrolments;
    private final Rosters rosters;
    private final Redirects redirects;

    RosterPages(Access access, Enrolments enrolments, Rosters rosters, Redirects redirects) {
        this.access = access;
        this.enrolments = enrolments;
        this.rosters = rosters;
        this.redirects = redirects;
    }

    @POST
    @Path("roster/preview")
    public TemplateInstance preview(
            @RestPath long course,
            @RestForm @Nullable FileUpload file,
            @RestForm @Nullable String pasted,
            @RestForm @Nullable String domain) {
        Member instructor = access.instructor(course);
        byte[] bytes = Uploads.fileOrText(file, pasted);
        RosterReader.Roster roster = RosterReader.read(bytes, domain);
        RosterComparison comparison = RosterComparison.of(roster.entries(), enrolments.everyone(instructor.course()));
        return new RosterPreview(
                instructor, comparison, roster.skipped(), CarriedFiles.toHiddenField(bytes), Inputs.tidy(domain));
    }

    /** With {@code keep}, the list replaces nothing that the course holds about its members. */
    @POST
    @Path("roster")
    public Response confirm(
            @RestPath long course,
            @RestForm @Nullable String file,
            @RestForm @Nullable String domain,
            @RestForm boolean keep,
            @RestForm @Nullable String seen) {
        Course own = access.instructor(course).course();
        Rosters.Imported imported = rosters.add(
                own,
                RosterReader.read(CarriedFiles.fromHiddenField(file), domain).entries(),
                !keep,
                seen);
        String known = imported.unchanged() == 0 ? "" : " The course had " + imported.unchanged() + " already.";
        String updated = imported.updated() == 0 ? "" : " The details of " + imported.updated() + " were updated.";
        return redirects.to(
                own.path() + "/people",
                "Added " + TemplateFormats.count(imported.added(), "student") + "." + known + updated);
    }
}
