/** The Overview, which is the staff's front page of a course. */
@NullMarked
package org.thermograder.gradebook;

import org.jspecify.annotations.NullMarked;
