/** Answers that are typed but not submitted, merged across tabs and carried across versions. */
@NullMarked
package org.thermograder.attempts.drafts;

import org.jspecify.annotations.NullMarked;
