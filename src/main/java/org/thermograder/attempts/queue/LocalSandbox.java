package org.thermograder.attempts.queue;

import io.quarkus.logging.Log;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;
import org.thermograder.sandbox.RunLimits;
import org.thermograder.sandbox.Sandbox;
import org.thermograder.sandbox.SandboxException;

/** This server's sandbox, if it is set to run code and has the programs for that. */
@ApplicationScoped
class LocalSandbox {
    private static final int USUAL_MOST_WORKERS = 4;

    private final int workers;
    private @Nullable Sandbox sandbox;
    private String whyNone = "THERMOGRADER_CODE_WORKERS is 0 on this server, and no other server is running code.";

    LocalSandbox(
            @ConfigProperty(name = "thermograder.code.workers") Optional<Integer> workers,
            @ConfigProperty(name = "thermograder.code.seconds") Optional<Integer> seconds,
            @ConfigProperty(name = "thermograder.code.megabytes") Optional<Integer> megabytes,
            @ConfigProperty(name = "thermograder.octave") Optional<String> octave) {
        this.workers =
                workers.orElse(Math.min(USUAL_MOST_WORKERS, Runtime.getRuntime().availableProcessors()));
        if (this.workers == 0) {
            return;
        }
        RunLimits limits = new RunLimits(
                seconds.orElse(RunLimits.USUAL.cpuSeconds()), megabytes.orElse(RunLimits.USUAL.memoryMegabytes()));
        try {
            sandbox = Sandbox.start(octave.orElse(Sandbox.OCTAVE), limits, this.workers);
        } catch (SandboxException e) {
            whyNone = e.getMessage() + " " + Sandbox.ADVICE;
            Log.warn("This server cannot run students' code. " + whyNone);
        }
    }

    Optional<Sandbox> get() {
        return Optional.ofNullable(sandbox);
    }

    int workers() {
        return workers;
    }

    /** Why there is no sandbox, with what to do about it. */
    String whyNone() {
        return whyNone;
    }

    @PreDestroy
    void close() {
        get().ifPresent(Sandbox::close);
    }
}
