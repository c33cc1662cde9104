/** What every page and API route shares: refusals, redirects, Markdown and the checks on input. */
@NullMarked
package org.thermograder.web;

import org.jspecify.annotations.NullMarked;
