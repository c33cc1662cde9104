/** A person's work on a problem: their variant, their stored attempts, and what those add up to. */
@NullMarked
package org.thermograder.attempts.work;

import org.jspecify.annotations.NullMarked;
