/** What the staff's reports share: the assignments in scope, and links to a student's work. */
@NullMarked
package org.thermograder.reports;

import org.jspecify.annotations.NullMarked;
