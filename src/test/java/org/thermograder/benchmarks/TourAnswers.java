package org.thermograder.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.thermograder.assignment.Givens;
import org.thermograder.assignment.Problem;
import org.thermograder.assignment.format.AssignmentReader;
import org.thermograder.database.Json;
import org.thermograder.testing.SeededClass;
import org.thermograder.thermo.fluids.FluidCatalog;

/** Answers to the format tour's saturation problem, as one student might send them. No two sets are alike. */
final class TourAnswers {
    private final Map<String, String> key;

    private TourAnswers(Map<String, String> key) {
        this.key = key;
    }

    /** For each student, all of whom must have opened the problem. */
    static List<TourAnswers> of(SeededClass room) throws Exception {
        Problem problem = AssignmentReader.read(SeededClass.tour(), FluidCatalog.bundled())
                .problem("saturation")
                .orElseThrow();
        return room.query("select givens from work where problem = 'saturation' order by account_id").stream()
                .map(givens -> new TourAnswers(
                        problem.solve(Json.read(givens, Givens.class)).answerKey()))
                .toList();
    }

    /** Each number is right half the time, and otherwise up to 30% off, which makes the grader look for the mistake. */
    String json(SplittableRandom random) {
        return "{\"answers\":{\"Psat\":\"" + number("Psat", random) + "\",\"vg\":\"" + number("vg", random)
                + "\",\"rho\":\"" + number("rho", random) + "\",\"phase\":\"liquid\"}}";
    }

    private float number(String task, SplittableRandom random) {
        double spread = random.nextBoolean() ? 0.0005 : 0.3;
        return (float) (Double.parseDouble(key.get(task)) * (1 + random.nextDouble(-spread, spread)));
    }
}
