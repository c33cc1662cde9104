package org.thermograder.courses.pages;

import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thermograder.courses.Course;
import org.thermograder.courses.Member;
import org.thermograder.courses.publishing.Publisher;
import org.thermograder.courses.rules.Assignments;
import org.thermograder.courses.rules.Policy;
import org.thermograder.courses.rules.Published;
import org.thermograder.courses.rules.Rules;
import org.thermograder.web.Refusal;

/** Copies a course to a new term: its assignments and rules, but none of its people or their work. */
@Singleton
public class CourseCopies {
    private static final int MAX_DAYS = 3660;

    /** Fired before the assignments are copied, so that other features can bring along what is theirs. */
    public record Copying(Course from, Course to) {}

    private final Courses courses;
    private final Assignments assignments;
    private final Publisher publisher;
    private final Rules rules;
    private final Event<Copying> copying;

    CourseCopies(Courses courses, Assignments assignments, Publisher publisher, Rules rules, Event<Copying> copying) {
        this.courses = courses;
        this.assignments = assignments;
        this.publisher = publisher;
        this.rules = rules;
        this.copying = copying;
    }

    /** The assignments whose practice would show a copy's students their answers. */
    List<Published> givingKeysAway(Course course) {
        return assignments.all(course).stream()
                .filter(assignment -> assignment.policy().givesKeysAway())
                .toList();
    }

    @Transactional
    void endPractice(Member instructor) {
        givingKeysAway(instructor.course())
                .forEach(assignment -> rules.change(instructor, assignment, Policy::withoutPractice));
    }

    /** With {@code endPractice}, the original loses the practice that would give keys away. The copy has it all the same. */
    @Transactional
    Course copy(Member instructor, @Nullable String title, @Nullable Integer days, boolean endPractice) {
        if (days == null || days < -MAX_DAYS || days > MAX_DAYS) {
            throw Refusal.invalid("days", "Say by how many days the dates move, up to " + MAX_DAYS + ".");
        }
        Course original = instructor.course();
        Member copy = courses.create(instructor.person(), title, original.zone().getId());
        copying.fire(new Copying(original, copy.course()));
        for (Published assignment : assignments.all(original)) {
            publisher.publishCopy(copy, assignment, assignment.policy().shiftedBy(days, original.zone()));
        }
        if (endPractice) {
            endPractice(instructor);
        }
        return copy.course();
    }
}
