/** Finds a platform's gradebook columns, and sends scores to them. */
@NullMarked
package org.thermograder.lti.scores;

import org.jspecify.annotations.NullMarked;
