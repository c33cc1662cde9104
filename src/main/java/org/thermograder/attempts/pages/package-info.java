/** The pages and API routes through which students work. */
@NullMarked
package org.thermograder.attempts.pages;

import org.jspecify.annotations.NullMarked;
