package org.thermograder.sandbox;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.thermograder.grading.code.Execution;

/** Runs programs in GNU Octave under bubblewrap. Each run gets a fresh process, and some are kept waiting, since a start is slow. */
public final class Sandbox implements Runner, AutoCloseable {
    /** What to do about a sandbox that does not start. */
    public static final String ADVICE =
            "Code problems need Linux with GNU Octave 7 or later and bubblewrap 0.8 or later"
                    + " (on Debian: apt install octave bubblewrap), and user namespaces must be allowed.";

    /** The usual name of the interpreter. */
    public static final String OCTAVE = "octave-cli";

    private static final int START_SECONDS = 60;

    private final List<String> command;
    private final RunLimits limits;
    private final BlockingQueue<CompletableFuture<Octave>> waiting = new LinkedBlockingQueue<>();
    private final Set<Octave> started = ConcurrentHashMap.newKeySet();

    /** Its one thread also starts every process, since a sandbox dies with the thread that started it. */
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(Sandbox::thread);

    private final ExecutorService preparers = Executors.newCachedThreadPool(Sandbox::thread);

    private Sandbox(List<String> command, RunLimits limits) {
        this.command = command;
        this.limits = limits;
    }

    /**
     * Starts a first process, to prove that the sandbox works here.
     *
     * @param octave the name or path of octave-cli
     * @param spare how many processes to keep waiting; at least 1
     * @throws SandboxException with the cause, if it does not
     */
    public static Sandbox start(String octave, RunLimits limits, int spare) {
        return start(SandboxCommand.of(octave, limits), limits, spare);
    }

    static Sandbox start(List<String> command, RunLimits limits, int spare) {
        Sandbox sandbox = new Sandbox(command, limits);
        try {
            sandbox.waiting.add(CompletableFuture.completedFuture(await(sandbox.launch())));
        } catch (SandboxException e) {
            sandbox.close();
            throw e;
        }
        IntStream.range(1, spare).forEach(i -> sandbox.waiting.add(sandbox.launch()));
        return sandbox;
    }

    @Override
    public Execution run(Program program) {
        try {
            return new Session(program, limits).run(this::take, timer);
        } catch (RejectedExecutionException e) {
            throw new SandboxException("The sandbox has been shut down.", e);
        }
    }

    /** Runs that are under way end with a {@link SandboxException}. */
    @Override
    public void close() {
        started.forEach(Octave::kill);
        timer.shutdown();
        preparers.shutdown();
    }

    private Octave take() {
        waiting.add(launch());
        Octave octave = await(waiting.remove());
        return octave.isAlive() ? octave : await(launch());
    }

    private CompletableFuture<Octave> launch() {
        return CompletableFuture.supplyAsync(this::spawn, timer)
                .thenApplyAsync(
                        octave -> {
                            Future<?> deadline = timer.schedule(octave::kill, START_SECONDS, TimeUnit.SECONDS);
                            try {
                                octave.prepare();
                                return octave;
                            } finally {
                                deadline.cancel(false);
                            }
                        },
                        preparers);
    }

    private Octave spawn() {
        try {
            Octave octave = new Octave(command);
            started.removeIf(earlier -> !earlier.isAlive());
            started.add(octave);
            return octave;
        } catch (IOException e) {
            throw new SandboxException("The sandbox does not start: " + e.getMessage(), e);
        }
    }

    private static Octave await(CompletableFuture<Octave> starting) {
        try {
            return starting.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof SandboxException known
                    ? known
                    : new SandboxException("The sandbox does not start.", e);
        }
    }

    private static Thread thread(Runnable work) {
        Thread thread = new Thread(work, "sandbox");
        thread.setDaemon(true);
        return thread;
    }
}
