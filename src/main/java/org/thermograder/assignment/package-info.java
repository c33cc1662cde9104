/** Assignments, their problems, and the variants that come from running a reference solution. */
@NullMarked
package org.thermograder.assignment;

import org.jspecify.annotations.NullMarked;
