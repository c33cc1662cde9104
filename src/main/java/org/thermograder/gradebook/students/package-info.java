/** One student's work, flags and audit trail as staff see them, and the export and erasure of their data. */
@NullMarked
package org.thermograder.gradebook.students;

import org.jspecify.annotations.NullMarked;
