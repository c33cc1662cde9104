package org.thermograder.script.values;

import org.jspecify.annotations.Nullable;

/** A fault in a script, found while parsing or running it. The message names the cause, and leaves out the line. */
public final class ScriptException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int line;

    /** A fault on the line being run, which the interpreter fills in. */
    public ScriptException(String message) {
        this(0, message, null);
    }

    public ScriptException(int line, String message) {
        this(line, message, null);
    }

    public ScriptException(int line, String message, @Nullable Throwable cause) {
        // No stack trace: the fault is the script's, and runs that are meant to fail must stay cheap.
        super(message, cause, false, false);
        this.line = line;
    }

    /** The line of the fault, counted from 1. */
    public int line() {
        return line;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }

    public ScriptException at(int knownLine) {
        return line > 0 ? this : new ScriptException(knownLine, getMessage(), getCause());
    }
}
