/** The values of a script, the operators and indexing that work on them, and the budget that those spend. */
@NullMarked
package org.thermograder.script.values;

import org.jspecify.annotations.NullMarked;
