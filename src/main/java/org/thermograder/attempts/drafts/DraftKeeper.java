package org.thermograder.attempts.drafts;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.thermograder.attempts.work.Attempt;
import org.thermograder.attempts.work.Attempts;
import org.thermograder.attempts.work.OpenProblem;
import org.thermograder.attempts.work.Submission;
import org.thermograder.web.Refusal;

/** Brings a student's draft up to date with their attempts and their version, and merges changes into it. */
@Singleton
class DraftKeeper {
    /** Each lost race means that another tab's save won. */
    private static final int MAX_RACES = 20;

    private final Drafts drafts;
    private final Attempts attempts;
    private final EarlierAnswers earlier;

    DraftKeeper(Drafts drafts, Attempts attempts, EarlierAnswers earlier) {
        this.drafts = drafts;
        this.attempts = attempts;
        this.earlier = earlier;
    }

    AnswerDraft read(OpenProblem open, PageInputs inputs, @Nullable Attempt last) {
        return current(open, inputs, drafts.of(open.work()).orElse(null), last);
    }

    /** {@code changesTo} may be asked again, if another save comes between. */
    AnswerDraft save(
            OpenProblem open,
            PageInputs inputs,
            @Nullable Attempt last,
            Function<AnswerDraft, DraftChanges> changesTo) {
        Map<Long, Carry> carries = new HashMap<>();
        for (int race = 0; race < MAX_RACES; race++) {
            Drafts.Stored stored = drafts.of(open.work()).orElse(null);
            AnswerDraft draft = current(open, inputs, stored, last);
            DraftChanges changes = changesTo.apply(draft);
            if (isOvertaken(changes, stored == null ? null : stored.details())) {
                return draft;
            }
            for (DraftChanges.Edit edit : changes.edits()) {
                draft.merge(carries.computeIfAbsent(edit.version(), id -> earlier.carry(open, id, inputs)), edit);
            }
            draft.discard(changes.discarded());
            Drafts.Details details = new Drafts.Details(
                    draft.texts().get(PageInputs.SHEET),
                    List.copyOf(draft.unsubmitted()),
                    draft.aside(),
                    changes.sender(),
                    changes.sequence());
            if (drafts.replace(open, stored, inputs.answers(draft.texts()), details)) {
                return draft;
            }
        }
        throw Refusal.tryLater(
                429, "too-many-requests", "Too many changes to this draft came at once.", Duration.ofSeconds(1));
    }

    private static boolean isOvertaken(DraftChanges changes, Drafts.@Nullable Details merged) {
        return merged != null && merged.sender().equals(changes.sender()) && changes.sequence() < merged.sequence();
    }

    private AnswerDraft current(
            OpenProblem open, PageInputs inputs, Drafts.@Nullable Stored stored, @Nullable Attempt last) {
        AnswerDraft draft = new AnswerDraft(inputs);
        int followed = 0;
        if (stored != null && !stored.superseded()) {
            load(draft, stored, earlier.carry(open, stored.versionId(), inputs));
            followed = stored.attempts();
            if (last != null && last.number() > followed + 1) {
                // The next attempt is the one that submitted this draft, if any did.
                attempts.after(open.work(), followed, 1)
                        .forEach(next -> draft.follow(earlier.carried(open.work(), next, inputs)));
            }
        }
        if (last != null && last.number() > followed) {
            draft.follow(earlier.carried(open.work(), last, inputs));
        }
        return draft;
    }

    private static void load(AnswerDraft draft, Drafts.Stored stored, Carry carry) {
        Drafts.Details details = stored.details();
        Map<String, String> texts =
                EarlierAnswers.texts(carry, new Submission(stored.answers(), details == null ? null : details.sheet()));
        draft.load(carry, texts, details == null ? texts.keySet() : details.unsubmitted());
        if (details != null) {
            draft.loadAside(carry, details.aside());
        }
    }
}
