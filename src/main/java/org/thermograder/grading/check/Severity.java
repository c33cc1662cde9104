package org.thermograder.grading.check;

/** How much a finding matters. */
public enum Severity {
    /** The assignment cannot be published. */
    ERROR,
    /** It can, but the author should act. */
    WARNING,
    /** Worth knowing; there may be nothing to do. */
    NOTE
}
