package org.thermograder.courses.rules;

import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.thermograder.accounts.Person;
import org.thermograder.courses.Course;
import org.thermograder.courses.Member;
import org.thermograder.database.Json;
import org.thermograder.database.Sql;
import org.thermograder.web.Refusal;

/** Changes an assignment's rules, for the class or for one student. */
@Singleton
public class Rules {
    private static final int MAX_EXTRA_ATTEMPTS = 1000;

    /** Fired inside the transaction of a change that can alter scores. {@code student} is null for the whole class. */
    public record Changed(Published assignment, @Nullable Person student, Person actor) {}

    private final Assignments assignments;
    private final Sql sql;
    private final Event<Changed> changes;

    Rules(Assignments assignments, Sql sql, Event<Changed> changes) {
        this.assignments = assignments;
        this.sql = sql;
        this.changes = changes;
    }

    @Transactional
    public void change(Member instructor, Published assignment, Policy policy) {
        change(instructor, assignment, before -> policy);
    }

    /** {@code edit} gets the rules as they are, which no one else can change meanwhile. */
    @Transactional
    public void change(Member instructor, Published assignment, UnaryOperator<Policy> edit) {
        Policy before = assignments.lock(assignment).policy();
        Policy policy = edit.apply(before);
        sql.update("update assignment set policy = ?::json where id = ?", Json.write(policy), assignment.id());
        if (!policy.scoresLike(before)) {
            changes.fire(new Changed(assignments.lock(assignment), null, instructor.person()));
        }
    }

    /** Replaces the student's extension; {@link Extension#NONE} takes it away. */
    @Transactional
    public void extend(Member staff, Published assignment, Person student, Extension extension) {
        extend(staff, assignment, student, before -> extension);
    }

    /** {@code edit} gets the extension as it is, which no one else can change meanwhile. */
    @Transactional
    public Extension extend(Member staff, Published stale, Person student, UnaryOperator<Extension> edit) {
        Published assignment = assignments.lock(stale);
        Extension before = assignments.extensions(assignment).getOrDefault(student.id(), Extension.NONE);
        Extension extension = edit.apply(before);
        check(assignment.policy(), before, extension);
        sql.update("delete from extension where assignment_id = ? and account_id = ?", assignment.id(), student.id());
        if (!extension.equals(Extension.NONE)) {
            // With the lock, an erasure of the student either has committed by now, or will find this row.
            sql.update(
                    """
     insert into extension (assignment_id, account_id, due, extra_attempts)
     select ?, account_id, ?::timestamptz, ? from enrolment where course_id = ? and account_id = ? for key share""",
                    assignment.id(),
                    extension.due(),
                    extension.extraAttempts(),
                    assignment.courseId(),
                    student.id());
        }
        changes.fire(new Changed(assignment, student, staff.person()));
        return extension;
    }

    /** For a student whose work is erased too, so no score is worked out again. */
    public void eraseExtensions(Course course, Person student) {
        sql.update(
                "delete from extension where account_id = ? and assignment_id in (select id from assignment where course_id = ?)",
                student.id(),
                course.id());
    }

    private static void check(Policy policy, Extension before, Extension extension) {
        if (extension.extraAttempts() < 0 || extension.extraAttempts() > MAX_EXTRA_ATTEMPTS) {
            throw Refusal.invalid("extraAttempts", "Extra attempts must be from 0 to " + MAX_EXTRA_ATTEMPTS + ".");
        }
        Instant usual = policy.due() != null ? policy.due() : policy.closes();
        if (extension.due() != null
                && !extension.due().equals(before.due())
                && (usual == null || !extension.due().isAfter(usual))) {
            throw Refusal.invalid(
                    "due",
                    usual == null
                            ? "This assignment has no due date to extend."
                            : "An extension must end after the class's due date.");
        }
    }
}
