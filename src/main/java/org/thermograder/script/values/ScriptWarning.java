package org.thermograder.script.values;

/** Something doubtful that a function noticed while a script ran, with a stable code and the line of the call. */
public record ScriptWarning(int line, String code, String message) {}
