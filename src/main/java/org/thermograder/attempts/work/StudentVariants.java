package org.thermograder.attempts.work;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.thermograder.assignment.Problem;
import org.thermograder.assignment.Variant;
import org.thermograder.courses.rules.Assignments;
import org.thermograder.courses.rules.Published;

/**
 * The variant that a student has now: that of the newest version to which their own can be carried. So a new version
 * never locks them out, or changes their numbers.
 */
@Singleton
public class StudentVariants {
    /** The variant is worth what the newest version's problem is, whichever version it comes from. */
    public record Held(long versionId, Variant variant) {}

    /** A later version's problem, and how a student would come to it. */
    public record Offer(long versionId, Problem problem, Succession succession, Succession.Solver solver) {
        public Optional<Succession.Obstacle> obstacle() {
            return succession.obstacleIn(problem, solver);
        }

        public Optional<Held> take() {
            return solver.solve(succession.givensIn(problem)).map(variant -> new Held(versionId, variant));
        }
    }

    private final Variants variants;
    private final Assignments assignments;

    StudentVariants(Variants variants, Assignments assignments) {
        this.variants = variants;
        this.assignments = assignments;
    }

    /** Empty if no version can be solved for their givens. */
    public Optional<Held> of(Work work, Published assignment) {
        Optional<Held> seen = inVersion(work, work.versionId());
        if (work.versionId() >= assignment.versionId()) {
            return seen;
        }
        if (seen.isEmpty()) {
            return inVersion(work, assignment.versionId());
        }
        List<Offer> newestFirst = offers(work, seen.get(), assignments.versionIds(assignment));
        Held held = newestFirst.stream()
                .filter(offer -> offer.obstacle().isEmpty())
                .findFirst()
                .flatMap(Offer::take)
                .orElse(seen.get());
        Problem own = held.variant().problem();
        double worth = variants.problem(assignment.versionId(), work.problem())
                .orElse(own)
                .maxScore();
        return variants.solve(held.versionId(), own.worth(worth), held.variant().givens())
                .map(variant -> new Held(held.versionId(), variant));
    }

    /** One for each of these versions that is later than the one seen and has the problem, newest first. */
    public List<Offer> offers(Work work, Held seen, List<Long> versionIds) {
        List<Offer> offers = new ArrayList<>();
        Succession succession = new Succession(seen.variant(), work.seed());
        for (long id : versionIds) {
            Problem later =
                    id > seen.versionId() ? variants.problem(id, work.problem()).orElse(null) : null;
            if (later != null) {
                Succession.Solver solver = givens -> variants.solve(id, later, givens);
                succession = succession.correctedBy(later, solver);
                offers.add(0, new Offer(id, later, succession, solver));
            }
        }
        return offers;
    }

    private Optional<Held> inVersion(Work work, long versionId) {
        return variants.of(work, versionId).map(variant -> new Held(versionId, variant));
    }
}
