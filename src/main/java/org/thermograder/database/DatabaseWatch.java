package org.thermograder.database;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import io.agroal.api.AgroalDataSource;
import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import org.eclipse.microprofile.config.Config;
import org.jspecify.annotations.Nullable;

/**
 * Tells a database that has gone silent from one that is busy. A time limit on each statement could not: a regrade or
 * a wait for a lock may rightly take minutes. Instead a probe asks twice a second, and when even that gets no answer,
 * every wait is ended and new statements are refused until it does.
 */
@Singleton
class DatabaseWatch {
    private static final long PERIOD_MILLIS = 500;

    private final AgroalDataSource pool;
    private final Probe probe;
    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread daemon = new Thread(task, "database-watch");
        daemon.setDaemon(true);
        return daemon;
    });
    private volatile long lastAnswer = System.nanoTime();
    private @Nullable CompletableFuture<Optional<Trouble>> nextExamination;
    private Optional<Trouble> reported = Optional.empty();
    private boolean wasReadOnly;

    DatabaseWatch(AgroalDataSource pool, Config config) {
        this.pool = pool;
        this.probe = new Probe(DatabaseAddress.inQuarkusSettings(config));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // the probe reports its own failures, and ends in stop
    void start(@Observes StartupEvent event) {
        thread.scheduleWithFixedDelay(() -> ask(false), 0, PERIOD_MILLIS, MILLISECONDS);
    }

    void stop(@Observes ShutdownEvent event) {
        thread.execute(probe::close);
        thread.shutdown();
    }

    /** Fails at once while the database is silent, where the pool would first wait for a connection. */
    void requireAnswering() throws SQLException {
        if (PoolSockets.areCut()) {
            throw new SQLTransientConnectionException("It has stopped answering.", "08006");
        }
    }

    void answered() {
        lastAnswer = System.nanoTime();
    }

    /** What is wrong now, if anything. Callers who come together share one examination. */
    Optional<Trouble> examine() {
        return PoolSockets.areCut() || thread.isShutdown()
                ? Optional.of(Trouble.AWAY)
                : nextExamination().join();
    }

    private synchronized CompletableFuture<Optional<Trouble>> nextExamination() {
        // One that timed out while it waited for the thread never begins, and so never makes way for the next.
        if (nextExamination == null || nextExamination.isDone()) {
            nextExamination = CompletableFuture.supplyAsync(this::beginExamination, thread)
                    .completeOnTimeout(
                            Optional.of(Trouble.AWAY), Probe.PATIENCE.toMillis() + 2 * PERIOD_MILLIS, MILLISECONDS);
        }
        return nextExamination;
    }

    private Optional<Trouble> beginExamination() {
        synchronized (this) {
            nextExamination = null;
        }
        return PoolSockets.areCut() ? Optional.of(Trouble.AWAY) : ask(true);
    }

    private Optional<Trouble> ask(boolean withDisk) {
        try {
            boolean readOnly = probe.isReadOnly();
            PoolSockets.allow();
            if (wasReadOnly && !readOnly) {
                pool.flush(AgroalDataSource.FlushMode.GRACEFUL); // a session that began read-only stays so
            }
            wasReadOnly = readOnly;
            if (readOnly) {
                return report(Optional.of(Trouble.READ_ONLY), "");
            }
            if (withDisk || reported.isPresent()) {
                probe.useTheDisk();
            }
            return report(Optional.empty(), "");
        } catch (SQLException e) {
            // If others are still getting answers, only the probe's own connection is stuck.
            if (Probe.timedOut(e) && System.nanoTime() - lastAnswer > Probe.PATIENCE.toNanos() / 2) {
                PoolSockets.cut();
            }
            return report(Optional.of(Trouble.of(e).orElse(Trouble.AWAY)), " " + e.getMessage());
        }
    }

    private Optional<Trouble> report(Optional<Trouble> trouble, String detail) {
        if (!trouble.equals(reported)) {
            trouble.ifPresentOrElse(
                    it -> Log.error(it.sentence() + detail), () -> Log.info("The database is working again."));
            reported = trouble;
        }
        return trouble;
    }
}
