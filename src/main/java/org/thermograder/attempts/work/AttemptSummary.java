package org.thermograder.attempts.work;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermograder.courses.rules.Policy;
import org.thermograder.courses.rules.Terms;
import org.thermograder.grading.Grade;
import org.thermograder.grading.TaskGrade;
import org.thermograder.grading.Verdict;

/**
 * What a student's attempts at a problem add up to. It is stored, and each attempt is folded into it, so that neither
 * a submission nor a gradebook has to read old attempts.
 *
 * @param used the attempts that count against the limit
 * @param earned the score under the rules, before any override; null until an attempt is graded
 */
public record AttemptSummary(
        int attempts, int used, @Nullable Double earned, Map<String, TaskStanding> tasks) {
    public static final AttemptSummary NONE = new AttemptSummary(0, 0, null, Map.of());

    /**
     * One task's part.
     *
     * @param tries the attempts that answered it, up to the first right one
     * @param mistakes the code of every mistake named along the way
     * @param firstError the relative error of the first answer; for staff only, like {@code lastError}
     * @param searched whether the misses look like a search, stored so that a report can ask for it
     */
    public record TaskStanding(
            int tries,
            boolean solved,
            List<String> mistakes,
            @Nullable Double firstError,
            @Nullable Double lastError,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Misses misses,

            @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean searched) {
        private static TaskStanding of(TaskGrade grade, Submission submission) {
            boolean missed = grade.verdict() == Verdict.INCORRECT || grade.verdict() == Verdict.PARTIAL;
            String answer = submission.answers().getOrDefault(grade.name(), submission.code());
            return new TaskStanding(
                    1,
                    grade.verdict() == Verdict.CORRECT,
                    grade.diagnoses(),
                    grade.relativeError(),
                    grade.relativeError(),
                    missed ? Misses.of(grade, answer) : null,
                    false);
        }

        private TaskStanding then(TaskStanding next) {
            List<String> allMistakes = Stream.concat(mistakes.stream(), next.mistakes.stream())
                    .distinct()
                    .toList();
            Misses allMisses = next.misses == null ? misses : missesSoFar().then(next.misses);
            return new TaskStanding(
                    solved ? tries : tries + 1,
                    solved || next.solved,
                    allMistakes,
                    firstError,
                    next.lastError,
                    allMisses,
                    searched || (!solved && allMisses != null && allMisses.looksLikeASearch()));
        }

        /** Release 0.1.0 counted only the tries. */
        private Misses missesSoFar() {
            return misses != null ? misses : new Misses(solved ? tries - 1 : tries, "", null, false);
        }
    }

    public static AttemptSummary of(Stream<Attempt> oldestFirst, Terms terms, Worth worth) {
        AttemptSummary standing = NONE;
        for (Iterator<Attempt> rest = oldestFirst.iterator(); rest.hasNext(); ) {
            standing = standing.plus(rest.next(), terms, worth);
        }
        return standing;
    }

    public boolean earnsLessThan(AttemptSummary other) {
        return earned != null && other.earned != null && earned < other.earned;
    }

    /** For each task that has been missed, how often. */
    Map<String, Integer> misses() {
        Map<String, Integer> counts = new LinkedHashMap<>();
        tasks.forEach((name, task) -> {
            if (task.misses() != null) {
                counts.put(name, task.misses().count());
            }
        });
        return counts;
    }

    public AttemptSummary plus(Attempt attempt, Terms terms, Worth worth) {
        Grade grade = attempt.grade();
        if (grade == null) {
            return new AttemptSummary(
                    attempts + 1, attempt.status() == Attempt.Status.FAILED ? used : used + 1, earned, tasks);
        }
        if (grade.unreadable()) {
            return new AttemptSummary(attempts + 1, used, earned, tasks);
        }
        double credit = terms.credit(worth.counted(grade), attempt.submittedAt());
        if (earned != null && terms.policy().scoring() == Policy.Scoring.BEST) {
            credit = Math.max(credit, earned);
        }
        Map<String, TaskStanding> after = new LinkedHashMap<>(tasks);
        grade.tasks().stream()
                .filter(task -> task.verdict() != Verdict.UNANSWERED)
                .forEach(task ->
                        after.merge(task.name(), TaskStanding.of(task, attempt.submission()), TaskStanding::then));
        return new AttemptSummary(attempts + 1, used + 1, credit, after);
    }
}
