package org.thermograder.gradebook;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import org.jboss.resteasy.reactive.RestPath;
import org.thermograder.courses.Access;
import org.thermograder.courses.Member;
import org.thermograder.web.Redirects;

/** A course's front page. */
@Path("/courses/{course}")
@Produces(MediaType.TEXT_HTML)
public class OverviewPages {
    @CheckedTemplate(basePath = "gradebook")
    record OverviewPage(Member member, Overview overview) implements TemplateInstance {}

    private final Access access;
    private final Overviews overviews;
    private final Redirects redirects;
    private final Clock clock;

    OverviewPages(Access access, Overviews overviews, Redirects redirects, Clock clock) {
        this.access = access;
        this.overviews = overviews;
        this.redirects = redirects;
        this.clock = clock;
    }

    @GET
    public Response show(@RestPath long course) {
        Member member = access.member(course);
        if (!member.isStaff()) {
            return redirects.to(member.course().path() + "/assignments");
        }
        return Response.ok(new OverviewPage(member, overviews.of(member.course(), clock.instant())))
                .build();
    }
}
