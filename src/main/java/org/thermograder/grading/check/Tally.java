package org.thermograder.grading.check;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.thermograder.assignment.Givens;

/** Folds a finding that many variants share into one, with a count and the first variant as its example. */
final class Tally {
    private final int variants;
    private final Map<Place, Count> counts = new LinkedHashMap<>();

    private record Place(
            String code, String file, int line, @Nullable String task) {}

    private record Count(Finding first, Givens example, Set<Givens> affected) {}

    Tally(int variants) {
        this.variants = variants;
    }

    void add(Givens givens, Finding finding) {
        Place place = new Place(finding.code(), finding.file(), finding.line(), finding.task());
        counts.computeIfAbsent(place, key -> new Count(finding, givens, new HashSet<>()))
                .affected()
                .add(givens);
    }

    List<Finding> findings() {
        return counts.values().stream().map(this::summary).toList();
    }

    private Finding summary(Count count) {
        Finding first = count.first();
        String where = variants == 1 && count.example().values().isEmpty()
                ? ""
                : " This happens " + where(count.affected().size(), variants, count.example()) + ".";
        return new Finding(
                first.severity(),
                first.code(),
                first.problem(),
                first.task(),
                first.file(),
                first.line(),
                first.message() + where);
    }

    /** Such as "in 3 of 104 variants, such as Tr = 0.9". */
    static String where(int count, int variants, Givens example) {
        if (variants == 1) {
            return "in the only variant" + (example.values().isEmpty() ? "" : " (" + example + ")");
        }
        return "in " + count + " of " + variants + " variants" + (count == 1 ? ": " : ", such as ") + example;
    }
}
