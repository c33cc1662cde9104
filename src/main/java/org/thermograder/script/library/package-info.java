/** The functions that every script has, and how a function is called. */
@NullMarked
package org.thermograder.script.library;

import org.jspecify.annotations.NullMarked;
