package org.thermograder.sandbox.matlab;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thermograder.assignment.CodeSpec;
import org.thermograder.grading.CodeError;

/** The rules of a code problem that can be checked by reading the program. */
final class CodeRules {
    /** They run what a text names, where a forbidden name could hide. They cannot be trapped themselves. */
    private static final Set<String> EVALUATORS = Set.of("eval", "evalc", "evalin", "builtin");

    /** They would get round the traps that catch a forbidden function while the program runs. */
    private static final List<String> DETOURS = List.of(
            "addpath", "rmpath", "path", "restoredefaultpath", "cd", "chdir", "source", "run", "autoload", "str2num");

    /** They could make code of text, and no trap can catch a keyword in that. */
    private static final List<String> KEYWORD_DETOURS = List.of("feval", "str2func", "inline", "fopen");

    /** They call the function whose name they are given as text. */
    private static final Set<String> CALLERS = Set.of("feval", "str2func", "cellfun", "arrayfun", "builtin");

    /** Each may become a file of its own. */
    private static final int MOST_FUNCTIONS = 100;

    private CodeRules() {}

    /** The first rule that the program breaks, if it breaks any. */
    static Optional<CodeError> check(CodeSpec spec, MatlabSource source) {
        return checkForm(spec, source).or(() -> forbiddenUse(spec, source)).or(() -> missingUse(spec, source));
    }

    /** The same, of only those rules without which the text is not a program for this problem. */
    static Optional<CodeError> checkForm(CodeSpec spec, MatlabSource source) {
        if (source.functions().size() > MOST_FUNCTIONS) {
            return Optional.of(
                    new CodeError(0, "The code has more than the limit of " + MOST_FUNCTIONS + " functions."));
        }
        return missingFunction(spec, source).or(() -> changedLine(spec, source));
    }

    /** The functions that must be caught if the running program reaches them by a name that it has put together. */
    static List<String> traps(List<String> forbid) {
        if (forbid.isEmpty()) {
            return List.of();
        }
        return Stream.concat(forbid.stream(), DETOURS.stream())
                .filter(name -> !MatlabLexer.isKeyword(name) && !EVALUATORS.contains(name))
                .distinct()
                .toList();
    }

    /** What to tell a student who used a forbidden name, or a way round one. */
    static String refusal(List<String> forbid, String name) {
        return forbid.contains(name)
                ? "This problem does not allow " + name + "."
                : "This problem does not allow " + name + ", because it could hide a use of "
                        + String.join(" or ", forbid) + ".";
    }

    private static Optional<CodeError> missingFunction(CodeSpec spec, MatlabSource source) {
        List<String> defined =
                source.functions().stream().map(MatlabSource.Function::name).toList();
        return spec.function()
                .filter(name -> !defined.contains(name))
                .map(name -> new CodeError(
                        0,
                        "Your code must define the function " + name + ", but defines "
                                + (defined.isEmpty() ? "none" : String.join(", ", defined))
                                + ". Start it with: function " + spec.signature()));
    }

    private static Optional<CodeError> changedLine(CodeSpec spec, MatlabSource source) {
        List<List<String>> rest = lines(source);
        for (String locked : spec.lockedLines()) {
            for (List<String> words : lines(new MatlabSource(locked))) {
                int found = rest.indexOf(words);
                if (found < 0) {
                    return Optional.of(new CodeError(
                            0, "This locked line of the template is changed, missing or out of order: " + locked));
                }
                rest = rest.subList(found + 1, rest.size());
            }
        }
        return Optional.empty();
    }

    /** The tokens of each line that has code, so that spacing and comments do not matter. */
    private static List<List<String>> lines(MatlabSource source) {
        return List.copyOf(source.tokens().stream()
                .filter(token -> !token.is("\n"))
                .collect(Collectors.groupingBy(
                        MatlabToken::line, TreeMap::new, Collectors.mapping(MatlabToken::text, Collectors.toList())))
                .values());
    }

    private static Optional<CodeError> forbiddenUse(CodeSpec spec, MatlabSource source) {
        if (spec.forbid().isEmpty()) {
            return Optional.empty();
        }
        Set<String> refused = new HashSet<>(EVALUATORS);
        refused.addAll(DETOURS);
        if (spec.forbid().stream().anyMatch(MatlabLexer::isKeyword)) {
            refused.addAll(KEYWORD_DETOURS);
        }
        spec.require().forEach(refused::remove);
        refused.addAll(spec.forbid());
        return uses(spec, source).entrySet().stream()
                .filter(use -> refused.contains(use.getKey()))
                .findFirst()
                .map(use -> new CodeError(use.getValue(), refusal(spec.forbid(), use.getKey())));
    }

    private static Optional<CodeError> missingUse(CodeSpec spec, MatlabSource source) {
        Set<String> used = uses(spec, source).keySet();
        return spec.require().stream()
                .filter(name -> !used.contains(name))
                .findFirst()
                .map(name -> new CodeError(0, "This problem requires you to use " + name + "."));
    }

    /** Each keyword and outside function that the program uses, with its first line. */
    private static Map<String, Integer> uses(CodeSpec spec, MatlabSource source) {
        Set<String> own = source.ownNames();
        own.addAll(spec.isScript() ? spec.inputs() : List.of());
        own.removeIf(name -> EVALUATORS.contains(name) || MatlabLexer.isKeyword(name));
        Map<String, Integer> uses = new LinkedHashMap<>();
        List<MatlabToken> tokens = source.tokens();
        for (int i = 0; i < tokens.size(); i++) {
            MatlabToken token = tokens.get(i);
            boolean called = token.kind() == MatlabToken.Kind.STRING
                    && i >= 2
                    && CALLERS.contains(tokens.get(i - 2).text());
            String name = called ? token.content() : token.text();
            if ((token.isWord() || called) && !own.contains(name)) {
                uses.putIfAbsent(name, token.line());
            }
        }
        return uses;
    }
}
