package org.thermograder.assignment;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What a code problem asks of a program.
 *
 * @param language the name of one of the {@link Languages}
 * @param function the function to write; empty if the problem asks for a script
 * @param inputs the function's arguments, or the variables that are set before the script runs
 * @param outputs the function's results, or the variables that are read after the script
 * @param pretests how many of a function's cases, from the first, are shown and free to run
 * @param pretestTasks the tasks of a script that a free run checks
 * @param weights each case's share of the points; empty if they share equally
 * @param template the code that a student starts from
 * @param line the block's line in the YAML file
 */
public record CodeSpec(
        String language,
        Optional<String> function,
        List<String> inputs,
        List<String> outputs,
        int pretests,
        List<String> pretestTasks,
        List<Double> weights,
        List<String> require,
        List<String> forbid,
        String template,
        int line) {
    /** The name of a program among a submission's answers. */
    public static final String ANSWER = "code";

    public CodeSpec {
        inputs = List.copyOf(inputs);
        outputs = List.copyOf(outputs);
        pretestTasks = List.copyOf(pretestTasks);
        weights = List.copyOf(weights);
        require = List.copyOf(require);
        forbid = List.copyOf(forbid);
    }

    public Notation notation() {
        return Languages.named(language, Notation.class);
    }

    public boolean isScript() {
        return function.isEmpty();
    }

    /** How many cases, from the first, have their inputs and output shown. A script has one case. */
    public int visibleCases() {
        return isScript() ? 1 : pretests;
    }

    /** The code of the template's lines that end in the comment "locked", which every submission must keep. */
    public List<String> lockedLines() {
        Pattern lock =
                Pattern.compile(Pattern.quote(notation().commentMark()) + "\\s*locked\\s*$", Pattern.CASE_INSENSITIVE);
        return template.lines()
                .filter(text -> lock.matcher(text).find())
                .map(text -> lock.matcher(text).replaceFirst("").strip())
                .filter(text -> !text.isEmpty())
                .toList();
    }

    /** Such as "[H, S] = f(T, P)"; "" for a script. */
    public String signature() {
        return function.map(name -> notation().signature(name, inputs, outputs)).orElse("");
    }
}
