package org.thermograder.assignment.tasks;

import java.util.List;

/** One thing that a problem asks for. */
public sealed interface Task permits NumberTask, ChoiceTask, TableTask {
    String name();

    /** What the student sees beside the input; the name, if the author gave no label. */
    String label();

    /** "number", "choice" or "table", as in the file. */
    String kind();

    double points();

    Task withPoints(double newPoints);

    /** The share of the credit, from 0 to 1, for an answer that follows from an earlier wrong one. */
    double followThrough();

    /** The numeric variables that the student's answer is compared with. */
    List<Measure> measures();

    /** The task's line in the YAML file. */
    int line();
}
