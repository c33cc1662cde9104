package org.thermograder.grading.answers;

import java.util.List;
import org.thermograder.assignment.Variant;
import org.thermograder.assignment.tasks.ChoiceTask;
import org.thermograder.assignment.tasks.NumberTask;
import org.thermograder.assignment.tasks.TableTask;
import org.thermograder.assignment.tasks.Task;
import org.thermograder.grading.TaskGrade;
import org.thermograder.grading.mistakes.Response;
import org.thermograder.units.UnreadableException;

/** What a student gave for one task, once it has been read. Each kind of task has its own. */
sealed interface Answer permits NumberAnswer, ChoiceAnswer, TableAnswer {
    static Answer read(Variant variant, Task task, String text) throws UnreadableException {
        if (task instanceof NumberTask number) {
            return NumberAnswer.read(variant, number, text);
        }
        if (task instanceof ChoiceTask choice) {
            return ChoiceAnswer.read(variant, choice, text);
        }
        return TableAnswer.read(variant, (TableTask) task, text);
    }

    /** How the text was understood. It never depends on the reference value. */
    String readAs();

    /** The student's numbers, which later tasks may follow from. */
    List<Response> responses();

    TaskGrade grade(FollowThrough followThrough);
}
