/** The mistakes that we name, one class each, listed in {@link org.thermograder.grading.mistakes.known.Mistakes}. */
@NullMarked
package org.thermograder.grading.mistakes.known;

import org.jspecify.annotations.NullMarked;
