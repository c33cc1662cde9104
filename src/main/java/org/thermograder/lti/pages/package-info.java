/** The page on which staff watch a course's connections. */
@NullMarked
package org.thermograder.lti.pages;

import org.jspecify.annotations.NullMarked;
