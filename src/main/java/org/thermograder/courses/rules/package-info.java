/** A course's assignments, with their dates, limits and extensions, and the terms that follow for each person. */
@NullMarked
package org.thermograder.courses.rules;

import org.jspecify.annotations.NullMarked;
