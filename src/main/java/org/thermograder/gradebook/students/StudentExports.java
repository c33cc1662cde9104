package org.thermograder.gradebook.students;

import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.StreamingOutput;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thermograder.accounts.Person;
import org.thermograder.assignment.Variant;
import org.thermograder.attempts.drafts.Drafts;
import org.thermograder.attempts.drafts.SetAside;
import org.thermograder.attempts.scoring.Scores;
import org.thermograder.attempts.submit.AttemptView;
import org.thermograder.attempts.work.Histories;
import org.thermograder.attempts.work.Variants;
import org.thermograder.attempts.work.Work;
import org.thermograder.attempts.work.WorkStore;
import org.thermograder.courses.Course;
import org.thermograder.courses.Member;
import org.thermograder.courses.people.Enrolled;
import org.thermograder.courses.publishing.Versions;
import org.thermograder.courses.rules.Assignments;
import org.thermograder.courses.rules.Extension;
import org.thermograder.courses.rules.Policy;
import org.thermograder.courses.rules.Published;
import org.thermograder.reports.Outline;

/** What a course holds about one student. It is meant to be handed to them, so it has no answer key or unshown given. */
@Singleton
class StudentExports {
    record Export(
            String course,
            Instant exportedAt,
            String email,
            String name,
            String section,
            String login,
            String studentNumber,
            List<OfAssignment> assignments) {}

    record OfAssignment(String id, String title, Extension extension, List<OfProblem> problems) {}

    record OfProblem(
            String id,
            Map<String, Object> given,
            @Nullable Double score,
            @Nullable Double override,
            @Nullable Map<String, String> draft,
            @Nullable String draftSheet,
            List<SetAside> setAside,
            Iterable<AttemptView> attempts,
            List<ScoreChange> scoreChanges,
            List<Report> flags) {}

    record ScoreChange(
            Instant time,
            @Nullable Double before,
            @Nullable Double after,
            Scores.Cause cause,
            String reason,
            String by) {}

    record Report(
            Instant raisedAt, String message, @Nullable Instant resolvedAt) {}

    private final Assignments assignments;
    private final Versions versions;
    private final Variants variants;
    private final WorkStore works;
    private final Histories histories;
    private final AuditTrail audit;
    private final FlagInbox flags;
    private final Drafts drafts;
    private final ObjectMapper mapper;
    private final Clock clock;

    StudentExports(
            Assignments assignments,
            Versions versions,
            Variants variants,
            WorkStore works,
            Histories histories,
            AuditTrail audit,
            FlagInbox flags,
            Drafts drafts,
            ObjectMapper mapper,
            Clock clock) {
        this.assignments = assignments;
        this.versions = versions;
        this.variants = variants;
        this.works = works;
        this.histories = histories;
        this.audit = audit;
        this.flags = flags;
        this.drafts = drafts;
        this.mapper = mapper;
        this.clock = clock;
    }

    /** The attempts are read as they are written out, since they may not fit in memory. */
    StreamingOutput json(Course course, Enrolled student) {
        Person person = student.person();
        List<Work> own = works.of(course, person);
        List<OfAssignment> all = new ArrayList<>();
        for (Assignments.Assigned assigned : assignments.assignedTo(new Member(course, person, student.role()))) {
            Published assignment = assigned.assignment();
            all.add(new OfAssignment(
                    assignment.slug(),
                    assignment.title(),
                    assigned.terms().extension(),
                    own.stream()
                            .filter(work -> work.assignmentId() == assignment.id())
                            .map(work -> of(assigned, work))
                            .toList()));
        }
        Export export = new Export(
                course.title(),
                clock.instant(),
                person.email(),
                person.name(),
                student.section(),
                student.login(),
                student.studentNumber(),
                all);
        return output -> mapper.writerWithDefaultPrettyPrinter().writeValue(output, export);
    }

    private OfProblem of(Assignments.Assigned assigned, Work work) {
        Outline outline = new Outline(List.of(assigned.assignment()), versions);
        Optional<Variant> variant = variants.of(work, work.versionId());
        double maxScore = variant.map(solved -> solved.problem().maxScore()).orElse(0.0);
        Optional<Drafts.Contents> draft = drafts.contentsOf(work);
        return new OfProblem(
                work.problem(),
                variant.map(Variant::shown).orElse(Map.of()),
                work.score(),
                work.override(),
                draft.map(Drafts.Contents::answers).orElse(null),
                draft.map(Drafts.Contents::sheet).orElse(null),
                draft.map(Drafts.Contents::aside).orElse(List.of()),
                () -> histories
                        .of(work)
                        .map(attempt -> AttemptView.of(attempt, maxScore, assigned.terms(), Policy.Feedback.FULL))
                        .iterator(),
                audit.of(outline, work).stream()
                        .map(change -> new ScoreChange(
                                change.time(),
                                change.before(),
                                change.after(),
                                change.cause(),
                                change.reason(),
                                change.actor()))
                        .toList(),
                flags.of(outline, work).stream()
                        .map(flag -> new Report(flag.raisedAt(), flag.message(), flag.resolvedAt()))
                        .toList());
    }
}
