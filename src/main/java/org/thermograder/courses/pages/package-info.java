/** Making, joining, copying and setting up a course, and the form for its rules. */
@NullMarked
package org.thermograder.courses.pages;

import org.jspecify.annotations.NullMarked;
