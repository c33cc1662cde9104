package org.thermograder.attempts.queue;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.thermograder.database.Json;
import org.thermograder.database.Sql;
import org.thermograder.grading.code.Execution;
import org.thermograder.sandbox.Program;
import org.thermograder.web.TimeLimit;

/** The queue in PostgreSQL. People take turns: each has one job running at most, and then goes to the back. */
@Singleton
public class Jobs {
    /** A worker renews its leases well within this time, so one that runs out means that the worker has died. */
    static final Duration LEASE = Duration.ofSeconds(15);

    private static final Duration POLL = Duration.ofMillis(100);

    private final Sql sql;
    private final Signal added = new Signal();
    private final Signal finished = new Signal();

    Jobs(Sql sql) {
        this.sql = sql;
    }

    /** Stores an attempt and its job in one transaction, unless {@code store} gives none. */
    public <T> Optional<T> addAttempt(long accountId, Supplier<Optional<T>> store, ToLongFunction<T> idOf) {
        Optional<T> stored = QuarkusTransaction.joiningExisting().call(() -> {
            Optional<T> attempt = store.get();
            attempt.ifPresent(it -> sql.update(
                    "insert into code_job (account_id, attempt_id) values (?, ?)", accountId, idOf.applyAsLong(it)));
            return attempt;
        });
        added.raise();
        return stored;
    }

    /** An attempt's place in the queue, from 1, counting the jobs that are running; null if it has left. */
    public @Nullable Integer placeOf(long attemptId) {
        return sql.one("""
                select place from (
                    select attempt_id, row_number() over (order by turn, queued_at, id) as place from (
                        select id, attempt_id, queued_at, row_number() over (partition by account_id order by id) as turn
                        from code_job where not done) turns) places
                where attempt_id = ?""", row -> row.count("place"), attemptId).orElse(null);
    }

    /** Queues a program and waits for it. Empty if it failed through our fault, or did not finish in time. */
    Optional<Execution> runAndWait(long accountId, Program program, Duration longest) throws InterruptedException {
        long id = sql.one(
                        "insert into code_job (account_id, program) values (?, ?::json) returning id",
                        row -> row.id("id"),
                        accountId,
                        Json.write(program))
                .orElseThrow();
        added.raise();
        try {
            TimeLimit limit = new TimeLimit(longest);
            while (!limit.hasPassed()) {
                long mark = finished.mark();
                Optional<Optional<String>> result = sql.one(
                        "select execution from code_job where id = ? and done",
                        row -> Optional.ofNullable(row.textOrNull("execution")),
                        id);
                if (result.isPresent()) {
                    return result.get().map(json -> Json.read(json, Execution.class));
                }
                finished.await(mark, POLL);
            }
            return Optional.empty();
        } finally {
            sql.update("delete from code_job where id = ?", id);
        }
    }

    /** Claims the next job, or waits a moment if there is none. Idle workers take turns here, so only one polls. */
    synchronized Optional<Job> claimOrWait() throws InterruptedException {
        long mark = added.mark();
        Optional<Job> job = sql.one("""
                update code_job set tries = tries + 1, leased_until = now() + ? * interval '1 second'
                where id = (
                    select id from code_job j
                    where not done and leased_until < now() and not exists (
                        select from code_job earlier where earlier.account_id = j.account_id and earlier.id < j.id and not earlier.done)
                    order by queued_at, id limit 1 for update skip locked)
                returning *""", Job::read, LEASE.toSeconds());
        if (job.isEmpty()) {
            added.await(mark, POLL);
        }
        return job;
    }

    /** The end of a job frees its owner's next one. */
    void wakeWorkers() {
        added.raise();
    }

    /** Keeps other workers off a job for this long from now. */
    void hold(Job job, Duration time) {
        sql.update(
                "update code_job set leased_until = now() + ? * interval '1 millisecond' where id = ? and tries = ?",
                time.toMillis(),
                job.id(),
                job.tries());
    }

    /** Takes an attempt's job off the queue, in the caller's transaction. False if the claim has been lost. */
    boolean remove(Job job) {
        return sql.update("delete from code_job where id = ? and tries = ?", job.id(), job.tries()) > 0;
    }

    void finishRun(Job job, @Nullable Execution execution) {
        sql.update(
                "update code_job set done = true, execution = ?::json where id = ? and tries = ?",
                execution == null ? null : Json.write(execution),
                job.id(),
                job.tries());
        finished.raise();
    }

    /** Sends the rest of a person's jobs to the back. */
    void endTurn(Job job) {
        sql.update(
                "update code_job set queued_at = clock_timestamp() where id in"
                        + " (select id from code_job where account_id = ? and id > ? for update skip locked)",
                job.accountId(),
                job.id());
    }

    /** Says that a server takes jobs, and clears away what dead servers left. */
    void reportAlive(UUID server) {
        sql.update("insert into code_worker values (?, now()) on conflict (id) do update set seen_at = now()", server);
        sql.update("delete from code_worker where seen_at < now() - interval '1 hour'");
        sql.update("delete from code_job where attempt_id is null and created_at < now() - interval '1 hour'");
    }

    void reportGone(UUID server) {
        sql.update("delete from code_worker where id = ?", server);
    }

    boolean hasLiveWorker() {
        return sql.one(
                        "select from code_worker where seen_at > now() - ? * interval '1 second' limit 1",
                        row -> true,
                        LEASE.toSeconds())
                .isPresent();
    }
}
