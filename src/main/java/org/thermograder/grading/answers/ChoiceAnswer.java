package org.thermograder.grading.answers;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thermograder.assignment.Variant;
import org.thermograder.assignment.tasks.ChoiceTask;
import org.thermograder.grading.Feedback;
import org.thermograder.grading.TaskGrade;
import org.thermograder.grading.Verdict;
import org.thermograder.grading.mistakes.Response;
import org.thermograder.units.UnreadableException;

/** An answer to a choice task. With so few possible answers, any diagnosis would be a guess. */
record ChoiceAnswer(Variant variant, ChoiceTask task, String option) implements Answer {
    private static final int LONGEST = 1_000;

    static ChoiceAnswer read(Variant variant, ChoiceTask task, String text) throws UnreadableException {
        Optional<String> option = text.length() > LONGEST ? Optional.empty() : task.option(text);
        if (option.isEmpty()) {
            throw new UnreadableException("Choose one of: " + String.join(", ", task.options()) + ".");
        }
        return new ChoiceAnswer(variant, task, option.get());
    }

    @Override
    public String readAs() {
        return option;
    }

    @Override
    public List<Response> responses() {
        return List.of();
    }

    @Override
    public TaskGrade grade(FollowThrough followThrough) {
        if (option.equals(variant.reference(task))) {
            return result(Verdict.CORRECT, 1, null);
        }
        return followThrough
                .sources(task, option)
                .map(sources -> Feedback.followsFrom(sources, task.followThrough()))
                .map(feedback -> result(Verdict.FOLLOW_THROUGH, task.followThrough(), feedback))
                .orElseGet(() -> result(Verdict.INCORRECT, 0, "You chose “" + option + "”, which is not right."));
    }

    private TaskGrade result(Verdict verdict, double share, @Nullable String feedback) {
        double points = share * task.points();
        return new TaskGrade(
                task.name(), verdict, points, task.points(), option, List.of(), feedback, List.of(), null, null);
    }
}
