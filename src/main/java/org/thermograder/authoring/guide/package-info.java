/** Writes a new problem from a guided form or an example. */
@NullMarked
package org.thermograder.authoring.guide;

import org.jspecify.annotations.NullMarked;
