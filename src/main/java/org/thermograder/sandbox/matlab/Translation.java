package org.thermograder.sandbox.matlab;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Rewrites the MATLAB that Octave would refuse or misread. Every line keeps its number, so errors point to the student's own. */
final class Translation {
    /** The name under which a script is run. */
    static final String SCRIPT = "tg_solution";

    private final MatlabSource source;
    private final Edits edits;

    private Translation(MatlabSource source) {
        this.source = source;
        this.edits = new Edits(source.text());
    }

    /** The files of a function problem, by name without ".m". Statements outside the functions are left out. */
    static Map<String, String> ofFunction(MatlabSource typed, String name) {
        MatlabSource source = new MatlabSource(text(typed));
        boolean isFunctionFile = !source.hasScript()
                && source.functions().stream()
                        .limit(1)
                        .anyMatch(first -> first.name().equals(name));
        return isFunctionFile ? Map.of(name, source.text() + "\n") : functionFiles(source);
    }

    /** The files of a script. Octave would not find the functions at its end, so each gets a file of its own. */
    static Map<String, String> ofScript(MatlabSource typed, String name) {
        MatlabSource source = new MatlabSource(text(typed));
        Edits script = new Edits(source.text());
        source.functions().forEach(function -> script.replace(function.start(), function.end(), ""));
        Map<String, String> files = functionFiles(source);
        files.put(name, script.apply() + "\n");
        return files;
    }

    private static Map<String, String> functionFiles(MatlabSource source) {
        Map<String, String> files = new TreeMap<>();
        for (MatlabSource.Function function : source.functions()) {
            String above = Edits.lineBreaks(source.text().substring(0, function.start()));
            files.put(function.name(), above + source.text().substring(function.start(), function.end()) + "\n");
        }
        return files;
    }

    private static String text(MatlabSource source) {
        Translation translation = new Translation(source);
        translation.argumentsBlocks();
        for (List<MatlabToken> statement : source.statements()) {
            translation.keepInputs(statement);
            new StringOperators(statement, translation.edits).rewrite();
            translation.callsAndStrings(statement);
        }
        return translation.edits.apply();
    }

    /** Octave mis-parses these blocks, so only their default values are kept. */
    private void argumentsBlocks() {
        boolean inside = false;
        for (List<MatlabToken> statement : source.statements()) {
            MatlabToken first = statement.get(0);
            MatlabToken last = statement.get(statement.size() - 1);
            if (inside || MatlabSource.opensArguments(statement)) {
                inside = !first.is("end");
                int equals = MatlabSource.indexOfAssignment(statement);
                if (equals > 0
                        && statement.get(1).kind() != MatlabToken.Kind.FIELD
                        && !statement.get(1).is(".")) {
                    edits.replace(
                            first.start(),
                            statement.get(equals).start(),
                            "if ~exist('%1$s', 'var'), %1$s ".formatted(first.text()));
                    edits.insert(last.end(), "; end");
                } else {
                    edits.replace(first.start(), last.end(), "");
                }
            }
        }
    }

    /** Scripts habitually start with "clear", which must not take the givens away. */
    private void keepInputs(List<MatlabToken> statement) {
        MatlabToken first = statement.get(0);
        boolean clears = (first.is("clear") || first.is("clearvars")) && MatlabSource.indexOfAssignment(statement) < 0;
        if (clears
                && source.functions().stream()
                        .noneMatch(function -> function.start() < first.start() && first.start() < function.end())) {
            edits.insert(statement.get(statement.size() - 1).end(), "; tg_inputs();");
        }
    }

    private void callsAndStrings(List<MatlabToken> statement) {
        for (int i = 0; i < statement.size(); i++) {
            MatlabToken token = statement.get(i);
            if (token.text().startsWith("\"") && token.text().contains("\\")) {
                // Octave reads escapes between double quotes, and MATLAB does not.
                edits.replace(token, " '" + token.content().replace("'", "''") + "'");
            } else if (token.is("round") && hasSecondArgument(statement, i)) {
                edits.replace(token, "tg_round");
            }
        }
    }

    private static boolean hasSecondArgument(List<MatlabToken> statement, int name) {
        int depth = statement.get(name).depth();
        return name + 1 < statement.size()
                && statement.get(name + 1).is("(")
                && statement.subList(name + 2, statement.size()).stream()
                        .takeWhile(token -> token.depth() > depth)
                        .anyMatch(token -> token.is(",") && token.depth() == depth + 1);
    }
}
