package org.thermograder.authoring.drafts;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.thermograder.authoring.text.DraftText;
import org.thermograder.authoring.text.FileChanges;
import org.thermograder.authoring.text.Merge;
import org.thermograder.courses.Member;
import org.thermograder.fluids.FluidChange;
import org.thermograder.web.Refusal;

/** Brings a draft together with the text that it has parted from: the draft it split from, or a newer version. */
@Singleton
public class Reconciler {
    /**
     * A draft beside the other text.
     *
     * @param other what to call that text
     * @param stamp names the state of both, so that choices are applied only to what was shown
     * @param theirChanges what the other text changed since the two parted; none if they never were one
     * @param theirFluids how the other text's fluids differ from those that the two last shared, or else from ours
     * @param keepsMyFluids false if the merged draft gets the other text's fluids
     */
    public record Comparison(
            Draft draft,
            String other,
            String stamp,
            Merge merge,
            List<FileChanges> theirChanges,
            List<FluidChange> theirFluids,
            boolean keepsMyFluids) {
        public List<Merge.Clash> clashes() {
            return merge.clashes();
        }
    }

    private final AssignmentDrafts drafts;
    private final DraftFluids fluids;
    private final History history;
    private final Snapshots snapshots;

    Reconciler(AssignmentDrafts drafts, DraftFluids fluids, History history, Snapshots snapshots) {
        this.fluids = fluids;
        this.snapshots = snapshots;
        this.drafts = drafts;
        this.history = history;
    }

    public Comparison compare(Draft draft) {
        Draft.Split split = draft.split();
        return split == null
                ? withVersion(draft, history.target(draft))
                : withDraft(draft, split, drafts.get(draft.course(), split.from()));
    }

    /** Returns the draft that holds the merged text. A draft that split from another goes back into it. */
    @Transactional
    public Draft merge(Member author, long draftId, String shownStamp, IntFunction<Merge.Choice> choices) {
        Draft draft = drafts.lock(author.course(), draftId);
        Draft.Split split = draft.split();
        if (split != null) {
            Draft original = drafts.lock(author.course(), split.from());
            DraftText merged = resolve(withDraft(draft, split, original), shownStamp, choices);
            snapshots.move(draft, original);
            drafts.delete(author.course(), draft.id(), draft.revision());
            return drafts.replace(author, original, merged);
        }
        History.Target target = history.target(draft);
        Comparison comparison = withVersion(draft, target);
        DraftText merged = resolve(comparison, shownStamp, choices);
        History.Version newest = requireNonNull(target.newest());
        drafts.rebase(draft, newest.id());
        return drafts.replace(
                author, draft, merged, comparison.keepsMyFluids() ? drafts.fluids(draft) : fluids.inherited(newest));
    }

    private static DraftText resolve(Comparison comparison, String shownStamp, IntFunction<Merge.Choice> choices) {
        if (!comparison.stamp().equals(shownStamp)) {
            throw Refusal.conflict(
                    "draft-changed",
                    "One of the texts has changed since this page was loaded, so nothing was merged. Load the page again.");
        }
        return comparison
                .merge()
                .resolve(IntStream.range(0, comparison.clashes().size())
                        .mapToObj(choices)
                        .toList());
    }

    private Comparison withDraft(Draft draft, Draft.Split split, Draft original) {
        return new Comparison(
                draft,
                "the draft that " + original.editor() + " edited",
                draft.revision() + "-draft-" + original.revision(),
                Merge.of(split.lastShared(), draft.text(), original.text()),
                FileChanges.between(split.lastShared(), original.text()),
                FluidChange.between(fluids.of(draft).used(), fluids.of(original).used()),
                false);
    }

    private Comparison withVersion(Draft draft, History.Target target) {
        History.Version unseen = target.unseen();
        if (unseen == null) {
            throw Refusal.conflict(
                    "up-to-date", "This draft has nothing to merge: no newer version has been published.");
        }
        String other = "version " + unseen.number() + ", which " + unseen.publisher() + " published";
        String stamp = draft.revision() + "-version-" + unseen.id();
        DraftText theirs = history.text(unseen);
        if (target.seen() == null) {
            return new Comparison(
                    draft,
                    other,
                    stamp,
                    Merge.ofUnrelated(draft.text(), theirs),
                    List.of(),
                    FluidChange.between(fluids.of(draft).used(), fluids.of(unseen)),
                    !drafts.fluids(draft).isEmpty());
        }
        DraftText base = history.text(target.seen());
        return new Comparison(
                draft,
                other,
                stamp,
                Merge.of(base, draft.text(), theirs),
                FileChanges.between(base, theirs),
                fluids.between(target.seen(), unseen),
                fluids.departsFrom(draft, target.seen()));
    }
}
