package org.thermograder.sandbox;

import java.io.IOException;
import java.util.List;
import java.util.Map;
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
import org.thermograder.assignment.Languages;
import org.thermograder.grading.code.Execution;

/** Runs programs under bubblewrap. Each run gets a fresh process, and some are kept waiting, since a start is slow. */
public final class Sandbox implements Runner, AutoCloseable {
    /** What to do about a sandbox that does not start. */
    public static final String ADVICE =
            "Code problems need Linux with GNU Octave 7 or later and bubblewrap 0.8 or later"
                    + " (on Debian: apt install octave bubblewrap), and user namespaces must be allowed.";

    /** The usual name of the usual language's interpreter. */
    public static final String OCTAVE =
            Language.named(Languages.USUAL).interpreter().program();

    private static final int START_SECONDS = 60;

    /** The processes of one language that wait for a program. */
    private record Pool(
            Language language, List<String> command, BlockingQueue<CompletableFuture<SandboxProcess>> waiting) {}

    private final RunLimits limits;
    private final int spare;
    private final Map<String, Pool> pools = new ConcurrentHashMap<>();
    private final Set<SandboxProcess> started = ConcurrentHashMap.newKeySet();

    /** Its one thread also starts every process, since a sandbox dies with the thread that started it. */
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(Sandbox::thread);

    private final ExecutorService preparers = Executors.newCachedThreadPool(Sandbox::thread);

    /** Starts no process. A language is opened by its first program, so a server needs only those that are used. */
    Sandbox(RunLimits limits, int spare) {
        this.limits = limits;
        this.spare = spare;
    }

    /**
     * Starts a first process of the usual language, to prove that the sandbox works here.
     *
     * @param octave the name or path of octave-cli
     * @param spare how many processes of a language to keep waiting; at least 1
     * @throws SandboxException with the cause, if it does not
     */
    public static Sandbox start(String octave, RunLimits limits, int spare) {
        Sandbox sandbox = new Sandbox(limits, spare);
        try {
            sandbox.pools.put(Languages.USUAL, sandbox.open(Language.named(Languages.USUAL), octave));
        } catch (SandboxException e) {
            sandbox.close();
            throw e;
        }
        return sandbox;
    }

    @Override
    public Execution run(Program program) {
        Language language = program.writtenIn();
        try {
            Pool pool = pools.computeIfAbsent(
                    language.name(),
                    name -> open(language, language.interpreter().program()));
            return new Session(program, limits).run(() -> take(pool), timer);
        } catch (RejectedExecutionException e) {
            throw new SandboxException("The sandbox has been shut down.", e);
        }
    }

    /** Runs that are under way end with a {@link SandboxException}. */
    @Override
    public void close() {
        started.forEach(SandboxProcess::kill);
        timer.shutdown();
        preparers.shutdown();
    }

    private Pool open(Language language, String program) {
        Pool pool = new Pool(
                language, SandboxCommand.of(language.interpreter(), program, limits), new LinkedBlockingQueue<>());
        pool.waiting().add(CompletableFuture.completedFuture(await(launch(pool))));
        IntStream.range(1, spare).forEach(i -> pool.waiting().add(launch(pool)));
        return pool;
    }

    private SandboxProcess take(Pool pool) {
        pool.waiting().add(launch(pool));
        SandboxProcess process = await(pool.waiting().remove());
        return process.isAlive() ? process : await(launch(pool));
    }

    private CompletableFuture<SandboxProcess> launch(Pool pool) {
        return CompletableFuture.supplyAsync(() -> spawn(pool.command()), timer)
                .thenApplyAsync(
                        process -> {
                            Future<?> deadline = timer.schedule(process::kill, START_SECONDS, TimeUnit.SECONDS);
                            try {
                                process.prepare(pool.language());
                                return process;
                            } finally {
                                deadline.cancel(false);
                            }
                        },
                        preparers);
    }

    private SandboxProcess spawn(List<String> command) {
        try {
            SandboxProcess process = new SandboxProcess(command);
            started.removeIf(earlier -> !earlier.isAlive());
            started.add(process);
            return process;
        } catch (IOException e) {
            throw new SandboxException("The sandbox does not start: " + e.getMessage(), e);
        }
    }

    private static SandboxProcess await(CompletableFuture<SandboxProcess> starting) {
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
