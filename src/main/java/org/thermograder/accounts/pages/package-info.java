/** The routes for signing in, by password or through the campus, and for looking after accounts. */
@NullMarked
package org.thermograder.accounts.pages;

import org.jspecify.annotations.NullMarked;
