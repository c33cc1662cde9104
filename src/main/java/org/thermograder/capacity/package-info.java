/** Shares out the memory of the process: how much a cache may keep, and how much costly work runs at once. */
@NullMarked
package org.thermograder.capacity;

import org.jspecify.annotations.NullMarked;
