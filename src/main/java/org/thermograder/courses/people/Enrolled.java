package org.thermograder.courses.people;

import org.thermograder.accounts.Person;
import org.thermograder.courses.Member;

/**
 * A line of a course's roster.
 *
 * @param login the campus's user name, or ""
 * @param studentNumber the campus's number, or ""
 */
public record Enrolled(
        Person person, Member.Role role, String section, String login, String studentNumber, boolean hasPassword) {

    /** What the form on the person's page can overwrite. */
    public record Place(Member.Role role, String section) {}

    public Place place() {
        return new Place(role, section);
    }

    public boolean isStaff() {
        return role != Member.Role.STUDENT;
    }
}
