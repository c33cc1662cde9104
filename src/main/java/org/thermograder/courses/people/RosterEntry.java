package org.thermograder.courses.people;

/** A student as a roster file lists them. Only the email is never "". */
record RosterEntry(String email, String name, String section, String login, String studentNumber) {}
