package org.thermograder.sandbox;

import java.util.List;
import java.util.Optional;
import org.thermograder.assignment.CodeSpec;
import org.thermograder.assignment.Languages;
import org.thermograder.assignment.Notation;
import org.thermograder.grading.CodeError;

/**
 * A language that students write programs in. It reads their text, starts an interpreter, words the messages to it, and
 * explains its errors. Isolation, limits, the secrecy of hidden cases and grading are the same for all, and not its job.
 *
 * <p>The interpreter answers each message as {@link SandboxProcess} describes, with a reply that {@link Replies} reads.
 */
public interface Language extends Notation {
    /**
     * How to start the interpreter so that it waits for messages.
     *
     * @param title what a student calls it, such as "Octave"
     * @param product what an operator installs, such as "GNU Octave"
     * @param program its usual name on the PATH
     * @param folders what it must read besides the system's libraries, from the folder that holds the program
     */
    record Interpreter(String title, String product, String program, List<String> folders, List<String> arguments) {}

    /**
     * An error as the interpreter reported it. The program may have written any part of it.
     *
     * @param line in the student's own text, from 1; 0 if it is not known
     */
    record Failure(String id, String message, int line) {}

    static Language named(String name) {
        return Languages.named(name, Language.class);
    }

    /** Why the text is not a program for this problem, if it is not. That costs no attempt. */
    Optional<CodeError> checkForm(CodeSpec spec, String code);

    /** The first rule that the text breaks: its form, and then the names that are forbidden or required. */
    Optional<CodeError> check(CodeSpec spec, String code);

    Interpreter interpreter();

    /** The first message to each process, before it has a program. */
    String install();

    /** The message that hands the program over and has it parsed. It must hold no input: its error is shown, and free. */
    String load(Program program);

    /** The message that runs one case. It must hold no other case's inputs. */
    String runCase(Program program, int index);

    /** The message that runs the student's own lines. */
    String runOwnCall(Program program);

    /** The limit that a failure stands for, if any. It is shown for hidden cases too, so it must not quote the failure. */
    Optional<String> limitReached(Failure failure, RunLimits limits);

    /** Any other failure, in words for a student. It is never asked of a hidden case. */
    CodeError explain(Failure failure, Program program);

    /** What to tell a student whose running program was caught using a name; empty if no trap was set for it. */
    Optional<String> refusal(Program program, String name);

    /** A sentence for a student whose program prints too much. */
    String howToPrintLess();
}
