/** Takes a submission to its committed grade, and decides how much of that grade its author may see. */
@NullMarked
package org.thermograder.attempts.submit;

import org.jspecify.annotations.NullMarked;
