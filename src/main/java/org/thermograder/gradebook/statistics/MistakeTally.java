package org.thermograder.gradebook.statistics;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.thermograder.grading.mistakes.known.Mistakes;

/** Ranks mistakes by how many students made them. A student who repeats one counts once. */
final class MistakeTally {
    record Ranked(String title, int students) {}

    private final Map<String, BitSet> studentsByCode = new TreeMap<>();

    /** {@code student} is a place in the class list. */
    void add(int student, List<String> codes) {
        codes.forEach(code ->
                studentsByCode.computeIfAbsent(code, key -> new BitSet()).set(student));
    }

    List<Ranked> ranked() {
        return studentsByCode.entrySet().stream()
                .map(entry -> new Ranked(
                        Mistakes.title(entry.getKey()), entry.getValue().cardinality()))
                .sorted(Comparator.comparingInt(Ranked::students).reversed())
                .toList();
    }
}
