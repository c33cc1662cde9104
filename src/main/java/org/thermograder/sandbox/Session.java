package org.thermograder.sandbox;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    private final Language language;
    private final List<Execution.Case> cases = new ArrayList<>();
    private List<Figure> figures = List.of();
    private Execution.@Nullable Case own;
    private @Nullable CodeError voided;
    private boolean ended;
    private boolean gaveInput;

    Session(Program program, RunLimits limits) {
        this.program = program;
        this.limits = limits;
        this.language = program.writtenIn();
    }

    Execution run(Supplier<SandboxProcess> fresh, ScheduledExecutorService timer) {
        boolean goOn = true;
        for (int used = 0; goOn && used < MOST_PROCESSES; used++) {
            int before = cases.size();
            try (SandboxProcess process = fresh.get();
                    Watchdog watchdog = process.watch(limits, timer)) {
                runRest(process, watchdog);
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

    private void runRest(SandboxProcess process, Watchdog watchdog) {
        ended = false;
        voided = ask(process, watchdog, language.load(program), true).error();
        gaveInput |= voided == null;
        while (!ended && voided == null && cases.size() < program.cases().size()) {
            cases.add(
                    ask(process, watchdog, language.runCase(program, cases.size()), cases.size() < program.visible()));
        }
        if (!ended && voided == null && !program.ownCall().isBlank()) {
            own = ask(process, watchdog, language.runOwnCall(program), true);
        }
    }

    private Execution.Case ask(SandboxProcess process, Watchdog watchdog, String message, boolean visible) {
        SandboxProcess.Answer answer = process.ask(message);
        String output = visible ? answer.output() : "";
        JsonNode reply = answer.reply();
        if (reply == null) {
            ended = true;
            return new Execution.Case(Map.of(), new CodeError(0, whyEnded(process, watchdog)), output);
        }
        voided = trap(reply);
        if (visible && reply.has("figures")) {
            figures = Replies.figures(reply);
        }
        return new Execution.Case(Replies.values(reply, program.outputs()), error(reply, visible), output);
    }

    /** The use of a forbidden function that a reply reports, if it reports one. */
    private @Nullable CodeError trap(JsonNode reply) {
        return language.refusal(program, reply.path("trap").asText())
                .map(refusal -> new CodeError(Replies.line(reply, program), refusal))
                .orElse(null);
    }

    /** The error in a reply, if it has one. A hidden case's own message could give its inputs away, so it is left out. */
    private @Nullable CodeError error(JsonNode reply, boolean visible) {
        Language.Failure failure = Replies.failure(reply, program);
        if (failure == null) {
            return null;
        }
        Optional<String> limit = language.limitReached(failure, limits);
        if (limit.isPresent() || !visible) {
            return new CodeError(
                    failure.line(),
                    limit.orElse("Your program stopped with an error. A hidden case's message is not shown."));
        }
        return language.explain(failure, program);
    }

    private String whyEnded(SandboxProcess process, Watchdog watchdog) {
        if (process.printedTooMuch()) {
            return RunLimits.outputMessage() + " " + language.howToPrintLess();
        }
        int status = process.exitStatus();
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
        return "Your program ended " + language.interpreter().title()
                + " before it gave a result. Take out any exit or quit.";
    }
}
