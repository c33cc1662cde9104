package org.thermograder.regrades;

import io.quarkus.logging.Log;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermograder.assignment.Givens;
import org.thermograder.assignment.Variant;
import org.thermograder.attempts.queue.Runners;
import org.thermograder.attempts.scoring.Scores;
import org.thermograder.attempts.submit.CodeAttempts;
import org.thermograder.attempts.work.Attempt;
import org.thermograder.attempts.work.AttemptSummary;
import org.thermograder.attempts.work.Attempts;
import org.thermograder.attempts.work.ClassWorkReader;
import org.thermograder.attempts.work.Histories;
import org.thermograder.attempts.work.StudentVariants;
import org.thermograder.attempts.work.Succession;
import org.thermograder.attempts.work.Variants;
import org.thermograder.attempts.work.VersionChanges;
import org.thermograder.attempts.work.Work;
import org.thermograder.attempts.work.WorkStore;
import org.thermograder.attempts.work.Worth;
import org.thermograder.courses.Member;
import org.thermograder.courses.publishing.Versions;
import org.thermograder.courses.rules.Assignments;
import org.thermograder.courses.rules.Published;
import org.thermograder.courses.rules.Terms;
import org.thermograder.grading.Grade;
import org.thermograder.grading.answers.Grader;
import org.thermograder.grading.answers.UnreadableAnswersException;
import org.thermograder.sandbox.Runner;
import org.thermograder.web.Refusal;
import org.thermograder.web.TimeLimit;

/** Grades stored answers again, by an assignment's newest version and each student's own givens. */
@Singleton
public class Regrades {
    private static final Duration BETWEEN_REPORTS = Duration.ofMillis(250);

    /** How a problem's score moves for one person. An override hides the move, so it is not listed. */
    public record Move(
            long accountId,
            String problem,
            @Nullable Double before,
            @Nullable Double after) {}

    /**
     * What a regrade did, or would do.
     *
     * @param changed the attempts whose score differs
     * @param unreadable the attempts that the new version cannot judge fairly, which keep their grades
     */
    public record Outcome(int attempts, int changed, int unreadable, List<Move> moves) {}

    /** Told how far the grading has come, in attempts. */
    @FunctionalInterface
    public interface Progress {
        void report(int done, int total);
    }

    private final Assignments assignments;
    private final Versions versions;
    private final Variants variants;
    private final StudentVariants studentVariants;
    private final WorkStore works;
    private final ClassWorkReader classWorks;
    private final Attempts attempts;
    private final Histories histories;
    private final Scores scores;
    private final CodeAttempts programs;
    private final Runners runners;

    Regrades(
            Assignments assignments,
            Versions versions,
            Variants variants,
            StudentVariants studentVariants,
            WorkStore works,
            ClassWorkReader classWorks,
            Attempts attempts,
            Histories histories,
            Scores scores,
            CodeAttempts programs,
            Runners runners) {
        this.assignments = assignments;
        this.versions = versions;
        this.variants = variants;
        this.studentVariants = studentVariants;
        this.works = works;
        this.classWorks = classWorks;
        this.attempts = attempts;
        this.histories = histories;
        this.scores = scores;
        this.programs = programs;
        this.runners = runners;
    }

    /** Grades everything first, holding no lock, and then stores all of it in one transaction, or none of it. */
    public Outcome regrade(
            Member instructor, Published assignment, boolean dryRun, boolean neverLower, Progress progress) {
        int total = classWorks.attempts(assignment);
        LongFunction<Terms> terms = assignments.terms(assignment);
        try (RegradedAttempts regraded = new RegradedAttempts()) {
            Run run = new Run(
                    assignment,
                    neverLower,
                    runners.forRegrade(instructor.person()),
                    dryRun ? attempt -> {} : regraded::add,
                    done -> progress.report(done, Math.max(total, done)));
            for (String problem : classWorks.problems(assignment)) {
                classWorks.inBatches(
                        assignment,
                        problem,
                        batch -> histories.forEach(
                                batch, (work, history) -> run.regrade(work, history, terms.apply(work.accountId()))));
            }
            if (!dryRun && !run.toStore.isEmpty()) {
                QuarkusTransaction.requiringNew().run(() -> store(instructor, assignment, regraded, run.toStore));
            }
            return new Outcome(run.seen, run.changed, run.unreadable, List.copyOf(run.moves));
        }
    }

    private void store(Member instructor, Published graded, RegradedAttempts regraded, Set<Long> workIds) {
        Published assignment = assignments.lock(graded);
        if (assignment.versionId() != graded.versionId()) {
            throw Refusal.conflict(
                    "concurrent-change",
                    "A newer version was published meanwhile, so no score was changed. Regrade again.");
        }
        regraded.forEachBatch(batch -> attempts.addGrades(
                batch.stream()
                        .filter(attempt -> workIds.contains(attempt.workId()))
                        .toList(),
                assignment.versionId()));
        scores.recompute(
                assignment,
                workIds.stream().mapToLong(Long::longValue).toArray(),
                Scores.Cause.REGRADE,
                instructor.person());
    }

    /** The tally of one regrade. */
    private final class Run {
        private final Published assignment;
        private final boolean neverLower;
        private final Runner runner;
        private final List<Long> versionIds;
        private final Set<Long> studentsWork;
        private final Consumer<Attempt> regraded;
        private final IntConsumer progress;

        /** The ids of the works whose new grades stand. */
        private final Set<Long> toStore = new HashSet<>();

        private final List<Move> moves = new ArrayList<>();
        private TimeLimit untilReport = new TimeLimit(Duration.ZERO);
        private int seen;
        private int changed;
        private int unreadable;

        Run(Published assignment, boolean neverLower, Runner runner, Consumer<Attempt> regraded, IntConsumer progress) {
            this.assignment = assignment;
            this.neverLower = neverLower;
            this.runner = runner;
            this.versionIds = assignments.versionIds(assignment);
            this.studentsWork = works.ofStudents(assignment);
            this.regraded = regraded;
            this.progress = progress;
        }

        void regrade(Work work, Stream<Attempt> history, Terms terms) {
            Worth worth = Worth.of(versions.assignment(assignment.versionId()), work.problem());
            AttemptSummary before = work.standing();
            AttemptSummary after = AttemptSummary.NONE;
            boolean hasNewGrade = false;
            int newScores = 0;
            for (Iterator<Attempt> rest = history.iterator(); rest.hasNext(); ) {
                Attempt old = rest.next();
                Attempt attempt = regrade(work, old, worth);
                after = after.plus(attempt, terms, worth);
                Grade grade = attempt.grade();
                if (grade != null && !grade.equals(old.grade())) {
                    regraded.accept(attempt);
                    hasNewGrade = true;
                    newScores +=
                            old.grade() == null || grade.score() != old.grade().score() ? 1 : 0;
                }
                countAttempt();
            }
            // No attempt has lost points, but one that had no grade may now be the last, and so count.
            if ((!hasNewGrade && after.equals(before)) || (neverLower && after.earnsLessThan(before))) {
                return;
            }
            toStore.add(work.id());
            changed += newScores;
            if (!Objects.equals(work.scoreWith(before), work.scoreWith(after))) {
                moves.add(new Move(work.accountId(), work.problem(), work.scoreWith(before), work.scoreWith(after)));
            }
        }

        /** Progress is told by the clock, since a typed answer takes microseconds and a program may take seconds. */
        private void countAttempt() {
            seen++;
            if (untilReport.hasPassed()) {
                progress.accept(seen);
                untilReport = new TimeLimit(BETWEEN_REPORTS);
            }
        }

        private Attempt regrade(Work work, Attempt attempt, Worth worth) {
            Grade old = attempt.grade();
            // Answers to a problem that has been removed earn nothing, but keep their grades in case they are carried.
            if (versions.assignment(assignment.versionId())
                    .problem(work.problem())
                    .isEmpty()) {
                return attempt;
            }
            try {
                Grade grade = grade(work, attempt);
                if (grade.unreadable() && old != null && !old.unreadable()) {
                    throw unfair(); // the new version renames the function, or locks other lines
                }
                boolean isLower = old != null && grade.score() < worth.counted(old);
                return neverLower && isLower ? attempt : attempt.regraded(grade);
            } catch (UnreadableAnswersException e) {
                unreadable += studentsWork.contains(work.id()) ? 1 : 0;
                return old != null && old.maxScore() < worth.points()
                        ? attempt.regraded(old.outOf(worth.points()))
                        : attempt;
            } catch (RuntimeException fault) {
                if (fault instanceof Refusal || attempt.status() != Attempt.Status.FAILED) {
                    throw fault;
                }
                // An answer that broke the grader once will again, and must not block every regrade of the class.
                Log.errorf(fault, "Grading failed again for attempt %d", attempt.id());
                unreadable++;
                return attempt;
            }
        }

        private Grade grade(Work work, Attempt attempt) throws UnreadableAnswersException {
            Variant saw = variants.solve(attempt.versionId(), work.problem(), attempt.givens())
                    .or(() -> variants.problem(assignment.versionId(), work.problem())
                            .flatMap(problem -> variants.solve(
                                    assignment.versionId(), problem, problem.draw(work.seed(), attempt.givens()))))
                    .orElse(null);
            if (saw == null) {
                throw failure(work, attempt.givens());
            }
            Variant variant = inNewestVersion(work, new StudentVariants.Held(attempt.versionId(), saw));
            boolean isProgram = saw.problem().code().isPresent();
            if (isProgram != variant.problem().code().isPresent()) {
                throw unfair();
            }
            if (isProgram) {
                return programs.grade(attempt, variant, runner);
            }
            return Grader.grade(
                    variant,
                    VersionChanges.carry(attempt.submission().answers(), saw, variant)
                            .orElseThrow(Regrades::unfair));
        }

        private Variant inNewestVersion(Work work, StudentVariants.Held saw) throws UnreadableAnswersException {
            if (saw.versionId() >= assignment.versionId()) {
                return saw.variant();
            }
            StudentVariants.Offer newest =
                    studentVariants.offers(work, saw, versionIds).get(0);
            Optional<Succession.Obstacle> obstacle = newest.obstacle();
            if (obstacle.isEmpty()) {
                return newest.take().orElseThrow().variant();
            }
            throw obstacle.get() == Succession.Obstacle.FAILS
                    ? failure(work, saw.variant().givens())
                    : unfair();
        }

        /** Stops the regrade for a student. The trials of staff, and the work of those who have left, just keep their grades. */
        private UnreadableAnswersException failure(Work work, Givens givens) {
            if (studentsWork.contains(work.id())) {
                throw Refusal.of(
                        422,
                        "broken-problem",
                        "No score was changed: the reference solution of \"" + work.problem()
                                + "\" fails for a student's givens (" + givens + ").");
            }
            return unfair();
        }
    }

    private static UnreadableAnswersException unfair() {
        return new UnreadableAnswersException(
                Map.of("version", "It asks something other than what the student answered."));
    }
}
