/** The table of scores, as a page, a file and JSON. */
@NullMarked
package org.thermograder.gradebook.scores;

import org.jspecify.annotations.NullMarked;
