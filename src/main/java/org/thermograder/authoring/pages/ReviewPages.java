package org.thermograder.authoring.pages;

import static java.util.Objects.requireNonNull;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.thermograder.assignment.Assignment;
import org.thermograder.attempts.scoring.RemovedProblems;
import org.thermograder.attempts.scoring.WorkCarrier;
import org.thermograder.authoring.drafts.AssignmentDrafts;
import org.thermograder.authoring.drafts.Draft;
import org.thermograder.authoring.drafts.DraftFluids;
import org.thermograder.authoring.drafts.DraftPublisher;
import org.thermograder.authoring.drafts.DraftReader;
import org.thermograder.authoring.drafts.History;
import org.thermograder.authoring.drafts.Reconciler;
import org.thermograder.authoring.text.DraftText;
import org.thermograder.authoring.text.FileChanges;
import org.thermograder.authoring.text.Merge;
import org.thermograder.courses.Access;
import org.thermograder.courses.Member;
import org.thermograder.courses.publishing.Publisher;
import org.thermograder.courses.rules.Assignments;
import org.thermograder.courses.rules.Published;
import org.thermograder.fluids.AssignmentFluids;
import org.thermograder.fluids.FluidChange;
import org.thermograder.fluids.FluidDefinition;
import org.thermograder.web.Inputs;
import org.thermograder.web.Redirects;

/** The steps between a draft and its publication: merging other people's changes, and a last look. */
@Path("/courses/{course}")
@Produces(MediaType.TEXT_HTML)
public class ReviewPages {
    @CheckedTemplate(basePath = "authoring")
    record Review(
            Member member,
            Draft draft,
            History.Target target,
            DraftReader.Reading reading,
            List<FileChanges> changes,
            AssignmentFluids fluids,
            List<FluidChange> fluidChanges,
            List<FluidDefinition> shownFluids,
            List<RemovedProblems.Removed> removed)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "authoring")
    record Compare(Member member, Reconciler.Comparison comparison) implements TemplateInstance {}

    private final Access access;
    private final AssignmentDrafts drafts;
    private final DraftFluids fluids;
    private final DraftPublisher publisher;
    private final DraftReader reader;
    private final History history;
    private final Reconciler reconciler;
    private final Assignments assignments;
    private final RemovedProblems removedProblems;
    private final WorkCarrier carrier;
    private final Redirects redirects;

    ReviewPages(
            Access access,
            AssignmentDrafts drafts,
            DraftFluids fluids,
            DraftPublisher publisher,
            DraftReader reader,
            History history,
            Reconciler reconciler,
            Assignments assignments,
            RemovedProblems removedProblems,
            WorkCarrier carrier,
            Redirects redirects) {
        this.access = access;
        this.drafts = drafts;
        this.fluids = fluids;
        this.publisher = publisher;
        this.reader = reader;
        this.history = history;
        this.reconciler = reconciler;
        this.assignments = assignments;
        this.removedProblems = removedProblems;
        this.carrier = carrier;
        this.redirects = redirects;
    }

    @GET
    @Path("authoring/drafts/{draft}/publish")
    public TemplateInstance review(@RestPath long course, @RestPath long draft) {
        Member author = access.instructor(course);
        Draft found = drafts.get(author.course(), draft);
        History.Target target = history.target(found);
        List<FileChanges> changes = target.newest() == null
                ? List.of()
                : FileChanges.between(
                        history.text(target.newest()), DraftText.of(found.text().toPublish()));
        AssignmentFluids own = fluids.of(found);
        List<FluidChange> fluidChanges =
                target.newest() == null ? List.of() : FluidChange.between(fluids.of(target.newest()), own.used());
        DraftReader.Reading reading = reader.check(found, target);
        Assignment proposed = reading.assignment();
        List<RemovedProblems.Removed> removed = assignments
                .find(author.course(), target.slug())
                .filter(current -> proposed != null)
                .map(current -> removedProblems.of(current, requireNonNull(proposed)))
                .orElse(List.of());
        return new Review(
                author, found, target, reading, changes, own, fluidChanges, DraftFluids.inOrder(own.used()), removed);
    }

    /** Gives the draft the course's fluids in place of those that it carries. */
    @POST
    @Path("authoring/drafts/{draft}/course-fluids")
    @Transactional
    public Response useCourseFluids(@RestPath long course, @RestPath long draft, @RestForm int revision) {
        Member author = access.instructor(course);
        Draft locked = drafts.lock(author.course(), draft);
        locked.requireRevision(revision);
        drafts.replace(author, locked, locked.text(), fluids.yielded(locked));
        return redirects.to(locked.path() + "/publish", "The draft now uses the course's fluids.");
    }

    /** Each {@code carry} is the id of a removed problem, a space, and the id that is to get its work; or is blank. */
    @POST
    @Path("authoring/drafts/{draft}/publish")
    @Transactional
    public Response publish(
            @RestPath long course,
            @RestPath long draft,
            @RestForm int revision,
            @RestForm @Nullable String seen,
            @RestForm @Nullable String opens,
            @RestForm List<String> carry) {
        Member author = access.instructor(course);
        Publisher.Publication publication =
                publisher.publish(author, draft, revision, seen, author.course().parseTime("opens", opens));
        Published assignment = publication.assignment();
        carry.stream()
                .map(pair -> pair.split(" "))
                .filter(ids -> ids.length == 2)
                .forEach(ids -> carrier.carry(author, assignment, ids[0], ids[1]));
        if (publication.isNew()) {
            return redirects.to(assignment.path() + "/rules", "Version 1 is published. Now set its dates and rules.");
        }
        return redirects.to(
                assignment.path() + "/versions",
                publication.isNewVersion()
                        ? "Version " + assignment.version()
                                + " is published. Stored answers keep their grades until you regrade."
                        : "The draft is the same as version " + assignment.version() + ", so nothing has changed.");
    }

    @GET
    @Path("authoring/drafts/{draft}/merge")
    public TemplateInstance compare(@RestPath long course, @RestPath long draft) {
        Member author = access.instructor(course);
        return new Compare(author, reconciler.compare(drafts.get(author.course(), draft)));
    }

    /** The field "all" holds one choice for every clash; otherwise each has its own. */
    @POST
    @Path("authoring/drafts/{draft}/merge")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public Response merge(@RestPath long course, @RestPath long draft, MultivaluedMap<String, String> form) {
        Draft merged =
                reconciler.merge(access.instructor(course), draft, Inputs.tidy(form.getFirst("stamp")), clash -> {
                    String field = form.containsKey("all") ? "all" : "clash" + clash;
                    return Inputs.option(field, form.getFirst(field), Merge.Choice.class);
                });
        return redirects.to(merged.path(), "The two texts are merged.");
    }
}
