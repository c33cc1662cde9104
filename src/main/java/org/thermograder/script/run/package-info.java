/** The expressions and statements of a parsed script, and the frame in which they run. */
@NullMarked
package org.thermograder.script.run;

import org.jspecify.annotations.NullMarked;
