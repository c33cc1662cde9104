/** Totals and progress, and every change of a score that is not a new attempt. */
@NullMarked
package org.thermograder.attempts.scoring;

import org.jspecify.annotations.NullMarked;
