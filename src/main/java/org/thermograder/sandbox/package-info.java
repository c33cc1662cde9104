/** Runs students' programs of any language, cut off from the host. */
@NullMarked
package org.thermograder.sandbox;

import org.jspecify.annotations.NullMarked;
