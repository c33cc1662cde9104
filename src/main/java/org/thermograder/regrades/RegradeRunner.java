package org.thermograder.regrades;

import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.util.concurrent.ExecutorService;
import org.thermograder.courses.Member;
import org.thermograder.courses.rules.Published;
import org.thermograder.web.Refusal;

/** Runs regrades and logs them. One that a crash cuts short blocks nothing, since it has stored all or nothing. */
@Singleton
class RegradeRunner {
    private record Job(long id, Member instructor, Published assignment, boolean dryRun, boolean neverLower) {}

    private final Regrades regrades;
    private final RegradeLog log;
    private final ExecutorService workers;

    RegradeRunner(Regrades regrades, RegradeLog log, ExecutorService workers) {
        this.regrades = regrades;
        this.log = log;
        this.workers = workers;
    }

    Regrades.Outcome runAndWait(Member instructor, Published assignment, boolean dryRun, boolean neverLower) {
        return run(job(instructor, assignment, dryRun, neverLower));
    }

    /** Returns at once, with the id under which the log has it. */
    long start(Member instructor, Published assignment, boolean dryRun, boolean neverLower) {
        Job job = job(instructor, assignment, dryRun, neverLower);
        workers.execute(() -> {
            try {
                run(job);
            } catch (Refusal refusal) {
                Log.infof("Regrade %d was refused: %s", job.id(), refusal.code());
            } catch (RuntimeException fault) {
                Log.errorf(fault, "Regrade %d failed", job.id());
            }
        });
        return job.id();
    }

    private Job job(Member instructor, Published assignment, boolean dryRun, boolean neverLower) {
        return new Job(
                log.start(instructor.person(), assignment, dryRun, neverLower),
                instructor,
                assignment,
                dryRun,
                neverLower);
    }

    private Regrades.Outcome run(Job job) {
        Regrades.Outcome outcome;
        try {
            outcome = regrades.regrade(
                    job.instructor(),
                    job.assignment(),
                    job.dryRun(),
                    job.neverLower(),
                    (done, total) -> log.progress(job.id(), done, total));
        } catch (RuntimeException fault) {
            log.fail(
                    job.id(),
                    fault instanceof Refusal refusal
                            ? refusal.getMessage()
                            : "Something went wrong on our side, so no score was changed.");
            throw fault;
        }
        log.finish(job.id(), job.assignment(), outcome);
        return outcome;
    }
}
