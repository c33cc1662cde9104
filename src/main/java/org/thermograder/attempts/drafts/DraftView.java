package org.thermograder.attempts.drafts;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.thermograder.attempts.work.OpenProblem;
import org.thermograder.database.Secrets;

/**
 * What the problem page shows of a draft.
 *
 * @param standing changes whenever an open page needs to be drawn again
 * @param questions changes when a new version asks for other answers
 * @param locked no attempt can be made, so the inputs hold the last one, and the draft is listed beside them
 * @param unsubmitted whether the inputs hold answers that differ from the last attempt's
 */
public record DraftView(
        String standing,
        String questions,
        boolean locked,
        Map<String, String> texts,
        boolean unsubmitted,
        String sheet,
        boolean sheetUnsubmitted,
        List<SetAside> aside) {

    /** {@code submitted} is the last attempt, or else empty. */
    static DraftView of(OpenProblem open, PageInputs inputs, AnswerDraft draft, AnswerDraft submitted) {
        boolean locked = open.obstacle().isPresent();
        Map<String, String> texts = (locked ? submitted : draft).texts();
        List<SetAside> aside = new ArrayList<>();
        if (locked) {
            new TreeMap<>(draft.texts()).forEach((input, text) -> {
                if (draft.unsubmitted().contains(input) && !inputs.same(input, text, texts.get(input))) {
                    aside.add(inputs.setAside(input, text));
                }
            });
        }
        aside.addAll(draft.aside());
        boolean differs = Stream.concat(texts.keySet().stream(), submitted.texts().keySet().stream())
                .filter(input -> !input.equals(PageInputs.SHEET))
                .anyMatch(input ->
                        !inputs.same(input, texts.get(input), submitted.texts().get(input)));
        return new DraftView(
                open.versionId() + " " + open.work().standing().attempts() + " " + locked,
                Secrets.sha256(inputs.questions()),
                locked,
                texts,
                differs && !inputs.answers(texts).isEmpty(),
                inputs.shown(texts).getOrDefault(PageInputs.SHEET, ""),
                draft.unsubmitted().contains(PageInputs.SHEET)
                        && !inputs.same(
                                PageInputs.SHEET,
                                texts.get(PageInputs.SHEET),
                                submitted.texts().get(PageInputs.SHEET)),
                aside);
    }

    public boolean hasChoices() {
        return aside.stream().anyMatch(item -> item.input() != null);
    }
}
