/** Finds answers that fit a classmate's variant, and attempts that look like a search. */
@NullMarked
package org.thermograder.gradebook.matching;

import org.jspecify.annotations.NullMarked;
