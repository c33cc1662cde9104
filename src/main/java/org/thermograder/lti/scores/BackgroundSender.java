package org.thermograder.lti.scores;

import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.thermograder.lti.platforms.Platforms;
import org.thermograder.web.TimeLimit;

/** The background thread that keeps this server's list of platforms fresh, empties the outbox and looks for columns. */
@Singleton
class BackgroundSender {
    private static final Duration BETWEEN_ROUNDS = Duration.ofSeconds(1);

    /** With no platform, a round does nothing but look for one, and only this often. */
    private static final int ROUNDS_BETWEEN_REFRESHES = 10;

    /** New changes are collected at least this often, however many rows are due. */
    private static final Duration LONGEST_ROUND = Duration.ofSeconds(20);

    private final Platforms platforms;
    private final Outbox outbox;
    private final ScoreSender sender;
    private final ColumnSearch search;
    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread daemon = new Thread(work, "lti-sender");
        daemon.setDaemon(true);
        return daemon;
    });
    private long rounds;
    private boolean failing;

    BackgroundSender(Platforms platforms, Outbox outbox, ScoreSender sender, ColumnSearch search) {
        this.platforms = platforms;
        this.outbox = outbox;
        this.sender = sender;
        this.search = search;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // a round catches its own failures
    void start(@Observes StartupEvent event) {
        thread.scheduleWithFixedDelay(this::round, 0, BETWEEN_ROUNDS.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** Waits a moment for a score that is on its way, so that its lease does not outlive us. */
    void stop(@Observes ShutdownEvent event) throws InterruptedException {
        thread.shutdown();
        if (!thread.awaitTermination(2, TimeUnit.SECONDS)) {
            thread.shutdownNow();
        }
    }

    private void round() {
        try {
            if (rounds++ % ROUNDS_BETWEEN_REFRESHES == 0) {
                platforms.refresh();
            }
            if (platforms.isAnyRegistered()) {
                outbox.collectChanges();
                TimeLimit limit = new TimeLimit(LONGEST_ROUND);
                boolean more = true;
                while (more && !thread.isShutdown() && !limit.hasPassed()) {
                    more = sender.sendNext();
                }
                if (!thread.isShutdown()) {
                    search.lookNext();
                }
                failing = false;
            }
        } catch (RuntimeException | OutOfMemoryError e) {
            // Anything that escaped would end the schedule. The usual cause is that the database is away.
            if (!failing && platforms.isAnyRegistered()) {
                Log.warnf("Sending scores is paused, and will go on by itself: %s", e);
            }
            failing = true;
        }
    }
}
