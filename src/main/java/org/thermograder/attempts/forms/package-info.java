/** A variant as inputs on a page, with answers and marks in them. */
@NullMarked
package org.thermograder.attempts.forms;

import org.jspecify.annotations.NullMarked;
