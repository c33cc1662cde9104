package org.thermograder.gradebook.matching;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.thermograder.courses.Access;
import org.thermograder.courses.Member;
import org.thermograder.courses.publishing.Versions;
import org.thermograder.courses.rules.Assignments;
import org.thermograder.courses.rules.Published;
import org.thermograder.reports.Outline;

/** Whose attempts at an assignment look like a search. */
@Path("/courses/{course}")
@Produces(MediaType.TEXT_HTML)
public class SearchPages {
    @CheckedTemplate(basePath = "gradebook")
    record SearchesPage(Member member, Published assignment, List<Searches.Search> searches, int most)
            implements TemplateInstance {}

    private final Access access;
    private final Assignments assignments;
    private final Versions versions;
    private final Searches searches;

    SearchPages(Access access, Assignments assignments, Versions versions, Searches searches) {
        this.access = access;
        this.assignments = assignments;
        this.versions = versions;
        this.searches = searches;
    }

    @GET
    @Path("assignments/{slug}/searches")
    public TemplateInstance show(@RestPath long course, @RestPath String slug) {
        Member staff = access.staff(course);
        Published assignment = assignments.get(staff.course(), slug);
        return new SearchesPage(
                staff, assignment, searches.in(new Outline(List.of(assignment), versions)), Searches.MOST_LISTED);
    }
}
