/** Turns the text of a script into its statements. */
@NullMarked
package org.thermograder.script.syntax;

import org.jspecify.annotations.NullMarked;
