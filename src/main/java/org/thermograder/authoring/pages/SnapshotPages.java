package org.thermograder.authoring.pages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.thermograder.authoring.drafts.AssignmentDrafts;
import org.thermograder.authoring.drafts.Draft;
import org.thermograder.authoring.drafts.DraftFluids;
import org.thermograder.authoring.drafts.Snapshots;
import org.thermograder.authoring.text.FileChanges;
import org.thermograder.courses.Access;
import org.thermograder.courses.Course;
import org.thermograder.courses.Member;
import org.thermograder.fluids.FluidChange;
import org.thermograder.web.Redirects;

/** A draft's history: browsing it, comparing its texts, and going back to one. */
@Path("/courses/{course}")
@Produces(MediaType.TEXT_HTML)
public class SnapshotPages {
    private static final String HISTORY = "authoring/drafts/{draft}/history";
    /** With seconds, since two texts are often from one minute. */
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("EEE d MMM yyyy, HH:mm:ss", Locale.US);

    record Entry(long id, String editor, String time) {
        static Entry of(Snapshots.Snapshot snapshot, Course course) {
            return new Entry(
                    snapshot.id(),
                    snapshot.editor(),
                    TIME.format(snapshot.editedAt().atZone(course.zone())));
        }
    }

    /** An entry, with the lines that were added and removed between it and the next text. */
    record Step(Entry entry, int added, int removed, boolean otherFluids) {}

    @CheckedTemplate(basePath = "authoring")
    record SnapshotList(Member member, Draft draft, List<Step> steps) implements TemplateInstance {}

    /** @param with the id of the entry that it is compared with, or 0 for the draft as it is */
    @CheckedTemplate(basePath = "authoring")
    record OneSnapshot(
            Member member,
            Draft draft,
            Entry entry,
            List<Entry> entries,
            long with,
            List<FileChanges> changes,
            List<FluidChange> fluidChanges,
            Map<String, String> files)
            implements TemplateInstance {}

    private final Access access;
    private final AssignmentDrafts drafts;
    private final DraftFluids fluids;
    private final Redirects redirects;
    private final Snapshots snapshots;

    SnapshotPages(
            Access access, AssignmentDrafts drafts, DraftFluids fluids, Redirects redirects, Snapshots snapshots) {
        this.access = access;
        this.drafts = drafts;
        this.fluids = fluids;
        this.redirects = redirects;
        this.snapshots = snapshots;
    }

    /** The lock keeps a colleague's save from thinning the history while it is read. */
    @GET
    @Path(HISTORY)
    @Transactional
    public TemplateInstance list(@RestPath long course, @RestPath long draft) {
        Member author = access.instructor(course);
        Draft found = drafts.lock(author.course(), draft);
        List<Step> steps = new ArrayList<>();
        Snapshots.State later = present(found);
        for (Entry entry : entries(found)) {
            Snapshots.State state = snapshots.state(found, entry.id());
            List<FileChanges> changes = FileChanges.between(state.text(), later.text());
            steps.add(new Step(
                    entry,
                    FileChanges.count(changes, FileChanges.Kind.ADDED),
                    FileChanges.count(changes, FileChanges.Kind.REMOVED),
                    !state.fluids().equals(later.fluids())));
            later = state;
        }
        return new SnapshotList(author, found, steps);
    }

    @GET
    @Path(HISTORY + "/{snapshot}")
    public TemplateInstance show(
            @RestPath long course, @RestPath long draft, @RestPath long snapshot, @RestQuery long with) {
        Member author = access.instructor(course);
        Draft found = drafts.get(author.course(), draft);
        List<Entry> entries = entries(found);
        Entry entry =
                entries.stream().filter(one -> one.id() == snapshot).findFirst().orElseThrow(Snapshots::missing);
        Snapshots.State state = snapshots.state(found, snapshot);
        Snapshots.State other = with == 0 ? present(found) : snapshots.state(found, with);
        return new OneSnapshot(
                author,
                found,
                entry,
                entries.stream().filter(one -> one.id() != snapshot).toList(),
                with,
                FileChanges.between(state.text(), other.text()),
                FluidChange.between(
                        fluids.of(author.course(), state.fluids()).used(),
                        fluids.of(author.course(), other.fluids()).used()),
                state.text().files());
    }

    @POST
    @Path(HISTORY + "/{snapshot}/restore")
    @Transactional
    public Response restore(
            @RestPath long course, @RestPath long draft, @RestPath long snapshot, @RestForm int revision) {
        Member author = access.instructor(course);
        Draft locked = drafts.lock(author.course(), draft);
        locked.requireRevision(revision);
        Snapshots.State state = snapshots.state(locked, snapshot);
        drafts.replace(author, locked, state.text(), state.fluids());
        return redirects.to(locked.path(), "The earlier text is back. The text that it replaced is in the history.");
    }

    private List<Entry> entries(Draft draft) {
        return snapshots.of(draft).stream()
                .map(snapshot -> Entry.of(snapshot, draft.course()))
                .toList();
    }

    private Snapshots.State present(Draft draft) {
        return new Snapshots.State(draft.text(), drafts.fluids(draft));
    }
}
