/** Judges what a student's program returned. */
@NullMarked
package org.thermograder.grading.code;

import org.jspecify.annotations.NullMarked;
