/** Grades stored attempts again by the newest version, with a preview and a log. */
@NullMarked
package org.thermograder.regrades;

import org.jspecify.annotations.NullMarked;
