package org.thermograder.attempts.submit;

import io.quarkus.logging.Log;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.thermograder.accounts.Person;
import org.thermograder.assignment.Variant;
import org.thermograder.attempts.queue.QueuedAttempts;
import org.thermograder.attempts.scoring.Scores;
import org.thermograder.attempts.work.Attempt;
import org.thermograder.attempts.work.Attempts;
import org.thermograder.attempts.work.Variants;
import org.thermograder.attempts.work.Work;
import org.thermograder.courses.rules.Assignments;
import org.thermograder.courses.rules.Published;
import org.thermograder.database.Json;
import org.thermograder.database.Secrets;
import org.thermograder.database.Sql;
import org.thermograder.grading.Grade;
import org.thermograder.grading.code.Execution;
import org.thermograder.sandbox.Runner;

/** Grades stored programs: from the queue, and again for a regrade. */
@Singleton
public class CodeAttempts implements QueuedAttempts {
    private record Owner(Work work, long courseId) {}

    private final Assignments assignments;
    private final Variants variants;
    private final Attempts attempts;
    private final Scores scores;
    private final Sql sql;

    CodeAttempts(Assignments assignments, Variants variants, Attempts attempts, Scores scores, Sql sql) {
        this.assignments = assignments;
        this.variants = variants;
        this.attempts = attempts;
        this.scores = scores;
        this.sql = sql;
    }

    @Override
    public void grade(long attemptId, Runner runner, BooleanSupplier takeJob) {
        owner(attemptId).ifPresent(owner -> {
            Attempt attempt = attempts.get(owner.work(), attemptId);
            Variant variant = variants.solve(attempt.versionId(), owner.work().problem(), attempt.givens())
                    .orElseThrow();
            store(owner, attempt, grade(attempt, variant, runner), takeJob);
        });
    }

    @Override
    public void giveUp(long attemptId, BooleanSupplier takeJob) {
        Log.errorf(
                "Attempt %d could not be run. It costs the student nothing, and a regrade will try it again.",
                attemptId);
        owner(attemptId).ifPresent(owner -> store(owner, attempts.get(owner.work(), attemptId), null, takeJob));
    }

    /** A program that has run on the same inputs without an error is not run again. */
    public Grade grade(Attempt attempt, Variant variant, Runner runner) {
        Runner remembering = program -> {
            String fingerprint = Secrets.sha256(Json.write(program));
            return sql.one(
                            "select execution from code_run where attempt_id = ? and fingerprint = ?",
                            row -> Json.read(row.text("execution"), Execution.class),
                            attempt.id(),
                            fingerprint)
                    .orElseGet(() -> remember(attempt, fingerprint, runner.run(program)));
        };
        return remembering.grade(variant, attempt.submission().code());
    }

    private Execution remember(Attempt attempt, String fingerprint, Execution execution) {
        if (execution.error() == null && execution.cases().stream().allMatch(run -> run.error() == null)) {
            sql.update("""
                    insert into code_run values (?, ?, ?::json)
                    on conflict (attempt_id) do update set fingerprint = excluded.fingerprint, execution = excluded.execution""", attempt.id(), fingerprint, Json.write(execution));
        }
        return execution;
    }

    /** A regrade may have graded the attempt meanwhile, by a newer version. That grade stands. */
    private void store(Owner owner, Attempt attempt, @Nullable Grade grade, BooleanSupplier takeJob) {
        QuarkusTransaction.requiringNew().run(() -> {
            Published assignment =
                    assignments.lock(owner.courseId(), owner.work().assignmentId());
            if (takeJob.getAsBoolean()) {
                Work work = owner(attempt.id()).orElseThrow().work(); // it may have been carried meanwhile

                attempts.addFirstGrade(
                        attempt, grade == null ? null : forNewestPoints(grade, attempt, work, assignment));
                Person student = sql.one("select * from account where id = ?", Person::read, work.accountId())
                        .orElseThrow();
                scores.recompute(
                        assignment, new long[] {work.id()}, Scores.Cause.ATTEMPT, student, attempt.submittedAt());
            }
        });
    }

    /** A student who is kept on an older version plays for the newest one's points. */
    private Grade forNewestPoints(Grade grade, Attempt attempt, Work work, Published assignment) {
        if (attempt.versionId() == assignment.versionId()) {
            return grade;
        }
        return variants.problem(assignment.versionId(), work.problem())
                .map(newest -> grade.outOf(newest.maxScore()))
                .orElse(grade);
    }

    /** Empty if the attempt has been deleted, and its job with it. */
    private Optional<Owner> owner(long attemptId) {
        return sql.one("""
                select w.*, s.course_id from attempt a join work w on w.id = a.work_id join assignment s on s.id = w.assignment_id
                where a.id = ?""", row -> new Owner(Work.read(row), row.id("course_id")), attemptId);
    }
}
