package org.thermograder.courses.pages;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thermograder.accounts.Accounts;
import org.thermograder.accounts.Person;
import org.thermograder.courses.Course;
import org.thermograder.courses.Member;
import org.thermograder.courses.people.Enrolments;
import org.thermograder.database.Sql;
import org.thermograder.web.Inputs;
import org.thermograder.web.Refusal;
import org.thermograder.web.StaleForms;

/** Creates courses, changes their settings, and lets students in by join code. */
@Singleton
public class Courses {
    private final Accounts accounts;
    private final Enrolments enrolments;
    private final Sql sql;

    Courses(Accounts accounts, Enrolments enrolments, Sql sql) {
        this.accounts = accounts;
        this.enrolments = enrolments;
        this.sql = sql;
    }

    @Transactional
    public Member create(Person person, @Nullable String title, @Nullable String timeZone) {
        if (!person.mayCreateCourses()) {
            throw Refusal.forbidden("Only instructors can create a course. An administrator can make you one.");
        }
        CourseEntity entity = new CourseEntity(Inputs.line("title", "The title", title), zone(timeZone));
        entity.persist();
        enrolments.add(entity.course(), person, Member.Role.INSTRUCTOR);
        return new Member(entity.course(), person, Member.Role.INSTRUCTOR);
    }

    /** The courses that a person is in, newest first. */
    public List<Member> of(Person person) {
        return sql.list(
                "select c.*, e.role from course c join enrolment e on e.course_id = c.id where e.account_id = ? order by c.id desc",
                row -> new Member(Course.read(row), person, Member.Role.valueOf(row.text("role"))),
                person.id());
    }

    /** The courses that an administrator can open without being in them. */
    List<Course> without(Person person) {
        return sql.list(
                "select * from course where id not in (select course_id from enrolment where account_id = ?) order by id desc",
                Course::read,
                person.id());
    }

    @Transactional
    void change(
            Course course, @Nullable String title, @Nullable String timeZone, boolean joinOpen, @Nullable String seen) {
        CourseEntity entity = CourseEntity.findById(course.id(), LockModeType.PESSIMISTIC_WRITE);
        StaleForms.requireCurrent(seen, entity.course().settings(), "The settings");
        entity.change(Inputs.line("title", "The title", title), zone(timeZone), joinOpen);
    }

    @Transactional
    void renewJoinCode(Course course) {
        CourseEntity.<CourseEntity>findById(course.id(), LockModeType.PESSIMISTIC_WRITE)
                .renewJoinCode();
    }

    Course join(Person person, @Nullable String joinCode) {
        Course course = withCode(joinCode);
        enrolments.add(course, person, Member.Role.STUDENT);
        return course;
    }

    Member registerAndJoin(
            @Nullable String email, @Nullable String name, @Nullable String password, @Nullable String joinCode) {
        Course course = withCode(joinCode);
        Accounts.Registration registration = new Accounts.Registration(email, name, password);
        return QuarkusTransaction.requiringNew().call(() -> {
            Person person = accounts.register(registration, Person.Role.STUDENT);
            enrolments.add(course, person, Member.Role.STUDENT);
            return new Member(course, person, Member.Role.STUDENT);
        });
    }

    Optional<Course> openTo(@Nullable String typedCode) {
        String code = Inputs.tidy(typedCode).replaceAll("[ -]", "").toUpperCase(Locale.ROOT);
        return sql.one("select * from course where join_code = ? and join_open", Course::read, code);
    }

    private Course withCode(@Nullable String typed) {
        return openTo(typed)
                .orElseThrow(() -> Refusal.invalid(
                        "joinCode", "No course is open to this join code. Check it with your instructor."));
    }

    private static ZoneId zone(@Nullable String name) {
        String typed = Inputs.tidy(name);
        try {
            return ZoneId.of(typed.isEmpty() ? "UTC" : typed);
        } catch (DateTimeException e) {
            throw Refusal.invalid("timeZone", "That is not a time zone. Use a name such as America/Mexico_City.");
        }
    }
}
