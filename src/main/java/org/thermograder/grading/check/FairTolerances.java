package org.thermograder.grading.check;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.thermograder.assignment.Variant;
import org.thermograder.assignment.tasks.Measure;
import org.thermograder.assignment.tasks.Task;

/** For each measure, the tightest tolerance that is fair in every variant seen. */
final class FairTolerances {
    private final Map<Measure, Map<Scale, Double>> needs = new HashMap<>();

    void inspect(Variant variant) {
        HonestWork honest = HonestWork.of(variant);
        for (Task task : variant.problem().tasks()) {
            for (Measure measure : task.measures()) {
                Map<Scale, Double> known = needs.computeIfAbsent(measure, key -> new EnumMap<>(Scale.class));
                for (Scale scale : Scale.values()) {
                    known.merge(scale, honest.needs(variant, measure, scale), Math::max);
                }
            }
        }
    }

    /** A round figure; empty where there is none, as for a percentage of zero. */
    OptionalDouble tightest(Measure measure, Scale scale) {
        double need = needs.getOrDefault(measure, Map.of()).getOrDefault(scale, 0.0);
        return need > 0 && Double.isFinite(need) ? OptionalDouble.of(Scale.roundUp(need)) : OptionalDouble.empty();
    }
}
