/** Reads assignment files. Start at {@link org.thermograder.assignment.format.AssignmentReader}. */
@NullMarked
package org.thermograder.assignment.format;

import org.jspecify.annotations.NullMarked;
