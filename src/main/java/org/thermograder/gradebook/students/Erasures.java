package org.thermograder.gradebook.students;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import org.thermograder.courses.Course;
import org.thermograder.courses.Member;
import org.thermograder.courses.people.Enrolled;
import org.thermograder.database.Sql;
import org.thermograder.web.Refusal;

/** Erases a student from a course, for good. */
@Singleton
class Erasures {
    private final Sql sql;

    Erasures(Sql sql) {
        this.sql = sql;
    }

    /**
     * Their work takes its drafts, attempts, grades, flags and audit records along.
     *
     * @return whether the account went too, as it does when no other course has a part in it
     */
    @Transactional
    boolean erase(Course course, Enrolled student) {
        if (student.role() != Member.Role.STUDENT) {
            throw Refusal.invalid("Only a student's data can be erased.");
        }
        long account = student.person().id();
        // First, since it ends their right to start work. Those who were starting some have then finished.
        sql.update("delete from enrolment where account_id = ? and course_id = ?", account, course.id());
        String inCourse = " where account_id = ? and assignment_id in (select id from assignment where course_id = ?)";
        sql.update(
                "delete from work where id in (select id from work" + inCourse + " order by id for update)",
                account,
                course.id());
        sql.update("delete from extension" + inCourse, account, course.id());
        // Holds off a new enrolment elsewhere, which deleting the account would take along. A submission locks its work
        // and then its account, so this comes last.
        sql.one("select id from account where id = ? for update", row -> true, account);
        return sql.update("""
                delete from account a where id = ? and role = 'STUDENT'
                  and not exists (select from enrolment where account_id = a.id)
                  and not exists (select from work where account_id = a.id)
                  and not exists (select from extension where account_id = a.id)
                  and not exists (select from assignment_version where published_by = a.id)
                  and not exists (select from score_change where actor_id = a.id and cause <> 'ATTEMPT')""", account) > 0;
    }
}
