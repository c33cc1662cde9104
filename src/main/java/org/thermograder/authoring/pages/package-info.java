/** The editor and the pages around it. */
@NullMarked
package org.thermograder.authoring.pages;

import org.jspecify.annotations.NullMarked;
