package org.thermograder.courses.people;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.thermograder.accounts.Accounts;
import org.thermograder.courses.Course;
import org.thermograder.database.Sql;
import org.thermograder.web.StaleForms;

/** Adds the students of a roster to a course, all or none. No one is removed, renamed or given another role. */
@Singleton
class Rosters {
    /** {@code unchanged} counts all who were in the course already, and {@code updated} those of them with new details. */
    record Imported(int added, int unchanged, int updated) {}

    private final Accounts accounts;
    private final Enrolments enrolments;
    private final Sql sql;

    Rosters(Accounts accounts, Enrolments enrolments, Sql sql) {
        this.accounts = accounts;
        this.enrolments = enrolments;
        this.sql = sql;
    }

    /** A member's blank section, user name or student number is filled in. Others change only when {@code replacing}. */
    @Transactional
    Imported add(Course course, List<RosterEntry> entries, boolean replacing, @Nullable String seen) {
        sql.one("select id from course where id = ? for no key update", row -> true, course.id());
        accounts.inviteAll(entries.stream().collect(Collectors.toMap(RosterEntry::email, RosterEntry::name)));
        RosterComparison comparison = RosterComparison.of(entries, enrolments.lockEveryone(course));
        StaleForms.requireCurrent(seen, comparison.stored(), "The details of someone on this list");
        sql.batch(
                """
                insert into enrolment as e (course_id, account_id, role, section, login, student_number)
                select ?, id, 'STUDENT', ?, ?, ? from account where email = ?
                on conflict (course_id, account_id) do update set
                    section = coalesce(nullif(%1$s.section, ''), %2$s.section),
                    login = coalesce(nullif(%1$s.login, ''), %2$s.login),
                    student_number = coalesce(nullif(%1$s.student_number, ''), %2$s.student_number)""".formatted(replacing ? "excluded" : "e", replacing ? "e" : "excluded"),
                entries,
                entry -> Sql.parameters(
                        course.id(), entry.section(), entry.login(), entry.studentNumber(), entry.email()));
        int added = comparison.newcomers();
        int updated = (int) comparison.lines().stream()
                .filter(line -> line.changes(replacing))
                .count();
        return new Imported(added, entries.size() - added, updated);
    }
}
