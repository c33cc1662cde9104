package org.thermograder.courses.people;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.sql.SQLException;
import java.text.Collator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.thermograder.accounts.Emails;
import org.thermograder.accounts.Person;
import org.thermograder.accounts.Tokens;
import org.thermograder.courses.Course;
import org.thermograder.courses.Member;
import org.thermograder.database.Row;
import org.thermograder.database.Sql;
import org.thermograder.web.Refusal;
import org.thermograder.web.StaleForms;

/** Who is in a course, and as what. */
@Singleton
public class Enrolments {
    private static final String SELECT = """
            select a.id, a.email, a.name, a.role, a.password_hash is not null as has_password,
                   e.role as course_role, e.section, e.login, e.student_number
            from enrolment e join account a on a.id = e.account_id where e.course_id = ?
            """;

    private final Sql sql;
    private final Tokens tokens;

    Enrolments(Sql sql, Tokens tokens) {
        this.sql = sql;
        this.tokens = tokens;
    }

    /** Everyone, by name. */
    List<Enrolled> everyone(Course course) {
        List<Enrolled> people = sql.list(SELECT + "order by a.email", Enrolments::read, course.id());
        Collator collator = Collator.getInstance(Locale.ROOT);
        return people.stream()
                .map(enrolled ->
                        Map.entry(collator.getCollationKey(enrolled.person().name()), enrolled))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
    }

    public List<Enrolled> students(Course course) {
        return everyone(course).stream()
                .filter(enrolled -> enrolled.role() == Member.Role.STUDENT)
                .toList();
    }

    public Enrolled get(Course course, long accountId) {
        return sql.one(SELECT + "and a.id = ?", Enrolments::read, course.id(), accountId)
                .orElseThrow(Enrolments::noSuchPerson);
    }

    public Enrolled withEmail(Course course, @Nullable String email) {
        return sql.one(SELECT + "and a.email = ?", Enrolments::read, course.id(), Emails.normalize(email))
                .orElseThrow(() -> Refusal.invalid("email", "No one in this course has this email."));
    }

    /** Someone who is in the course already keeps their role. */
    public void add(Course course, Person person, Member.Role role) {
        sql.update(
                "insert into enrolment (course_id, account_id, role) values (?, ?, ?) on conflict do nothing",
                course.id(),
                person.id(),
                role);
    }

    /** False, with nothing changed, if they are in the course already. */
    @Transactional
    public boolean addNew(Member instructor, Person person, Enrolled.Place place) {
        int added = sql.update(
                "insert into enrolment (course_id, account_id, role, section) values (?, ?, ?, ?) on conflict do nothing",
                instructor.course().id(),
                person.id(),
                place.role(),
                place.section());
        if (added > 0) {
            onNewRole(instructor, person, place.role());
        }
        return added > 0;
    }

    @Transactional
    void change(Member instructor, Person person, Enrolled.Place place, @Nullable String seen) {
        if (lockCurrent(instructor.course(), person, seen).role() != place.role()) {
            onNewRole(instructor, person, place.role());
        }
        sql.update(
                "update enrolment set role = ?, section = ? where course_id = ? and account_id = ?",
                place.role(),
                place.section(),
                instructor.course().id(),
                person.id());
    }

    /**
     * Adds someone on a learning system's word, or with {@code changeRole} gives a member the role that it names. A
     * course's last instructor stays one.
     *
     * @return whether anything changed
     */
    public boolean addOrFollow(long courseId, Person person, Member.Role role, boolean changeRole) {
        return 0 < sql.update("""
                insert into enrolment as e (course_id, account_id, role) values (?, ?, ?)
                on conflict (course_id, account_id) do update set role = excluded.role
                where ? and e.role <> excluded.role and (e.role <> 'INSTRUCTOR' or exists (
                    select from enrolment other
                    where other.course_id = e.course_id and other.account_id <> e.account_id and other.role = 'INSTRUCTOR'))""", courseId, person.id(), role, changeRole);
    }

    public void erase(Course course, Person person) {
        sql.update("delete from enrolment where course_id = ? and account_id = ?", course.id(), person.id());
    }

    /** Their work is kept, and is back if they join again. */
    public void remove(Member instructor, Person person) {
        refuseSelf(instructor, person);
        erase(instructor.course(), person);
    }

    /** Locks the person's place until the caller's transaction ends, and refuses a form that showed another. */
    Enrolled lockCurrent(Course course, Person person, @Nullable String seen) {
        Enrolled enrolled = sql.one(
                        SELECT + "and a.id = ? for no key update of e", Enrolments::read, course.id(), person.id())
                .orElseThrow(Enrolments::noSuchPerson);
        StaleForms.requireCurrent(seen, enrolled.place(), "The role or the section of " + person.name());
        return enrolled;
    }

    /** Everyone, locked until the caller's transaction ends. */
    List<Enrolled> lockEveryone(Course course) {
        return sql.list(SELECT + "order by a.id for no key update of e", Enrolments::read, course.id());
    }

    /**
     * Those for whom an instructor may see a password link. The link opens the whole account, and an instructor can
     * put any email on a roster, so the account must be in no one else's course, and not be one that the campus or a
     * learning system opens, whose owner would never notice.
     */
    Set<Long> mayBeHandedLinks(Member instructor) {
        return Set.copyOf(sql.list(
                """
                select a.id from enrolment e join account a on a.id = e.account_id
                where e.course_id = ? and a.role = 'STUDENT'
                  and (a.password_hash is null or e.role <> 'INSTRUCTOR')
                  and not exists (select from identity where account_id = a.id)
                  and not exists (
                    select from enrolment other
                    where other.account_id = a.id and other.course_id <> e.course_id
                      and other.course_id not in
                        (select course_id from enrolment where account_id = ? and role = 'INSTRUCTOR'))""",
                row -> row.id("id"),
                instructor.course().id(),
                instructor.person().id()));
    }

    private void onNewRole(Member instructor, Person person, Member.Role role) {
        if (role != Member.Role.INSTRUCTOR) {
            refuseSelf(instructor, person);
        }
        if (role != Member.Role.STUDENT) {
            tokens.revokeLinks(person);
        }
    }

    private static Refusal noSuchPerson() {
        return Refusal.notFound("There is no such person in this course.");
    }

    /** So that a course never loses its last instructor. */
    private static void refuseSelf(Member instructor, Person person) {
        if (instructor.person().id() == person.id()) {
            throw Refusal.invalid("You cannot take yourself off the course's instructors. Ask another instructor.");
        }
    }

    private static Enrolled read(Row row) throws SQLException {
        return new Enrolled(
                Person.read(row),
                Member.Role.valueOf(row.text("course_role")),
                row.text("section"),
                row.text("login"),
                row.text("student_number"),
                row.flag("has_password"));
    }
}
