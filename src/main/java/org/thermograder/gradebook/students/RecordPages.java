package org.thermograder.gradebook.students;

import static java.util.Objects.requireNonNullElse;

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
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.thermograder.courses.Access;
import org.thermograder.courses.Course;
import org.thermograder.courses.Member;
import org.thermograder.courses.publishing.Versions;
import org.thermograder.courses.rules.Assignments;
import org.thermograder.reports.Outline;
import org.thermograder.web.Redirects;

/** A course's flags and its audit trail. */
@Path("/courses/{course}")
@Produces(MediaType.TEXT_HTML)
public class RecordPages {
    private static final int FLAGS_SHOWN = 300;
    private static final int CHANGES_SHOWN = 100;

    @CheckedTemplate(basePath = "gradebook")
    record FlagsPage(Member member, List<FlagInbox.Flag> open, int allOpen, List<FlagInbox.Flag> resolved)
            implements TemplateInstance {}

    /** {@code older} is where the next page starts, if there is one. */
    @CheckedTemplate(basePath = "gradebook")
    record AuditPage(
            Member member,
            List<AuditTrail.Change> changes,
            boolean attempts,
            @Nullable Long older) implements TemplateInstance {}

    private final Access access;
    private final Assignments assignments;
    private final Versions versions;
    private final FlagInbox flags;
    private final AuditTrail audit;
    private final Redirects redirects;

    RecordPages(
            Access access,
            Assignments assignments,
            Versions versions,
            FlagInbox flags,
            AuditTrail audit,
            Redirects redirects) {
        this.access = access;
        this.assignments = assignments;
        this.versions = versions;
        this.flags = flags;
        this.audit = audit;
        this.redirects = redirects;
    }

    @GET
    @Path("flags")
    public TemplateInstance flags(@RestPath long course) {
        Member staff = access.staff(course);
        List<FlagInbox.Flag> all = flags.of(outline(staff), FLAGS_SHOWN);
        return new FlagsPage(
                staff,
                all.stream().filter(flag -> flag.resolvedAt() == null).toList(),
                flags.countOpen(staff.course()),
                all.stream().filter(flag -> flag.resolvedAt() != null).toList());
    }

    @POST
    @Path("flags/{id}")
    public Response resolve(
            @RestPath long course, @RestPath long id, @RestForm boolean reopen, @RestForm @Nullable String seen) {
        Course own = access.staff(course).course();
        flags.setResolved(own, id, !reopen, seen);
        return redirects.to(own.path() + "/flags", reopen ? "The flag is open again." : "The flag is resolved.");
    }

    @GET
    @Path("audit")
    public TemplateInstance audit(
            @RestPath long course, @RestQuery boolean attempts, @RestQuery @Nullable Long before) {
        Member staff = access.staff(course);
        List<AuditTrail.Change> found =
                audit.of(outline(staff), attempts, requireNonNullElse(before, Long.MAX_VALUE), CHANGES_SHOWN + 1);
        return new AuditPage(
                staff,
                found.stream().limit(CHANGES_SHOWN).toList(),
                attempts,
                found.size() > CHANGES_SHOWN ? found.get(CHANGES_SHOWN - 1).id() : null);
    }

    private Outline outline(Member staff) {
        return new Outline(assignments.all(staff.course()), versions);
    }
}
