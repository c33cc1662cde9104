/** Replays an iteration table from the student's own rows, so that one slip costs one cell. */
@NullMarked
package org.thermograder.grading.iteration;

import org.jspecify.annotations.NullMarked;
