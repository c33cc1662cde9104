package org.thermograder.testing;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.concurrent.atomic.AtomicInteger;

/** The service's clock in tests. It runs with the real one, and can be put ahead of it. */
@Singleton
public class TestClock extends Clock {
    private final AtomicInteger readingsOnArrival = new AtomicInteger();
    private volatile Duration ahead = Duration.ZERO;

    /** The database keeps the real time, so put this back to zero before the test ends. */
    public void setAhead(Duration time) {
        ahead = time;
    }

    /** How often it has been read by the threads that receive requests. */
    public int readingsOnArrival() {
        return readingsOnArrival.get();
    }

    @Override
    public Instant instant() {
        Instant now = Instant.now().plus(ahead);
        if (io.vertx.core.Context.isOnEventLoopThread()) {
            readingsOnArrival.incrementAndGet();
        }
        return now;
    }

    @Override
    public ZoneId getZone() {
        return ZoneOffset.UTC;
    }

    @Override
    public Clock withZone(ZoneId zone) {
        return Clock.offset(Clock.system(zone), ahead);
    }
}
