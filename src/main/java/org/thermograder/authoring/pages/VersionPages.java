package org.thermograder.authoring.pages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.thermograder.authoring.drafts.Draft;
import org.thermograder.authoring.drafts.DraftFluids;
import org.thermograder.authoring.drafts.DraftPublisher;
import org.thermograder.authoring.drafts.History;
import org.thermograder.authoring.text.DraftText;
import org.thermograder.authoring.text.FileChanges;
import org.thermograder.courses.Access;
import org.thermograder.courses.Member;
import org.thermograder.courses.rules.Assignments;
import org.thermograder.courses.rules.Published;
import org.thermograder.fluids.FluidChange;
import org.thermograder.fluids.FluidDefinition;
import org.thermograder.fluids.FluidFile;
import org.thermograder.web.Redirects;

/** The published versions of an assignment, and the ways from them back to a draft. */
@Path("/courses/{course}")
@Produces(MediaType.TEXT_HTML)
public class VersionPages {
    @CheckedTemplate(basePath = "authoring")
    record VersionList(
            Member member, Published assignment, List<History.Version> versions, List<Integer> withOtherFluids)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "authoring")
    record OneVersion(
            Member member,
            Published assignment,
            History.Version version,
            List<FileChanges> changes,
            List<FluidChange> fluidChanges,
            Map<String, String> files,
            List<FluidDefinition> fluids,
            String fluidsFile)
            implements TemplateInstance {}

    /** A draft, and how it differs from the version that it follows. */
    record Unfinished(Draft draft, History.Version base, List<FileChanges> changes, List<FluidChange> fluidChanges) {}

    @CheckedTemplate(basePath = "authoring")
    record EditChoice(Member member, Published assignment, List<Unfinished> unfinished) implements TemplateInstance {}

    private final Access access;
    private final Assignments assignments;
    private final DraftFluids fluids;
    private final DraftPublisher publisher;
    private final History history;
    private final Redirects redirects;

    VersionPages(
            Access access,
            Assignments assignments,
            DraftFluids fluids,
            DraftPublisher publisher,
            History history,
            Redirects redirects) {
        this.access = access;
        this.assignments = assignments;
        this.fluids = fluids;
        this.publisher = publisher;
        this.history = history;
        this.redirects = redirects;
    }

    /** Opens the published text. If there are drafts with other text, it asks first, unless {@code fresh}. */
    @POST
    @Path("assignments/{assignment}/edit")
    public Response edit(@RestPath long course, @RestPath String assignment, @RestForm boolean fresh) {
        Member author = access.instructor(course);
        Published published = assignments.get(author.course(), assignment);
        return redirects.to(
                fresh || publisher.unfinished(published, author.course()).isEmpty()
                        ? publisher.edit(author, published).path()
                        : published.path() + "/edit");
    }

    @GET
    @Path("assignments/{assignment}/edit")
    public TemplateInstance choose(@RestPath long course, @RestPath String assignment) {
        Member author = access.instructor(course);
        Published published = assignments.get(author.course(), assignment);
        List<Unfinished> unfinished = publisher.unfinished(published, author.course()).stream()
                .flatMap(draft -> history.base(draft).stream()
                        .map(base -> new Unfinished(
                                draft,
                                base,
                                FileChanges.between(history.text(base), draft.text()),
                                fluids.since(base, draft))))
                .toList();
        return new EditChoice(author, published, unfinished);
    }

    @GET
    @Path("assignments/{assignment}/versions")
    public TemplateInstance list(@RestPath long course, @RestPath String assignment) {
        Member author = access.instructor(course);
        Published published = assignments.get(author.course(), assignment);
        return new VersionList(author, published, history.of(published), history.withOtherFluids(published));
    }

    @GET
    @Path("assignments/{assignment}/versions/{number}")
    public TemplateInstance show(@RestPath long course, @RestPath String assignment, @RestPath int number) {
        Member author = access.instructor(course);
        Published published = assignments.get(author.course(), assignment);
        History.Version version = history.get(published, number);
        DraftText text = history.text(version);
        History.Version earlier = number == 1 ? version : history.get(published, number - 1);
        List<FluidDefinition> own = fluids.of(version);
        return new OneVersion(
                author,
                published,
                version,
                FileChanges.between(history.text(earlier), text),
                fluids.between(earlier, version),
                text.files(),
                own,
                FluidFile.write(own));
    }

    /** Makes a draft of an old version. {@code newest} is the version that the page knew as the last. */
    @POST
    @Path("assignments/{assignment}/versions/{number}/restore")
    public Response restore(
            @RestPath long course, @RestPath String assignment, @RestPath int number, @RestForm int newest) {
        Member author = access.instructor(course);
        Published published = assignments.get(author.course(), assignment);
        Draft draft = publisher.restore(author, history.get(published, number), history.get(published, newest));
        return redirects.to(draft.path() + "/publish");
    }
}
