package org.thermograder.sandbox;

import org.thermograder.assignment.CodeSpec;
import org.thermograder.assignment.Variant;
import org.thermograder.grading.CodeReport;
import org.thermograder.grading.Grade;
import org.thermograder.grading.code.CodeGrader;
import org.thermograder.grading.code.Execution;
import org.thermograder.units.UnreadableException;

/** Runs a program in a sandbox, here or on another server, and judges it. */
@FunctionalInterface
public interface Runner {
    /** The most characters that a program may have. */
    int LONGEST_CODE = 50_000;

    /** @throws SandboxException if the run fails through our fault */
    Execution run(Program program);

    /** Grades a program on every case of a code problem. */
    default Grade grade(Variant variant, String code) {
        return CodeGrader.grade(variant, runIfAllowed(variant, Program.forGrade(variant, code)));
    }

    /** Runs the visible cases, and then the student's own call of their function, which may be "". */
    default CodeReport pretest(Variant variant, String code, String ownCall) {
        return CodeGrader.pretest(variant, runIfAllowed(variant, Program.forPretest(variant, code, ownCall)));
    }

    /** Refuses text that cannot be a program, so that it costs no attempt. */
    static void checkReadable(String code) throws UnreadableException {
        if (code.isBlank()) {
            throw new UnreadableException("There is no code.");
        }
        if (code.length() > LONGEST_CODE) {
            throw new UnreadableException("The code is longer than the limit of " + LONGEST_CODE + " characters.");
        }
        if (code.indexOf('\0') >= 0 || code.startsWith("PK\3\4")) {
            throw new UnreadableException("This is not plain text. Save a live script (.mlx) as a .m file first.");
        }
    }

    private Execution runIfAllowed(Variant variant, Program program) {
        CodeSpec spec = variant.problem().code().orElseThrow();
        Language language = Language.named(spec.language());
        return language.checkForm(spec, program.code())
                .map(Execution::notStarted)
                .or(() -> language.check(spec, program.code()).map(Execution::voidedBy))
                .orElseGet(() -> run(program));
    }
}
