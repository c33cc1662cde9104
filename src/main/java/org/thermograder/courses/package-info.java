/** A course, its members, and the visitor's rights in it. */
@NullMarked
package org.thermograder.courses;

import org.jspecify.annotations.NullMarked;
