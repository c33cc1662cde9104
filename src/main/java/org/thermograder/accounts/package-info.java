/** Who is asking: accounts, passwords, tokens and one-time links. */
@NullMarked
package org.thermograder.accounts;

import org.jspecify.annotations.NullMarked;
