/** The parameters, plots and tables of which a view of the explorer is made. */
@NullMarked
package org.thermograder.explorer.report;

import org.jspecify.annotations.NullMarked;
