package org.thermograder.explorer.views;

import java.util.List;
import org.thermograder.explorer.report.Parameter;
import org.thermograder.explorer.report.Report;

/** One view of the explorer. Its page, its JSON and its downloads all come from {@link #fill}. */
public interface View {
    Views.Title title();

    /** Everything that the view reads from a query, in the order of its form. */
    List<Parameter> parameters();

    void fill(Query query, Report report);
}
