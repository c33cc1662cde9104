/** Who is in a course: enrolments, class lists and invitations. */
@NullMarked
package org.thermograder.courses.people;

import org.jspecify.annotations.NullMarked;
