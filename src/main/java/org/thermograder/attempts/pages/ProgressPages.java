package org.thermograder.attempts.pages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.thermograder.attempts.scoring.AssignmentProgress;
import org.thermograder.attempts.scoring.Progress;
import org.thermograder.courses.Access;
import org.thermograder.courses.Member;
import org.thermograder.courses.publishing.Versions;

/** "My assignments", and each assignment's theory and problems. */
@Path("/courses/{course}")
@Produces(MediaType.TEXT_HTML)
public class ProgressPages {

    @CheckedTemplate(basePath = "attempts")
    record MyAssignments(Member member, List<AssignmentProgress> all) implements TemplateInstance {}

    @CheckedTemplate(basePath = "attempts")
    record OneAssignment(Member member, AssignmentProgress progress, String theory) implements TemplateInstance {}

    private final Access access;
    private final Progress progress;
    private final Versions versions;

    ProgressPages(Access access, Progress progress, Versions versions) {
        this.access = access;
        this.progress = progress;
        this.versions = versions;
    }

    @GET
    @Path("assignments")
    public TemplateInstance list(@RestPath long course) {
        Member member = access.member(course);
        return new MyAssignments(member, progress.of(member));
    }

    @GET
    @Path("assignments/{slug}")
    public TemplateInstance show(@RestPath long course, @RestPath String slug) {
        Member member = access.member(course);
        AssignmentProgress own = progress.of(member, slug);
        return new OneAssignment(
                member, own, versions.assignment(own.assignment().versionId()).theory());
    }
}
