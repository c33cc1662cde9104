package org.thermograder.explorer;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thermograder.courses.Course;
import org.thermograder.courses.Member;
import org.thermograder.courses.pages.CourseCopies;
import org.thermograder.courses.rules.Assignments;
import org.thermograder.courses.rules.Published;
import org.thermograder.database.Json;
import org.thermograder.database.Sql;
import org.thermograder.units.UnreadableException;
import org.thermograder.web.Refusal;
import org.thermograder.web.StaleForms;

/** When a course's students may use the explorer. Staff always may. */
@Singleton
class ExplorerRules {

    /** {@code offDuring} names the assignments during which it is off even so. */
    record Rule(boolean enabled, List<String> offDuring) {}

    private final Sql sql;
    private final Assignments assignments;
    private final Clock clock;

    ExplorerRules(Sql sql, Assignments assignments, Clock clock) {
        this.sql = sql;
        this.assignments = assignments;
        this.clock = clock;
    }

    Rule of(Course course) {
        return sql.one(
                        "select * from explorer_rule where course_id = ?",
                        row -> new Rule(
                                row.flag("enabled"), List.of(Json.read(row.text("off_during"), String[].class))),
                        course.id())
                .orElse(new Rule(false, List.of()));
    }

    @Transactional
    Rule change(Course course, boolean enabled, List<String> offDuring) {
        lock(course);
        List<String> slugs =
                assignments.all(course).stream().map(Published::slug).toList();
        for (String slug : offDuring) {
            if (slug == null || !slugs.contains(slug)) {
                throw Refusal.invalid(
                        "offDuring",
                        "This course has no assignment " + UnreadableException.quote(String.valueOf(slug)) + ".");
            }
        }
        Rule rule = new Rule(enabled, slugs.stream().filter(offDuring::contains).toList());
        store(course, rule);
        return rule;
    }

    /** For a form, which carries the stamp of the rule that it showed. */
    @Transactional
    void change(Course course, boolean enabled, List<String> offDuring, @Nullable String seen) {
        lock(course);
        StaleForms.requireCurrent(seen, of(course), "The explorer's rule");
        change(course, enabled, offDuring);
    }

    /** Why this member cannot use the explorer now, if they cannot. */
    Optional<String> obstacle(Member member) {
        if (member.isStaff()) {
            return Optional.empty();
        }
        Rule rule = of(member.course());
        if (!rule.enabled()) {
            return Optional.of("The explorer is off in this course.");
        }
        Instant now = clock.instant();
        return assignments.assignedTo(member).stream()
                .filter(one -> rule.offDuring().contains(one.assignment().slug()))
                .filter(one -> one.terms().hasOpened(now) && !one.terms().hasClosed(now))
                .findFirst()
                .map(one -> whileOpen(one, member.course()));
    }

    void copy(@Observes CourseCopies.Copying copying) {
        store(copying.to(), of(copying.from()));
    }

    /** The course's row, since the rule has none until it is first saved. */
    private void lock(Course course) {
        sql.one("select from course where id = ? for no key update", row -> true, course.id());
    }

    private void store(Course course, Rule rule) {
        sql.update("""
                insert into explorer_rule (course_id, enabled, off_during) values (?, ?, ?::json)
                on conflict (course_id) do update set enabled = excluded.enabled, off_during = excluded.off_during""", course.id(), rule.enabled(), Json.write(rule.offDuring()));
    }

    private static String whileOpen(Assignments.Assigned one, Course course) {
        Instant closes = one.terms().closes();
        return "The explorer is off while \"" + one.assignment().title() + "\" is open for you"
                + (closes == null ? "." : ", until " + course.when(closes) + ".");
    }
}
