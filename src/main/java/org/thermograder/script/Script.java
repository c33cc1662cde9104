package org.thermograder.script;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.thermograder.script.library.BuiltIns;
import org.thermograder.script.library.ScriptFunction;
import org.thermograder.script.run.Frame;
import org.thermograder.script.run.Run;
import org.thermograder.script.run.Statement;
import org.thermograder.script.syntax.StatementParser;
import org.thermograder.script.values.Budget;
import org.thermograder.script.values.Footprint;
import org.thermograder.script.values.ScriptException;
import org.thermograder.script.values.Value;

/** A parsed script. It is immutable, so one instance can be run many times and from many threads. */
public final class Script {
    /** The longest source accepted, in characters. */
    public static final int MAX_LENGTH = 100_000;

    /** What a token adds to the tree, at most. */
    private static final int TOKEN_BYTES = 80;

    private final int length;
    private final long bytes;
    private final List<Statement> statements;
    private final Set<String> calledFunctions;
    private final Map<String, Integer> lastAssignment = new LinkedHashMap<>();
    private final Map<String, Integer> nameNumbers = new HashMap<>();

    /** For each variable, the numbers of all the names that its final value is computed from. */
    private final Map<String, BitSet> sources = new HashMap<>();

    private Script(String source, List<Statement> statements, StatementParser parser) {
        this.length = source.length();
        this.statements = List.copyOf(statements);
        this.calledFunctions = Collections.unmodifiableSet(parser.calledFunctions());
        for (int i = 0; i < statements.size(); i++) {
            BitSet used = new BitSet();
            for (String name : statements.get(i).reads()) {
                nameNumbers.putIfAbsent(name, nameNumbers.size());
                used.set(nameNumbers.getOrDefault(name, 0));
                used.or(sources.getOrDefault(name, used));
            }
            for (String target : statements.get(i).targets()) {
                lastAssignment.put(target, i);
                sources.put(target, used);
            }
        }
        this.bytes = Footprint.of(source)
                + (long) TOKEN_BYTES * parser.tokenCount()
                + statements.size() * (6L * Footprint.OBJECT + nameNumbers.size() / 4);
    }

    /** Parses a script, or throws a {@link ScriptException} with the line of its first fault. */
    public static Script parse(String source) {
        StatementParser parser = parser(source, false);
        return new Script(source, parser.script(), parser);
    }

    /** Parses a script in which a line such as {@code x = % kJ} is allowed, and assigns nothing. */
    public static Script parseWithBlanks(String source) {
        StatementParser parser = parser(source, true);
        return new Script(source, parser.script(), parser);
    }

    /** Parses one expression. Running it leaves its value in the variable {@code ans}. */
    public static Script parseExpression(String source) {
        StatementParser parser = parser(source, false);
        return new Script(source, parser.loneExpression(), parser);
    }

    private static StatementParser parser(String source, boolean blanksAllowed) {
        if (source.length() > MAX_LENGTH) {
            throw new ScriptException(1, "A script can have at most " + MAX_LENGTH + " characters.");
        }
        return new StatementParser(source, blanksAllowed);
    }

    /** The names of the built-in functions and constants, sorted. */
    public static Set<String> builtInNames() {
        return BuiltIns.names();
    }

    /** Runs with no givens and only the built-in functions. */
    public Run run() {
        return run(Map.of(), Map.of(), Map.of());
    }

    /**
     * Runs the script, or throws a {@link ScriptException} with the line at which it failed.
     *
     * @param givens the variables to start with
     * @param extraFunctions further functions, which hide built-in ones of the same name
     * @param overrides values that replace a variable at its last assignment, or from the start if it has none
     */
    public Run run(
            Map<String, Value> givens, Map<String, ScriptFunction> extraFunctions, Map<String, Value> overrides) {
        try (Budget budget = Budget.ofRun(Budget.MAX_STEPS)) {
            return run(new Frame(givens, extraFunctions, budget, false), overrides);
        }
    }

    /** Runs what a student sent: with the built-in functions only, and a smaller budget of steps. */
    public Run runForStudent(Map<String, Value> givens) {
        try (Budget budget = Budget.ofRun(Budget.MAX_STUDENT_STEPS)) {
            return run(new Frame(givens, Map.of(), budget, false), Map.of());
        }
    }

    /** Runs like {@link #run(Map, Map, Map)}, but a statement that fails leaves its variables unset, and the run goes on. */
    public Run runLeniently(
            Map<String, Value> givens, Map<String, ScriptFunction> extraFunctions, Map<String, Value> overrides) {
        try (Budget budget = Budget.ofRun(Budget.MAX_STEPS)) {
            return run(new Frame(givens, extraFunctions, budget, true), overrides);
        }
    }

    private Run run(Frame frame, Map<String, Value> overrides) {
        overrides.forEach((name, value) -> {
            if (!lastAssignment.containsKey(name)) {
                frame.replace(name, value);
            }
        });
        for (int i = 0; i < statements.size(); i++) {
            frame.execute(statements.get(i));
            if (!overrides.isEmpty()) {
                override(i, overrides, frame);
            }
        }
        return frame.finish();
    }

    private void override(int statement, Map<String, Value> overrides, Frame frame) {
        for (String target : statements.get(statement).targets()) {
            Value replacement = overrides.get(target);
            if (replacement != null && lastAssignment.getOrDefault(target, -1) == statement) {
                frame.replace(target, replacement);
            }
        }
    }

    /** Of its source, in characters. */
    public int length() {
        return length;
    }

    /** About how much memory it keeps. */
    public long bytes() {
        return bytes;
    }

    /** The variables that the script assigns, in the order of their first assignment. */
    public Set<String> assignedNames() {
        return Collections.unmodifiableSet(lastAssignment.keySet());
    }

    /** The line of a variable's last assignment, or 0 if it has none. */
    public int lineOf(String name) {
        Integer statement = lastAssignment.get(name);
        return statement == null ? 0 : statements.get(statement).line();
    }

    /** The names used with parentheses before any assignment to them: functions, and givens that are indexed. */
    public Set<String> calledFunctions() {
        return calledFunctions;
    }

    /** Whether the script reads this variable or calls this function anywhere. */
    public boolean uses(String name) {
        return nameNumbers.containsKey(name);
    }

    /** Whether a variable's final value is computed, directly or not, from another variable, a given or a function. */
    public boolean dependsOn(String variable, String source) {
        BitSet used = sources.get(variable);
        Integer number = nameNumbers.get(source);
        return used != null && number != null && used.get(number);
    }
}
