package org.thermograder.sandbox;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.thermograder.grading.CodeError;
import org.thermograder.grading.Figure;
import org.thermograder.grading.code.Execution;

/** One run of a program: loads it, and takes it through its cases in order. */
final class Session {
    /** A case that ends its process does not cost the later ones, which go on in a fresh process, up to this many in all. */
    private static final int MOST_PROCESSES = 3;

    /** Hang-up, interrupt, kill and terminate, as a shell reports them. They come from outside, as at a shutdown. */
    private static final Set<Integer> ENDED_FROM_OUTSIDE = Set.of(129, 130, 137, 143);

    private final Program program;
    private final RunLimits limits;
    private final Explanations explanations;
    private final List<Execution.Case> cases = new ArrayList<>();
    private List<Figure> figures = List.of();
    private Execution.@Nullable Case own;
    private @Nullable CodeError voided;
    private boolean ended;
    private boolean gaveInput;

    Session(Program program, RunLimits limits) {
        this.program = program;
        this.limits = limits;
        this.explanations = new Explanations(program, limits);
    }

    Execution run(Supplier<Octave> fresh, ScheduledExecutorService timer) {
        boolean goOn = true;
        for (int used = 0; goOn && used < MOST_PROCESSES; used++) {
            int before = cases.size();
            try (Octave octave = fresh.get();
                    Watchdog watchdog = octave.watch(limits, timer)) {
                runRest(octave, watchdog);
            }
            // A program that fails in a process's first case is likely to fail in all, and each would take the whole
            // time limit.
            goOn = voided == null && cases.size() < program.cases().size() && cases.size() > before + 1;
        }
        if (voided == null) {
            return new Execution(null, List.copyOf(cases), own, figures, false);
        }
        // Once a program has seen an input, its error could tell of a hidden case, and so must not be free.
        return gaveInput ? Execution.voidedBy(voided) : Execution.notStarted(voided);
    }

    private void runRest(Octave octave, Watchdog watchdog) {
        ended = false;
        voided = ask(octave, watchdog, Harness.load(program), true).error();
        gaveInput |= voided == null;
        while (!ended && voided == null && cases.size() < program.cases().size()) {
            cases.add(ask(octave, watchdog, Harness.runCase(program, cases.size()), cases.size() < program.visible()));
        }
        if (!ended && voided == null && !program.ownCall().isBlank()) {
            own = ask(octave, watchdog, Harness.runOwnCall(program), true);
        }
    }

    private Execution.Case ask(Octave octave, Watchdog watchdog, String message, boolean visible) {
        Octave.Answer answer = octave.ask(message);
        String output = visible ? answer.output() : "";
        JsonNode reply = answer.reply();
        if (reply == null) {
            ended = true;
            return new Execution.Case(Map.of(), new CodeError(0, whyEnded(octave, watchdog)), output);
        }
        voided = explanations.trap(reply);
        if (visible && reply.has("figures")) {
            figures = Replies.figures(reply);
        }
        return new Execution.Case(Replies.values(reply, program.outputs()), explanations.of(reply, visible), output);
    }

    private String whyEnded(Octave octave, Watchdog watchdog) {
        if (octave.printedTooMuch()) {
            return RunLimits.outputMessage();
        }
        int status = octave.exitStatus();
        Watchdog.Reason reason = watchdog.reason();
        if (reason != null) {
            return switch (reason) {
                case CPU -> limits.cpuMessage();
                case WALL -> limits.wallMessage();
                case OVERLOAD -> throw new SandboxException("The server is too busy to finish a run.");
            };
        }
        if (ENDED_FROM_OUTSIDE.contains(status)) {
            throw new SandboxException("The sandbox was ended from outside, with status " + status + ".");
        }
        return "Your program ended Octave before it gave a result. Take out any exit or quit.";
    }
}
