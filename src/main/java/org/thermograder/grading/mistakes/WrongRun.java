package org.thermograder.grading.mistakes;

import java.util.Map;
import org.thermograder.assignment.tasks.Measure;
import org.thermograder.script.values.Value;

/**
 * What a student who made one mistake would answer.
 *
 * @param name what was done, for authors, such as "using the SRK equation"
 * @param answers the graded variables that the run reached
 */
public record WrongRun(String name, Diagnosis diagnosis, Map<String, Value> answers) {
    /** A measure's values; none if the run did not reach it. */
    public double[] values(Measure measure) {
        return answers.get(measure.name()) instanceof Value.Matrix matrix ? matrix.toArray() : new double[0];
    }
}
