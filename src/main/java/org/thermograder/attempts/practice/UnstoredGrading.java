package org.thermograder.attempts.practice;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thermograder.accounts.Person;
import org.thermograder.assignment.CodeSpec;
import org.thermograder.assignment.Variant;
import org.thermograder.attempts.forms.ProblemForm;
import org.thermograder.attempts.queue.Runners;
import org.thermograder.attempts.submit.Submissions;
import org.thermograder.attempts.submit.TaskView;
import org.thermograder.attempts.work.OpenProblem;
import org.thermograder.courses.rules.Policy;
import org.thermograder.grading.CodeReport;
import org.thermograder.grading.Grade;
import org.thermograder.web.Inputs;
import org.thermograder.web.Refusal;

/** Runs and grades that are free and not stored: pretests, practice, and an author's trial. */
@Singleton
public class UnstoredGrading {
    private static final int LONGEST_CALL = 5_000;

    private final Runners runners;

    UnstoredGrading(Runners runners) {
        this.runners = runners;
    }

    /** Grades typed answers, or a program, and gives the form with the results in it. */
    public ProblemForm grade(Person person, Variant variant, Map<String, String> answers, boolean showKey) {
        if (variant.problem().code().isEmpty()) {
            return ProblemForm.tried(variant, answers, showKey);
        }
        Grade grade = runners.forPerson(person).grade(variant, Submissions.readableCode(answers.get(CodeSpec.ANSWER)));
        return ProblemForm.of(variant, answers, TaskView.of(grade, Policy.Feedback.FULL), showKey)
                .withRun(grade.run());
    }

    /** Runs the visible cases of the student's own variant, or of one for practice, and then their own call. */
    public CodeReport pretest(OpenProblem open, Variant variant, @Nullable String code, @Nullable String call) {
        if (variant.problem().code().isEmpty()) {
            throw Refusal.notFound("This problem has no code to run.");
        }
        String ownCall = Inputs.limited("call", "Your own call", requireNonNullElse(call, ""), LONGEST_CALL);
        CodeReport report =
                runners.forPerson(open.member().person()).pretest(variant, Submissions.readableCode(code), ownCall);
        return open.terms().feedback(open.now()) == Policy.Feedback.FULL ? report : report.withoutDiagnoses();
    }
}
