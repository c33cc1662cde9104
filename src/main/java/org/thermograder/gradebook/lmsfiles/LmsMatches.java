package org.thermograder.gradebook.lmsfiles;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thermograder.accounts.Emails;
import org.thermograder.accounts.Person;
import org.thermograder.courses.people.Enrolled;
import org.thermograder.courses.people.RosterColumn;
import org.thermograder.gradebook.scores.Gradebook;
import org.thermograder.sheets.Sheet;

/**
 * Which student each row of an instructor's file is. Names are never compared, since two students can share one.
 *
 * @param strangers the rows that are no one student of the course
 * @param absent the students whom no row is
 */
record LmsMatches(List<Match> matches, List<String> strangers, List<Person> absent) {
    /** A guess rests only on a user name that is the start of the student's email. */
    record Match(Sheet.Row row, String description, Gradebook.Line line, boolean guess) {}

    static LmsMatches of(LmsLayout layout, Gradebook gradebook) {
        Map<String, Set<Gradebook.Line>> byKey = index(gradebook);
        List<Match> matches = new ArrayList<>();
        List<String> strangers = new ArrayList<>();
        List<Sheet.Row> unknown = new ArrayList<>();
        for (Sheet.Row row : layout.people()) {
            List<Set<Gradebook.Line>> hits =
                    keys(layout, row).map(byKey::get).filter(Objects::nonNull).toList();
            if (hits.isEmpty()) {
                unknown.add(row);
                continue;
            }
            List<Gradebook.Line> fitting = hits.get(0).stream()
                    .filter(line -> hits.stream().allMatch(hit -> hit.contains(line)))
                    .toList();
            if (fitting.size() == 1) {
                matches.add(new Match(row, layout.describe(row), fitting.get(0), false));
            } else {
                strangers.add(layout.describe(row) + " (its ids fit more than one student)");
            }
        }
        Set<Gradebook.Line> found = matches.stream().map(Match::line).collect(Collectors.toCollection(HashSet::new));
        for (Sheet.Row row : unknown) {
            Set<Gradebook.Line> alike = row.cells().stream().anyMatch(LmsLayout::isEmail)
                    ? Set.of()
                    : byKey.getOrDefault("mailbox " + Emails.normalize(layout.cell(row, RosterColumn.LOGIN)), Set.of());
            if (alike.size() == 1 && found.addAll(alike)) {
                matches.add(
                        new Match(row, layout.describe(row), alike.iterator().next(), true));
            } else {
                strangers.add(layout.describe(row));
            }
        }
        return new LmsMatches(
                matches,
                strangers,
                gradebook.lines().stream()
                        .filter(line -> !found.contains(line))
                        .map(line -> line.student().person())
                        .toList());
    }

    public List<Match> guesses() {
        return matches.stream().filter(Match::guess).toList();
    }

    private static Map<String, Set<Gradebook.Line>> index(Gradebook gradebook) {
        Map<String, Set<Gradebook.Line>> byKey = new HashMap<>();
        for (Gradebook.Line line : gradebook.lines()) {
            Enrolled student = line.student();
            String email = student.person().email();
            String mailbox = student.login().isEmpty() ? "mailbox " + email.substring(0, email.indexOf('@')) : "";
            Stream.of("email " + email, loginKey(student.login()), numberKey(student.studentNumber()), mailbox)
                    .filter(key -> !key.isEmpty())
                    .forEach(key -> byKey.computeIfAbsent(key, unused -> new HashSet<>())
                            .add(line));
        }
        return byKey;
    }

    private static Stream<String> keys(LmsLayout layout, Sheet.Row row) {
        return Stream.concat(
                row.cells().stream().filter(cell -> cell.contains("@")).map(cell -> "email " + Emails.normalize(cell)),
                Stream.of(
                        loginKey(layout.cell(row, RosterColumn.LOGIN)),
                        numberKey(layout.cell(row, RosterColumn.NUMBER))));
    }

    private static String loginKey(String login) {
        return login.isEmpty() ? "" : "login " + Emails.normalize(login);
    }

    /** A spreadsheet drops leading zeros. A 0 or a dash stands for no number. */
    private static String numberKey(String number) {
        String significant = Emails.normalize(number).replaceFirst("^[0-]+", "");
        return significant.isEmpty() ? "" : "number " + significant;
    }
}
