package org.thermograder.attempts.scoring;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.thermograder.attempts.work.Work;
import org.thermograder.attempts.work.WorkStore;
import org.thermograder.courses.Member;
import org.thermograder.courses.publishing.Versions;
import org.thermograder.courses.rules.Assignments;

/** A member's progress through a course. */
@Singleton
public class Progress {
    private final Assignments assignments;
    private final Versions versions;
    private final WorkStore works;
    private final Totals totals;
    private final Clock clock;

    Progress(Assignments assignments, Versions versions, WorkStore works, Totals totals, Clock clock) {
        this.assignments = assignments;
        this.versions = versions;
        this.works = works;
        this.totals = totals;
        this.clock = clock;
    }

    public List<AssignmentProgress> of(Member member) {
        return of(member, assignments.assignedTo(member));
    }

    /** Refuses an assignment that has not opened. */
    public AssignmentProgress of(Member member, String slug) {
        return of(member, List.of(assignments.open(member, slug, clock.instant())))
                .get(0);
    }

    private List<AssignmentProgress> of(Member member, List<Assignments.Assigned> assigned) {
        List<Work> own = works.of(member.course(), member.person());
        Map<Long, Double> scores = totals.of(member.course(), member.person());
        Instant now = clock.instant();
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
