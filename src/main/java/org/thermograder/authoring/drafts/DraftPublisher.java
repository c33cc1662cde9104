package org.thermograder.authoring.drafts;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermograder.courses.Course;
import org.thermograder.courses.Member;
import org.thermograder.courses.publishing.Publisher;
import org.thermograder.courses.rules.Assignments;
import org.thermograder.courses.rules.Policy;
import org.thermograder.courses.rules.Published;
import org.thermograder.web.Refusal;
import org.thermograder.web.StaleForms;

/** Takes text between drafts and published assignments. */
@Singleton
public class DraftPublisher {
    private final AssignmentDrafts drafts;
    private final Assignments assignments;
    private final DraftFluids fluids;
    private final History history;
    private final Publisher publisher;

    DraftPublisher(
            AssignmentDrafts drafts,
            Assignments assignments,
            DraftFluids fluids,
            History history,
            Publisher publisher) {
        this.drafts = drafts;
        this.assignments = assignments;
        this.fluids = fluids;
        this.history = history;
        this.publisher = publisher;
    }

    /** The drafts of an assignment that hold unpublished changes, the last changed first. */
    public List<Draft> unfinished(Published assignment, Course course) {
        Set<Long> ids = draftsOf(assignment, course).map(Draft::id).collect(Collectors.toSet());
        // A text that split from one of them, over a clash, has no version of its own.
        return drafts.all(course).stream()
                .filter(draft -> ids.contains(draft.id())
                        ? !history.isUnchanged(draft)
                        : draft.split() != null && ids.contains(draft.split().from()))
                .toList();
    }

    /** A draft that holds exactly the newest version. Colleagues meet in the same one. */
    @Transactional
    public Draft edit(Member author, Published assignment) {
        History.Version newest = history.newest(assignments.lock(assignment));
        return draftsOf(assignment, author.course())
                .filter(draft ->
                        draft.baseVersionId() == newest.id() && draft.restores() == 0 && history.isUnchanged(draft))
                .findFirst()
                .orElseGet(() -> drafts.create(author, history.text(newest), fluids.inherited(newest), newest.id()));
    }

    /** A draft with an old version's text and fluids, that would replace {@code newest}. */
    @Transactional
    public Draft restore(Member author, History.Version old, History.Version newest) {
        Draft draft = drafts.create(author, history.text(old), fluids.restored(old), newest.id());
        drafts.markRestoring(draft, old.number());
        return draft;
    }

    private Stream<Draft> draftsOf(Published assignment, Course course) {
        return drafts.all(course).stream().filter(draft -> {
            History.Target target = history.target(draft);
            return target.seen() != null && target.slug().equals(assignment.slug());
        });
    }

    /**
     * Publishes the text that a page showed, unless that would replace a version which the draft has not taken in.
     *
     * @param seenFluids the stamp of the fluids that the page showed
     * @param opens when a new assignment opens; null for now
     */
    @Transactional
    public Publisher.Publication publish(
            Member author, long draftId, int shownRevision, @Nullable String seenFluids, @Nullable Instant opens) {
        Draft draft = drafts.get(author.course(), draftId);
        draft.requireRevision(shownRevision);
        History.Target target = history.target(draft);
        String carried = drafts.fluids(draft);
        History.Version seen = target.seen();
        Publisher.Publication publication = publisher.publish(
                author,
                seen == null ? null : target.slug(),
                draft.text().toPublish().with(DraftFluids.file(carried)),
                target.newest() == null ? Policy.opening(opens) : null);
        Published published = publication.assignment();
        // Only now is the assignment locked, so only now can we know what was replaced. Throwing undoes it.
        boolean raced = target.newest() == null && !publication.isNew();
        if (raced || (publication.isNewVersion() && published.version() != (seen == null ? 1 : seen.number() + 1))) {
            throw Refusal.conflict(
                    "newer-version",
                    "Nothing was published: \"" + published.slug()
                            + "\" has a version that this draft has not taken in. Load the page again to compare them.");
        }
        History.Version version = history.newest(published);
        StaleForms.requireCurrent(seenFluids, DraftFluids.inOrder(fluids.of(version)), "The course's fluids");
        if (publication.isNewVersion()) {
            history.markFromEditor(published.versionId());
        }
        drafts.rebase(draft, published.versionId());
        drafts.markPublished(draft, carried, fluids.inherited(version));
        return publication;
    }
}
