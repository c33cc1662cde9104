package org.thermograder.attempts.practice;

import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.stream.LongStream;
import org.thermograder.assignment.Problem;
import org.thermograder.assignment.Variant;
import org.thermograder.attempts.work.OpenProblem;
import org.thermograder.attempts.work.Variants;
import org.thermograder.courses.rules.Policy;
import org.thermograder.database.Secrets;
import org.thermograder.web.Refusal;

/** Chooses variants for practice, which is graded but never stored. */
@Singleton
public class Practice {
    private static final int MAX_DRAWS = 60;

    private final Variants variants;

    Practice(Variants variants) {
        this.variants = variants;
    }

    public long freshSeed(OpenProblem open) {
        return LongStream.generate(Secrets::seed)
                .map(seed -> seed >>> 24)
                .limit(MAX_DRAWS)
                .filter(seed -> find(open, seed).isPresent())
                .findFirst()
                .orElseThrow(Practice::tooLike);
    }

    public Variant variant(OpenProblem open, long seed) {
        return find(open, seed).orElseThrow(Practice::tooLike);
    }

    private Optional<Variant> find(OpenProblem open, long seed) {
        if (!open.terms().policy().practice()) {
            throw Refusal.conflict("no-practice", "Practice is turned off for this assignment.");
        }
        Problem problem = open.variant().problem();
        // The same program is right for every variant, so its grade on one is its grade on the student's own.
        if (problem.code().isPresent() && open.terms().feedback(open.now()) != Policy.Feedback.FULL) {
            throw Refusal.conflict(
                    "no-practice",
                    "Practice would show what this assignment's feedback keeps back about your program,"
                            + " so it starts once the answers are released. You can still press Run on your own problem, for free.");
        }
        return variants.solve(open.versionId(), problem, problem.draw(seed))
                .filter(variant -> open.areAnswersReleased() || !SharedAnswers.between(variant, open.variant()));
    }

    private static Refusal tooLike() {
        return Refusal.conflict(
                "no-practice",
                "This problem's other variants share answers with yours, so practice starts once the answers are released.");
    }
}
