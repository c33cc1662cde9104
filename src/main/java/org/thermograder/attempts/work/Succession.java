package org.thermograder.attempts.work;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.thermograder.assignment.Givens;
import org.thermograder.assignment.Problem;
import org.thermograder.assignment.Variant;

/** What becomes of the variant that a student has seen, as later versions of its problem come. */
public record Succession(Variant seen, long seed, Givens givens) {
    /** Why a student must stay on their version. */
    public enum Obstacle {
        FAILS,
        SHOWS_OTHER_VALUES,
        DESCRIBES_OTHER_GIVENS
    }

    /** Empty if the reference solution fails. */
    @FunctionalInterface
    interface Solver {
        Optional<Variant> solve(Givens givens);
    }

    Succession(Variant seen, long seed) {
        this(seen, seed, seen.givens());
    }

    /**
     * Takes in a later version's corrections. A constant that changes while everything that the student reads stays the
     * same is part of the key, and not one of their numbers.
     */
    Succession correctedBy(Problem later, Solver solver) {
        Map<String, Object> values = new LinkedHashMap<>(givens.values());
        Set<String> unseen = new HashSet<>(seen.problem().constants().keySet());
        unseen.removeAll(seen.shown().keySet());
        later.constants().forEach((name, value) -> {
            if (unseen.contains(name)) {
                values.put(name, value);
            }
        });
        Givens corrected = new Givens(values);
        boolean holds = !corrected.equals(givens)
                && later.isWordedLike(seen.problem())
                && solver.solve(later.draw(seed, corrected))
                        .filter(next -> VersionChanges.showsSameValues(seen, next))
                        .isPresent();
        return holds ? new Succession(seen, seed, corrected) : this;
    }

    /** Their own, with any that the later version adds. */
    Givens givensIn(Problem later) {
        return later.draw(seed, givens);
    }

    Optional<Obstacle> obstacleIn(Problem later, Solver solver) {
        // Words written for ethane cannot be shown beside the constants of carbon dioxide.
        if (!later.retired(givens).isEmpty() && !later.isWordedLike(seen.problem())) {
            return Optional.of(Obstacle.DESCRIBES_OTHER_GIVENS);
        }
        Optional<Variant> next = solver.solve(givensIn(later));
        if (next.isEmpty()) {
            return Optional.of(Obstacle.FAILS);
        }
        return VersionChanges.showsSameValues(seen, next.get())
                ? Optional.empty()
                : Optional.of(Obstacle.SHOWS_OTHER_VALUES);
    }
}
