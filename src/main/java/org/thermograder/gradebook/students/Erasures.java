package org.thermograder.gradebook.students;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import org.thermograder.accounts.Accounts;
import org.thermograder.accounts.Person;
import org.thermograder.attempts.work.WorkStore;
import org.thermograder.courses.Course;
import org.thermograder.courses.Member;
import org.thermograder.courses.people.Enrolled;
import org.thermograder.courses.people.Enrolments;
import org.thermograder.courses.rules.Rules;
import org.thermograder.database.Sql;
import org.thermograder.web.Refusal;

/** Erases a student from a course, for good. */
@Singleton
class Erasures {
    private final Accounts accounts;
    private final Enrolments enrolments;
    private final Rules rules;
    private final WorkStore works;
    private final Sql sql;

    Erasures(Accounts accounts, Enrolments enrolments, Rules rules, WorkStore works, Sql sql) {
        this.accounts = accounts;
        this.enrolments = enrolments;
        this.rules = rules;
        this.works = works;
        this.sql = sql;
    }

    /** Returns whether the account went too, as it does when no other course has a part in it. */
    @Transactional
    boolean erase(Course course, Enrolled student) {
        if (student.role() != Member.Role.STUDENT) {
            throw Refusal.invalid("Only a student's data can be erased.");
        }
        Person person = student.person();
        // First, since it ends their right to start work. Those who were starting some have then finished.
        enrolments.erase(course, person);
        works.erase(course, person);
        rules.eraseExtensions(course, person);
        // Holds off a new enrolment elsewhere, which deleting the account would take along. A submission locks its work
        // and then its account, so this comes last.
        sql.one("select id from account where id = ? for update", row -> true, person.id());
        boolean unused = isUnused(person);
        if (unused) {
            accounts.erase(person);
        }
        return unused;
    }

    private boolean isUnused(Person person) {
        return sql.one("""
     select from account a where id = ? and role = 'STUDENT'
         and not exists (select from enrolment where account_id = a.id)
         and not exists (select from work where account_id = a.id)
         and not exists (select from extension where account_id = a.id)
         and not exists (select from assignment_version where published_by = a.id)
         and not exists (select from score_change where actor_id = a.id and cause <> 'ATTEMPT')""", row -> true, person.id()).isPresent();
    }
}
