package org.thermograder.attempts.work;

import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Optional;
import org.thermograder.accounts.Person;
import org.thermograder.assignment.Problem;
import org.thermograder.courses.Course;
import org.thermograder.courses.Member;
import org.thermograder.courses.publishing.Versions;
import org.thermograder.courses.rules.Assignments;
import org.thermograder.courses.rules.Published;
import org.thermograder.database.Row;
import org.thermograder.database.SharedStatement;
import org.thermograder.database.Sql;
import org.thermograder.web.Refusal;

/** Opens a problem for a member of a course. */
@Singleton
public class Problems {
    private static final String STARTED = """
            select r.n, a.*, v.title, v.max_score, v.number, x.due, x.extra_attempts,
                c.title as course_title, c.time_zone as course_time_zone,
                c.join_code as course_join_code, c.join_open as course_join_open,
                w.id as work_id, w.assignment_id as work_assignment_id, w.account_id as work_account_id,
                w.problem as work_problem, w.seed as work_seed, w.givens as work_givens,
                w.version_id as work_version_id, w.revision as work_revision, w.attempts as work_attempts,
                w.used as work_used, w.earned as work_earned, w.tasks as work_tasks, w.override as work_override,
                w.last_fingerprint as work_last_fingerprint, w.last_at as work_last_at
            from request r
            join enrolment e on e.account_id = r.account_id and e.course_id = r.course_id
            join course c on c.id = e.course_id
            join assignment a on a.course_id = e.course_id
            join assignment_version v on v.id = a.version_id
            join work w on w.assignment_id = a.id and w.account_id = e.account_id and w.version_id = a.version_id
            left join extension x on x.assignment_id = a.id and x.account_id = e.account_id
            where e.role = 'STUDENT' and a.slug = r.slug and w.problem = r.problem""";

    private record Started(Member member, Assignments.Assigned assigned, Work work) {}

    private final Assignments assignments;
    private final Versions versions;
    private final Variants variants;
    private final StudentVariants studentVariants;
    private final WorkStore works;
    private final Rescoring rescoring;
    private final SharedStatement startedProblems;

    Problems(
            Assignments assignments,
            Versions versions,
            Variants variants,
            StudentVariants studentVariants,
            WorkStore works,
            Rescoring rescoring,
            Sql sql) {
        this.startedProblems =
                new SharedStatement(sql, "account_id bigint, course_id bigint, slug text, problem text", STARTED);
        this.assignments = assignments;
        this.versions = versions;
        this.variants = variants;
        this.studentVariants = studentVariants;
        this.works = works;
        this.rescoring = rescoring;
    }

    public OpenProblem open(Member member, String slug, String askedId, Instant now) {
        Published assignment = assignments.open(member, slug, now).assignment();
        Problem problem = versions.assignment(assignment.versionId())
                .problem(askedId)
                .or(() -> variants.successor(assignment, askedId))
                .orElseThrow(() -> Refusal.notFound("This assignment has no such problem."));
        String problemId = problem.id();
        Work work = works.findOrStart(assignment, member.person(), problem);
        // Staff are trying out what they have published, so they keep nothing of an older version.
        StudentVariants.Held held = (member.isStaff()
                        ? variants.solve(assignment.versionId(), problemId, problem.draw(work.seed()))
                                .map(variant -> new StudentVariants.Held(assignment.versionId(), variant))
                        : studentVariants.of(work, assignment))
                .orElseThrow(Variants::broken);
        if (held.versionId() != work.versionId()) {
            rescoring.awaitEnd(assignment);
            works.moveTo(work, held.versionId(), held.variant().givens());
        }
        // A submission notices new rules or points by the work's revision, so neither may be older than the work.
        Assignments.Assigned latest = assignments.open(member, slug, now);
        return latest.assignment().versionId() == assignment.versionId()
                ? new OpenProblem(member, assignment, latest.terms(), work, held.versionId(), held.variant(), now)
                : open(member, slug, problemId, now);
    }

    /**
     * What {@link #open} would give, in one query, for the usual case: an enrolled student who has seen this version of
     * the problem. Empty in any other case, and then {@code open} decides.
     */
    public Optional<OpenProblem> resume(Person person, long courseId, String slug, String problemId, Instant now) {
        if (person.isAdministrator()) {
            return Optional.empty();
        }
        return startedProblems
                .one(row -> started(person, row), person.id(), courseId, slug, problemId)
                .filter(started -> started.assigned().terms().hasOpened(now))
                .flatMap(started -> {
                    Published assignment = started.assigned().assignment();
                    return variants.of(started.work(), assignment.versionId())
                            .map(variant -> new OpenProblem(
                                    started.member(),
                                    assignment,
                                    started.assigned().terms(),
                                    started.work(),
                                    assignment.versionId(),
                                    variant,
                                    now));
                });
    }

    private static Started started(Person student, Row row) throws SQLException {
        Member member = new Member(Course.read(row.part("course_")), student, Member.Role.STUDENT);
        return new Started(member, Assignments.assigned(member, row), Work.read(row.part("work_")));
    }

    public OpenProblem reopen(OpenProblem stale) {
        rescoring.awaitEnd(stale.assignment());
        return open(stale.member(), stale.assignment().slug(), stale.work().problem(), stale.now());
    }
}
