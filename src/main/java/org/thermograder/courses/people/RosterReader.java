package org.thermograder.courses.people;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermograder.accounts.Emails;
import org.thermograder.sheets.Sheet;
import org.thermograder.sheets.SheetException;
import org.thermograder.sheets.Sheets;
import org.thermograder.web.Inputs;
import org.thermograder.web.Refusal;

/** Reads a class list: a table under a header, as learning systems export it, or addresses pasted from anywhere. */
final class RosterReader {
    private static final int MAX_STUDENTS = 10_000;
    private static final int MAX_CAUSES = 50;
    private static final int MAX_CELL = 254;

    /** Rows of a Canvas export that are not students. */
    private static final Pattern NOT_A_STUDENT = Pattern.compile(
            "(?i)points possible|puntos posibles|student, test|test student|estudiante de prueba|prueba, estudiante de");

    /** {@code skipped} says which lines were passed over, and why. */
    record Roster(List<RosterEntry> entries, List<String> skipped) {}

    private final String domain;
    private final Map<String, RosterEntry> entries = new LinkedHashMap<>();
    private final List<String> skipped = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();
    private Map<RosterColumn, Integer> columns = Map.of();

    private RosterReader(String domain) {
        this.domain = domain;
    }

    /** {@code domain} makes emails of user names, for lists that have no emails. */
    static Roster read(byte[] file, @Nullable String domain) {
        RosterReader reader = new RosterReader(Emails.normalize(domain).replaceFirst("^@", ""));
        List<Sheet> sheets;
        try {
            sheets = Sheets.read(file);
        } catch (SheetException e) {
            throw Refusal.invalid("Nothing was imported. " + e.getMessage());
        }
        for (Sheet sheet : sheets) {
            if (reader.entries.isEmpty() && reader.faults.isEmpty()) {
                reader.columns = Map.of();
                sheet.rows()
                        .forEach(row -> reader.readRow(
                                row.line(),
                                row.cells().stream().map(Inputs::tidy).toList()));
            } else {
                reader.skipped.add("The sheet \"" + sheet.name() + "\": only the first sheet with students is read.");
            }
        }
        return reader.result();
    }

    private void readRow(int line, List<String> cells) {
        if (cells.stream().allMatch(String::isEmpty) || faults.size() >= MAX_CAUSES) {
            return;
        }
        if (!columns.isEmpty()) {
            readUnderHeader(line, cells);
        } else if (cells.stream().anyMatch(cell -> cell.contains("@"))) {
            readAddresses(line, cells);
        } else if (isHeader(RosterColumn.locate(cells))) {
            // Addresses above a header, such as the instructor's, were part of the title.
            entries.keySet().forEach(email -> skipped.add(email + ": above the header."));
            entries.clear();
            faults.clear();
            columns = RosterColumn.locate(cells);
        } else if (entries.isEmpty()) {
            skipped.add("Line " + line + ": taken for a title or a header.");
        } else {
            faults.add("Line " + line + " has no email address.");
        }
    }

    private static boolean isHeader(Map<RosterColumn, Integer> found) {
        return found.size() > 1 || found.containsKey(RosterColumn.EMAIL) || found.containsKey(RosterColumn.LOGIN);
    }

    private void readUnderHeader(int line, List<String> cells) {
        String name = name(cells);
        String login = cell(cells, RosterColumn.LOGIN);
        boolean isPostingRow =
                name.isEmpty() && login.isEmpty() && String.join(" ", cells).matches("(?i).*(manual posting|muted).*");
        if (isPostingRow
                || NOT_A_STUDENT.matcher(name).matches()
                || RosterColumn.locate(cells).equals(columns)) {
            skipped.add("Line " + line + ": not a student.");
            return;
        }
        String email = cell(cells, RosterColumn.EMAIL);
        if (!columns.containsKey(RosterColumn.EMAIL)) {
            email = cells.stream()
                    .filter(cell -> cell.contains("@"))
                    .findFirst()
                    .orElse("");
        }
        if (email.isEmpty() && !login.isEmpty()) {
            if (domain.isEmpty() && !login.contains("@")) {
                faults.add("Line " + line + " has the user name \"" + login
                        + "\" but no email. Give the domain that makes user names into emails.");
                return;
            }
            email = login.contains("@") ? login : login + "@" + domain;
        }
        add(line, email, name, cell(cells, RosterColumn.SECTION), login, cell(cells, RosterColumn.NUMBER));
    }

    private String name(List<String> cells) {
        String first = cell(cells, RosterColumn.FIRST_NAME);
        String full = cell(cells, RosterColumn.FULL_NAME);
        String last = cell(cells, RosterColumn.LAST_NAME) + " " + cell(cells, RosterColumn.SECOND_LAST_NAME);
        if (first.isEmpty() && !full.contains(last.strip())) {
            return Inputs.tidy(full + " " + last); // "Name" beside "Surname" is the first name
        }
        return full.isEmpty() ? Inputs.tidy(first + " " + last) : full;
    }

    /** One student with their name in the other cells, or a run such as: Ana Ruiz &lt;ana@x.edu&gt;; bo@x.edu. */
    private void readAddresses(int line, List<String> cells) {
        boolean single = String.join("", cells).chars().filter(c -> c == '@').count() == 1;
        List<String> words = new ArrayList<>();
        List<String> emails = new ArrayList<>();
        for (String word : String.join(" ", cells).split("[\\s,;<>\"]+")) {
            if (word.contains("@") && !single) {
                add(line, word, String.join(" ", words), "", "", "");
                words.clear();
            } else if (word.contains("@")) {
                emails.add(word);
            } else if (word.chars().noneMatch(Character::isDigit)) {
                words.add(word);
            }
        }
        emails.forEach(email -> add(line, email, String.join(" ", words), "", "", ""));
        if (!single && !words.isEmpty()) {
            faults.add("Line " + line + " ends with \"" + String.join(" ", words) + "\", which has no email address.");
        }
    }

    private void add(int line, String typedEmail, String name, String section, String login, String number) {
        String email = Emails.normalize(typedEmail).replaceFirst("^mailto:", "");
        if (Stream.of(email, name, section, login, number).anyMatch(cell -> cell.length() > MAX_CELL)) {
            faults.add("Line " + line + " has a cell of more than " + MAX_CELL + " characters.");
        } else if (!Emails.isValid(email)) {
            faults.add("Line " + line
                    + (email.isEmpty()
                            ? " has no email address."
                            : ": \"" + typedEmail + "\" is not an email address."));
        } else {
            RosterEntry entry = new RosterEntry(email, name.strip(), section, login, number);
            RosterEntry earlier = entries.putIfAbsent(email, entry);
            if (earlier != null
                    && !earlier.name().isEmpty()
                    && !name.isBlank()
                    && !earlier.name().equalsIgnoreCase(entry.name())) {
                faults.add("Line " + line + " gives " + entry.name() + " the email of " + earlier.name() + ", " + email
                        + ".");
            } else if (earlier != null) {
                skipped.add("Line " + line + ": " + email + " is listed already.");
            }
        }
    }

    private String cell(List<String> cells, RosterColumn column) {
        Integer position = columns.get(column);
        return position == null || position >= cells.size() ? "" : cells.get(position);
    }

    private Roster result() {
        if (!faults.isEmpty()) {
            throw Refusal.invalid("Nothing was imported. " + faults.get(0))
                    .with("causes", faults.stream().skip(1).limit(MAX_CAUSES).toList());
        }
        if (entries.isEmpty() || entries.size() > MAX_STUDENTS) {
            throw Refusal.invalid("Nothing was imported. A roster needs from 1 to " + MAX_STUDENTS
                    + " email addresses, and this has " + entries.size() + ".");
        }
        return new Roster(List.copyOf(entries.values()), List.copyOf(skipped));
    }
}
