package org.thermograder.courses.people;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.thermograder.accounts.Person;
import org.thermograder.accounts.mail.LinkMail;

/** The people in a course who have no password yet, and how their invitations stand. Failures come first. */
record Invitations(List<Line> lines) {

    /** {@code mail} is null if none was asked for. */
    record Line(Person person, @Nullable LinkMail mail) {
        boolean is(LinkMail.State state) {
            return mail != null && mail.state() == state;
        }
    }

    static Invitations of(List<Enrolled> people, List<LinkMail> mails) {
        Map<Long, LinkMail> byAccount =
                mails.stream().collect(Collectors.toMap(mail -> mail.person().id(), mail -> mail));
        return new Invitations(people.stream()
                .filter(enrolled -> !enrolled.hasPassword())
                .map(enrolled -> new Line(
                        enrolled.person(), byAccount.get(enrolled.person().id())))
                .sorted(Comparator.comparing(line -> !line.is(LinkMail.State.FAILED)))
                .toList());
    }

    List<Person> people() {
        return lines.stream().map(Line::person).toList();
    }

    public int waiting() {
        return count(LinkMail.State.WAITING);
    }

    public int sent() {
        return count(LinkMail.State.SENT);
    }

    public int failed() {
        return count(LinkMail.State.FAILED);
    }

    /** Those who neither hold a mailed link that works nor have one on its way. */
    public int unmailed() {
        return lines.size() - sent() - waiting();
    }

    private int count(LinkMail.State state) {
        return (int) lines.stream().filter(line -> line.is(state)).count();
    }
}
