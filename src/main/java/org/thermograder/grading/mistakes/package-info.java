/**
 * What a mistake is, and how a student's numbers are held against a run of the reference solution with one thing
 * wrong.
 */
@NullMarked
package org.thermograder.grading.mistakes;

import org.jspecify.annotations.NullMarked;
