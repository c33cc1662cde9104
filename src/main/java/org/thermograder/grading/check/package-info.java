/** The check before publishing. Start at {@link org.thermograder.grading.check.Checker}. */
@NullMarked
package org.thermograder.grading.check;

import org.jspecify.annotations.NullMarked;
