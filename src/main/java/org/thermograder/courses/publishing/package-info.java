/** Checks assignment files, and keeps them as versions that never change. */
@NullMarked
package org.thermograder.courses.publishing;

import org.jspecify.annotations.NullMarked;
