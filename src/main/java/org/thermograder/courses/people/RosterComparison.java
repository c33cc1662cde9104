package org.thermograder.courses.people;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A class list beside what the course holds about the same people. */
record RosterComparison(List<Line> lines) {

    /** {@code stored} is "" where the list fills in a blank. */
    record Difference(String what, String stored, String listed) {
        boolean replaces() {
            return !stored.isEmpty();
        }
    }

    /** {@code enrolled} is null for a newcomer. */
    record Line(RosterEntry entry, @Nullable Enrolled enrolled) {
        public List<Difference> differences() {
            if (enrolled == null) {
                return List.of();
            }
            return Stream.of(
                            new Difference("Section", enrolled.section(), entry.section()),
                            new Difference("User name", enrolled.login(), entry.login()),
                            new Difference("Student number", enrolled.studentNumber(), entry.studentNumber()))
                    .filter(one -> !one.listed().isEmpty() && !one.listed().equals(one.stored()))
                    .toList();
        }

        public List<Difference> contradictions() {
            return differences().stream().filter(Difference::replaces).toList();
        }

        boolean changes(boolean replacing) {
            return differences().stream().anyMatch(one -> replacing || !one.replaces());
        }
    }

    static RosterComparison of(List<RosterEntry> entries, List<Enrolled> people) {
        Map<String, Enrolled> byEmail =
                people.stream().collect(Collectors.toMap(one -> one.person().email(), one -> one));
        return new RosterComparison(entries.stream()
                .map(entry -> new Line(entry, byEmail.get(entry.email())))
                .toList());
    }

    public int newcomers() {
        return (int) lines.stream().filter(line -> line.enrolled() == null).count();
    }

    /** How many people have a stored value that the list contradicts. */
    public int contradicted() {
        return (int)
                lines.stream().filter(line -> !line.contradictions().isEmpty()).count();
    }

    /** What an import can overwrite. Someone who has only joined by code has nothing, so outdates no preview. */
    public List<List<String>> stored() {
        return lines.stream()
                .flatMap(line -> Stream.ofNullable(line.enrolled()))
                .filter(one -> !(one.section() + one.login() + one.studentNumber()).isEmpty())
                .map(one -> List.of(one.person().email(), one.section(), one.login(), one.studentNumber()))
                .toList();
    }
}
