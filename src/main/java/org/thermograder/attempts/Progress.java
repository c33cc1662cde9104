package org.thermograder.attempts;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.thermograder.courses.Assignments;
import org.thermograder.courses.Member;
import org.thermograder.courses.Versions;

/** A member's progress through a course. */
@Singleton
class Progress {
    private final Assignments assignments;
    private final Versions versions;
    private final Works works;
    private final Totals totals;

    Progress(Assignments assignments, Versions versions, Works works, Totals totals) {
        this.assignments = assignments;
        this.versions = versions;
        this.works = works;
        this.totals = totals;
    }

    List<AssignmentProgress> of(Member member) {
        return of(member, assignments.assignedTo(member));
    }

    /** Refuses an assignment that has not opened. */
    AssignmentProgress of(Member member, String slug) {
        return of(member, List.of(assignments.open(member, slug, Instant.now())))
                .get(0);
    }

    private List<AssignmentProgress> of(Member member, List<Assignments.Assigned> assigned) {
        List<Work> own = works.of(member.course(), member.person());
        Map<Long, Double> scores = totals.of(member.course(), member.person());
        Instant now = Instant.now();
        return assigned.stream()
                .map(one -> AssignmentProgress.of(
                        one,
                        versions.assignment(one.assignment().versionId()),
                        own,
                        scores.get(one.assignment().id()),
                        now))
                .toList();
    }
}
