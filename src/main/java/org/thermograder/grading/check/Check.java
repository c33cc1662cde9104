package org.thermograder.grading.check;

import java.util.List;
import org.thermograder.assignment.Variant;

/** One check of a problem. It sees each variant once and keeps only what it needs, so memory stays small. */
interface Check {
    void inspect(Variant variant);

    /** What the variants showed, taken together. */
    List<Finding> findings();
}
