/** The kinds of task that a problem can set, with their tolerances. */
@NullMarked
package org.thermograder.assignment.tasks;

import org.jspecify.annotations.NullMarked;
