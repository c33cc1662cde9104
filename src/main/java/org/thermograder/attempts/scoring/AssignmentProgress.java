package org.thermograder.attempts.scoring;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.thermograder.assignment.Assignment;
import org.thermograder.assignment.Problem;
import org.thermograder.attempts.work.Work;
import org.thermograder.courses.rules.Assignments;
import org.thermograder.courses.rules.Policy;
import org.thermograder.courses.rules.Published;
import org.thermograder.courses.rules.Terms;

/** How far one member is with an assignment. Scores are null where there is none, or the feedback level hides it. */
public record AssignmentProgress(
        Published assignment,
        Terms terms,
        State state,
        @Nullable Double score,
        List<ProblemProgress> problems) {

    public enum State {
        UPCOMING,
        OPEN,
        LATE,
        CLOSED
    }

    public record ProblemProgress(
            String id, String title, int attempts, @Nullable Double score, double maxScore) {
        public boolean isSolved() {
            return score != null && score >= maxScore;
        }
    }

    /** {@code works} may hold those of other assignments too. */
    static AssignmentProgress of(
            Assignments.Assigned assigned, Assignment content, List<Work> works, @Nullable Double total, Instant now) {
        Terms terms = assigned.terms();
        boolean hidden = terms.feedback(now) == Policy.Feedback.NONE;
        Map<String, Work> own = works.stream()
                .filter(work -> work.assignmentId() == assigned.assignment().id())
                .collect(Collectors.toMap(Work::problem, work -> work));
        List<ProblemProgress> problems = content.problems().stream()
                .filter(problem -> terms.hasOpened(now))
                .map(problem -> progress(problem, own.get(problem.id()), hidden))
                .toList();

        return new AssignmentProgress(assigned.assignment(), terms, state(terms, now), hidden ? null : total, problems);
    }

    public int attempted() {
        return (int) problems.stream().filter(problem -> problem.attempts() > 0).count();
    }

    private static ProblemProgress progress(Problem problem, @Nullable Work work, boolean hidden) {
        return new ProblemProgress(
                problem.id(),
                problem.title(),
                work == null ? 0 : work.standing().used(),
                work == null || hidden ? null : work.score(),
                problem.maxScore());
    }

    private static State state(Terms terms, Instant now) {
        if (!terms.hasOpened(now)) {
            return State.UPCOMING;
        }
        if (terms.hasClosed(now)) {
            return State.CLOSED;
        }
        return terms.isLate(now) ? State.LATE : State.OPEN;
    }
}
