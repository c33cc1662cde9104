package org.thermograder.gradebook.statistics;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thermograder.assignment.tasks.Task;

/**
 * How the class has done at one task.
 *
 * @param answered the students who have answered it
 * @param medianTries among those who solved it
 */
record TaskStatistics(
        Task task,
        int answered,
        int solved,
        int solvedAtOnce,
        @Nullable Double medianTries,
        List<MistakeTally.Ranked> mistakes,
        @Nullable ErrorPlot plot) {

    /** Rounded down, so that 100% means everyone. */
    public int percentSolved() {
        return answered == 0 ? 0 : 100 * solved / answered;
    }
}
