package org.thermograder.attempts.queue;

import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.thermograder.accounts.Person;
import org.thermograder.grading.code.Execution;
import org.thermograder.sandbox.Program;
import org.thermograder.sandbox.Runner;
import org.thermograder.web.Refusal;

/** Runs programs through the queue for a request that waits, on whichever server has a sandbox. */
@Named
@Singleton
public class Runners {
    private static final Duration PERSON_WAITS = Duration.ofSeconds(90);
    private static final Duration REGRADE_WAITS = Duration.ofMinutes(10);

    /** Each waiting request holds a thread, and most of those must stay free for submissions. */
    private static final int MOST_WAITING = 8;

    private final Jobs jobs;
    private final LocalSandbox local;
    private final Set<Long> waiting = ConcurrentHashMap.newKeySet();

    Runners(Jobs jobs, LocalSandbox local) {
        this.jobs = jobs;
        this.local = local;
    }

    /** Why no server can run code, and what to install; "" if one can. It is for staff. */
    public String obstacle() {
        return local.get().isPresent() || jobs.hasLiveWorker() ? "" : local.whyNone();
    }

    /** For a free run. A person may wait for one at a time. */
    public Runner forPerson(Person person) {
        return program -> {
            if (!waiting.add(person.id())) {
                throw Refusal.tryLater(
                        429, "too-many-requests", "Your last run has not finished yet.", Duration.ofSeconds(2));
            }
            try {
                if (waiting.size() > MOST_WAITING) {
                    throw unavailable("Many programs are waiting to run. Try again in a moment.");
                }
                return run(person, program, PERSON_WAITS);
            } finally {
                waiting.remove(person.id());
            }
        };
    }

    /** A regrade takes the instructor's turns, so students keep theirs. */
    public Runner forRegrade(Person instructor) {
        return program -> run(instructor, program, REGRADE_WAITS);
    }

    private Execution run(Person person, Program program, Duration longest) {
        if (!obstacle().isEmpty()) {
            throw unavailable("No server can run code at the moment.");
        }
        try {
            return jobs.runAndWait(person.id(), program, longest)
                    .orElseThrow(() -> unavailable(
                            "We could not run a program, through no fault of its own. Try again in a moment."));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw unavailable("The server is stopping. Try again in a moment.");
        }
    }

    private static Refusal unavailable(String message) {
        return Refusal.tryLater(503, "cannot-run", message, Duration.ofSeconds(10));
    }
}
