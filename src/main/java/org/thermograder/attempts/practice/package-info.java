/** Grading that is free and never stored: practice, pretests and the trials of authors. */
@NullMarked
package org.thermograder.attempts.practice;

import org.jspecify.annotations.NullMarked;
