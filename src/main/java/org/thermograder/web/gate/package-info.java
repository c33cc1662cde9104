/** What meets every request before its route does, and every reply after. */
@NullMarked
package org.thermograder.web.gate;

import org.jspecify.annotations.NullMarked;
