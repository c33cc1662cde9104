/** Fills in the gradebook files of Canvas, Moodle and Blackboard. */
@NullMarked
package org.thermograder.gradebook.lmsfiles;

import org.jspecify.annotations.NullMarked;
