package org.thermograder.attempts.drafts;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.thermograder.attempts.forms.ProblemForm;
import org.thermograder.attempts.forms.TaskField;
import org.thermograder.attempts.work.Attempt;
import org.thermograder.attempts.work.Attempts;
import org.thermograder.attempts.work.OpenProblem;
import org.thermograder.web.Inputs;

/** What the problem page reads of a draft, and what its forms and its script post to it. */
@Singleton
public class ProblemDrafts {
    /** No version has this id. */
    private static final long UNKNOWN_VERSION = 0;

    @CheckedTemplate(basePath = "attempts")
    record SetAsideList(DraftView draft) implements TemplateInstance {}

    /**
     * The draft as it now stands, for the page's script.
     *
     * @param aside as HTML
     */
    public record Reply(
            String standing,
            Map<String, String> texts,
            boolean unsubmitted,
            boolean sheetUnsubmitted,
            String aside,
            Map<String, TaskField.Preview> previews) {}

    private final DraftKeeper keeper;
    private final Attempts attempts;
    private final EarlierAnswers earlier;

    ProblemDrafts(DraftKeeper keeper, Attempts attempts, EarlierAnswers earlier) {
        this.keeper = keeper;
        this.attempts = attempts;
        this.earlier = earlier;
    }

    public DraftView view(OpenProblem open, PageInputs inputs, @Nullable Attempt last) {
        return view(open, inputs, keeper.read(open, inputs, last), last);
    }

    public Reply merge(OpenProblem open, DraftChanges changes) {
        PageInputs inputs = new PageInputs(open.variant());
        Attempt last = last(open);
        AnswerDraft draft =
                changes.isEmpty() ? keeper.read(open, inputs, last) : keeper.save(open, inputs, last, now -> changes);
        DraftView view = view(open, inputs, draft, last);
        return new Reply(
                view.standing(),
                inputs.shown(view.texts()),
                view.unsubmitted(),
                view.sheetUnsubmitted(),
                new SetAsideList(view).render(),
                ProblemForm.previews(open.variant(), inputs.answers(view.texts()), open.areAnswersReleased()));
    }

    /**
     * Saves what a form posted: the changes that the page's script put in it, or else its inputs as they stand.
     *
     * @param posted the names of its inputs
     * @return whether the form asked what the problem asks now
     */
    public boolean save(OpenProblem open, Collection<String> posted, UnaryOperator<@Nullable String> form) {
        PageInputs inputs = new PageInputs(open.variant());
        long version = versionOf(open, form);
        Carry carry = earlier.carry(open, version, inputs);
        String changes = form.apply("changes");
        keeper.save(
                open,
                inputs,
                last(open),
                draft -> changes != null
                        ? DraftChanges.read(changes)
                        : DraftChanges.ofNoScript(posted.stream()
                                .map(input -> new DraftChanges.Edit(
                                        version,
                                        input,
                                        requireNonNullElse(form.apply(input), ""),
                                        List.of(draft.texts().getOrDefault(input, "")),
                                        false))
                                .toList()));
        return carry.hasSameQuestions();
    }

    /** A page of release 0.1.0 says only what it asked, and a program says nothing. */
    private static long versionOf(OpenProblem open, UnaryOperator<@Nullable String> form) {
        Double version = Inputs.number("version", "The version", form.apply("version"));
        if (version != null) {
            return version.longValue();
        }
        String asked = form.apply("asked");
        return asked == null || asked.equals(open.asked()) ? open.versionId() : UNKNOWN_VERSION;
    }

    private DraftView view(OpenProblem open, PageInputs inputs, AnswerDraft draft, @Nullable Attempt last) {
        return DraftView.of(
                open,
                inputs,
                draft,
                last == null ? new AnswerDraft(inputs) : earlier.carried(open.work(), last, inputs));
    }

    private @Nullable Attempt last(OpenProblem open) {
        return open.work().standing().attempts() == 0
                ? null
                : attempts.last(open.work()).orElse(null);
    }
}
