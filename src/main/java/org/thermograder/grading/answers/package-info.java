/** Judges typed answers, with follow-through. Start at {@link org.thermograder.grading.answers.Grader}. */
@NullMarked
package org.thermograder.grading.answers;

import org.jspecify.annotations.NullMarked;
