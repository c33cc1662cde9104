/** Grades and verdicts, as they are stored and shown, and the words for a miss. */
@NullMarked
package org.thermograder.grading;

import org.jspecify.annotations.NullMarked;
