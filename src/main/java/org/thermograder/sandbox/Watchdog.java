package org.thermograder.sandbox;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Ends a sandbox that has had its time. Time spent waiting for a core does not count, so a busy server costs no marks. */
final class Watchdog implements AutoCloseable {
    private static final long PERIOD_MILLIS = 100;

    /** On a server so busy that a run takes this many times its wall limit, the run is given up as our fault. */
    private static final int OVERLOAD = 6;

    enum Reason {
        CPU,
        WALL,
        OVERLOAD
    }

    private record Usage(Duration running, Duration waiting) {}

    private final ProcessHandle sandbox;
    private final RunLimits limits;
    private final long startedAt = System.nanoTime();
    private final List<ProcessHandle> processes;
    private final Usage before;
    private final ScheduledFuture<?> checks;
    private volatile @Nullable Reason reason;

    /** {@code processes} are those inside the sandbox, which cannot start more. */
    Watchdog(ProcessHandle sandbox, List<ProcessHandle> processes, RunLimits limits, ScheduledExecutorService timer) {
        this.sandbox = sandbox;
        this.processes = processes;
        this.limits = limits;
        this.before = usage(processes);
        this.checks = timer.scheduleWithFixedDelay(this::check, PERIOD_MILLIS, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** Why the sandbox was ended, if it was. */
    @Nullable
    Reason reason() {
        return reason;
    }

    @Override
    public void close() {
        checks.cancel(false);
    }

    private void check() {
        Usage now = usage(processes);
        Duration elapsed = Duration.ofNanos(System.nanoTime() - startedAt);
        if (reason != null) {
            return;
        }
        if (now.running().minus(before.running()).toSeconds() >= limits.cpuSeconds()) {
            end(Reason.CPU);
        } else if (elapsed.minus(now.waiting().minus(before.waiting())).toSeconds() >= limits.wallSeconds()) {
            end(Reason.WALL);
        } else if (elapsed.toSeconds() >= (long) OVERLOAD * limits.wallSeconds()) {
            end(Reason.OVERLOAD);
        }
    }

    private void end(Reason why) {
        reason = why;
        sandbox.destroyForcibly();
    }

    private static Usage usage(List<ProcessHandle> processes) {
        Duration running = Duration.ZERO;
        Duration waiting = Duration.ZERO;
        for (ProcessHandle process : processes) {
            running = running.plus(process.info().totalCpuDuration().orElse(Duration.ZERO));
            waiting = waiting.plus(timeWaitingForCore(process));
        }
        return new Usage(running, waiting);
    }

    /** The second field of the kernel's scheduler statistics; zero where it keeps none. */
    private static Duration timeWaitingForCore(ProcessHandle process) {
        try {
            String[] fields = Files.readString(Path.of("/proc/" + process.pid() + "/schedstat"))
                    .split(" ", -1);
            return Duration.ofNanos(Long.parseLong(fields[1]));
        } catch (IOException e) {
            return Duration.ZERO;
        }
    }
}
