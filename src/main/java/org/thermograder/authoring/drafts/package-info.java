/** Drafts of assignments: keeping, checking and publishing them, with their history. */
@NullMarked
package org.thermograder.authoring.drafts;

import org.jspecify.annotations.NullMarked;
