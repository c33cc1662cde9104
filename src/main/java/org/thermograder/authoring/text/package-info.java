/** A draft's files as text: comparing, merging and editing them. */
@NullMarked
package org.thermograder.authoring.text;

import org.jspecify.annotations.NullMarked;
