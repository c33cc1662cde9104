/** Assignments as zips, paper and Moodle XML. */
@NullMarked
package org.thermograder.authoring.exports;

import org.jspecify.annotations.NullMarked;
