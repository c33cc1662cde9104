package org.thermograder.gradebook.statistics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.thermograder.courses.rules.Published;
import org.thermograder.grading.mistakes.known.Mistakes;

/** Adds up the struggles in a course's assignments, reading each assignment's work once and keeping a number a student. */
public final class StruggleTally {
    /** The mistake that the most students have made in one assignment, in tasks that they have yet to solve. */
    public record Commonest(Published assignment, MistakeTally.Ranked mistake) {}

    private final Struggles struggles;
    private final List<Published> assignments = new ArrayList<>();
    private final Map<Long, Integer> mostTriesOfStuck = new HashMap<>();
    private int stuckWorks;
    private @Nullable Commonest commonest;

    public StruggleTally(Struggles struggles) {
        this.struggles = struggles;
    }

    public void add(Published assignment) {
        assignments.add(assignment);
        Map<String, Integer> studentsByCodes = new HashMap<>();
        for (Struggles.OfStudent student : struggles.byStudent(assignment)) {
            studentsByCodes.merge(student.codes(), 1, Integer::sum);
            if (student.stuckWorks() > 0) {
                stuckWorks += student.stuckWorks();
                mostTriesOfStuck.merge(student.accountId(), student.tries(), Math::max);
            }
        }
        Map<String, Integer> studentsByCode = new TreeMap<>();
        studentsByCodes.forEach((codes, students) ->
                Struggles.codes(codes).forEach(code -> studentsByCode.merge(code, students, Integer::sum)));
        studentsByCode.forEach((code, students) -> {
            if (commonest == null || students > commonest.mistake().students()) {
                commonest = new Commonest(assignment, new MistakeTally.Ranked(Mistakes.title(code), students));
            }
        });
    }

    /** Of equals, the one in the assignment that was added first. */
    public @Nullable Commonest commonest() {
        return commonest;
    }

    public Struggles.Stuck stuck(int most) {
        return new Struggles.Stuck(
                mostTriesOfStuck.size(),
                stuckWorks,
                0,
                stuckWorks == 0 ? List.of() : struggles.mostStuck(assignments, mostTriesOfStuck, most));
    }
}
