package org.thermograder.sandbox.matlab;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thermograder.grading.CodeError;
import org.thermograder.sandbox.Language;
import org.thermograder.sandbox.Program;
import org.thermograder.sandbox.RunLimits;
import org.thermograder.script.values.Spelling;

/** Puts Octave's errors into words for someone who knows MATLAB. */
final class Explanations {
    /** Functions that could only hang or fail in the sandbox, and so are replaced by an error. */
    static final List<String> UNAVAILABLE = List.of("input", "keyboard", "system", "unix", "dos");

    private static final Pattern UNDEFINED = Pattern.compile("^'(\\w+)' undefined");
    private static final Pattern PARSE_ERROR =
            Pattern.compile("^parse error(?: near line (\\d{1,6}))?[^\\n]*\\s*([^\\n]*)");
    private static final Map<Set<String>, String> MATLAB_ONLY = Map.of(
            Set.of("syms", "sym", "solve", "vpasolve", "vpa", "subs", "int", "matlabFunction"),
            "There is no Symbolic Math Toolbox here, so work with numbers.",
            Set.of("table", "array2table", "readtable", "writetable", "dictionary", "datetime", "categorical"),
            "Octave does not have this type, so use arrays or a struct.",
            Set.of("readmatrix", "xlsread", "writematrix"),
            "Your program has no files to read, so put its data in the code.",
            Set.of("lsqnonlin", "lsqcurvefit", "fmincon", "fit"),
            "Octave has fzero, fsolve, fminsearch and polyfit, but not this toolbox.",
            Set.of("strings", "compose", "strlength", "append", "join", "split"),
            "Octave has no string type, so use sprintf and character arrays.");

    private final Program program;

    Explanations(Program program) {
        this.program = program;
    }

    CodeError of(Language.Failure failure) {
        Matcher syntax = PARSE_ERROR.matcher(failure.message());
        return syntax.find() ? syntaxError(syntax) : new CodeError(failure.line(), explain(failure.message()));
    }

    static Optional<String> limit(String id, String message, RunLimits limits) {
        if (message.startsWith("out of memory")) {
            return Optional.of(limits.memoryMessage());
        }
        if (message.startsWith("max_recursion_depth") || message.startsWith("max_stack_depth")) {
            return Optional.of(
                    "Your program reached the limit on nested calls. Look for a function that calls itself for ever.");
        }
        if (id.equals("thermograder:files")) {
            return Optional.of(RunLimits.fileMessage());
        }
        if (id.equals("thermograder:unavailable")) {
            return Optional.of(
                    message.equals("input") || message.equals("keyboard")
                            ? "Nobody can type while your program runs, so take out input and keyboard."
                            : RunLimits.processMessage());
        }
        return message.startsWith("popen") ? Optional.of(RunLimits.processMessage()) : Optional.empty();
    }

    private CodeError syntaxError(Matcher syntax) {
        int line = syntax.group(1) == null || !syntax.group().contains("/tmp/program/")
                ? 0
                : Integer.parseInt(syntax.group(1));
        String detail = syntax.group(2).equals("syntax error") ? "" : ": " + syntax.group(2);
        int last = (int) program.code().stripTrailing().lines().count();
        String advice = line > last ? " An end or a closing bracket may be missing." : "";
        return new CodeError(Math.min(line, last), "Syntax error" + detail + "." + advice);
    }

    private String explain(String message) {
        Matcher undefined = UNDEFINED.matcher(message);
        if (undefined.find()) {
            return undefined(undefined.group(1));
        }
        if (message.contains("called with too many") || message.contains("undefined in return list")) {
            return message + ". Check the function's inputs and outputs, and that it sets each output.";
        }
        if (message.startsWith("mx_el_eq: nonconformant") || message.startsWith("mx_el_ne: nonconformant")) {
            return "The two sides of a comparison differ in size. To compare texts, use strcmp(a, b) in place of a == b.";
        }
        if (message.contains("nonconformant arguments")) {
            return message + ". The sizes do not match; .* ./ and .^ work element by element.";
        }
        return message.replace("/tmp/program/", "");
    }

    private String undefined(String name) {
        if (program.outputs().contains(name)) {
            return "'" + name + "' is not set. Give it a value on every path through your code, before it is used.";
        }
        for (Map.Entry<Set<String>, String> group : MATLAB_ONLY.entrySet()) {
            if (group.getKey().contains(name)) {
                return "Your code runs in GNU Octave, which has no '" + name + "'. " + group.getValue();
            }
        }
        Set<String> known = new MatlabSource(program.code()).ownNames();
        known.addAll(program.function() == null ? program.inputs() : List.of());
        known.remove(name);
        return "'" + name + "' is undefined." + Spelling.suggestion(name, known);
    }
}
