package org.thermograder.grading.answers;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thermograder.assignment.Variant;
import org.thermograder.assignment.tasks.NumberTask;
import org.thermograder.grading.Feedback;
import org.thermograder.grading.TaskGrade;
import org.thermograder.grading.Verdict;
import org.thermograder.grading.mistakes.Diagnosis;
import org.thermograder.grading.mistakes.Response;
import org.thermograder.grading.mistakes.known.Mistakes;
import org.thermograder.units.QuantityReader;
import org.thermograder.units.Reading;
import org.thermograder.units.UnreadableException;

/** An answer to a number task. */
record NumberAnswer(NumberTask task, String readAs, Response response) implements Answer {
    static NumberAnswer read(Variant variant, NumberTask task, String text) throws UnreadableException {
        Reading reading = QuantityReader.read(text, task.unit(), variant.molarMass());
        Response response = Response.ofNumber(variant, task, reading);
        return new NumberAnswer(task, reading.readAs(), response);
    }

    @Override
    public List<Response> responses() {
        return List.of(response);
    }

    @Override
    public TaskGrade grade(FollowThrough followThrough) {
        if (response.isRight(0)) {
            return result(Verdict.CORRECT, 1, List.of(), null);
        }
        Optional<List<String>> sources = followThrough.sources(response, 0);
        if (sources.isPresent()) {
            String feedback = Feedback.followsFrom(sources.get(), task.followThrough());
            return result(Verdict.FOLLOW_THROUGH, task.followThrough(), List.of(), feedback);
        }
        List<Diagnosis> diagnoses = Mistakes.diagnose(response);
        String feedback =
                "We read " + readAs + ". That is " + Feedback.miss(response, 0) + "." + Feedback.explain(diagnoses);
        return result(
                Verdict.INCORRECT, 0, diagnoses.stream().map(Diagnosis::code).toList(), feedback);
    }

    private TaskGrade result(Verdict verdict, double share, List<String> diagnoses, @Nullable String feedback) {
        double error = (response.value(0) - response.reference(0)) / Math.abs(response.absolute(response.reference(0)));
        return new TaskGrade(
                task.name(),
                verdict,
                share * task.points(),
                task.points(),
                readAs,
                diagnoses,
                feedback,
                List.of(),
                response.value(0),
                Double.isFinite(error) ? error : null);
    }
}
