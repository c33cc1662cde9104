/** How a class is doing at each task: who is stuck, and on which mistakes. */
@NullMarked
package org.thermograder.gradebook.statistics;

import org.jspecify.annotations.NullMarked;
