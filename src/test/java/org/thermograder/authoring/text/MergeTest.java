package org.thermograder.authoring.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MergeTest {
    /** Each letter is a line. */
    private static DraftText text(String letters) {
        return new DraftText(Map.of(DraftText.YAML, String.join("\n", letters.split(""))));
    }

    @ParameterizedTest
    @CsvSource({
        "abcde, Abcde, abcdE, AbcdE",
        "abcde, aBcde, abCde, aBCde",
        "abcde, aBcde, aBcde, aBcde",
        "abcde, acde, abcdeF, acdeF",
        "abcde, Xabcde, abcYde, XabcYde",
        "abcde, aBcde, aBcdE, aBcdE"
    })
    void changesToDifferentLinesAreBothKept(String base, String mine, String theirs, String expected) {
        Merge merge = Merge.of(text(base), text(mine), text(theirs));
        assertThat(merge.clashes()).isEmpty();
        assertThat(merge.resolve(List.of())).isEqualTo(text(expected));
    }

    @ParameterizedTest
    @CsvSource({
        "abcde, aMcdE, aTcde, aMcdE, aTcdE, aTMcdE",
        "abcde, acde, aTcde, acde, aTcde, aTcde",
        "abc, abcM, abcT, abcM, abcT, abcTM",
        "abcde, aMe, abTde, aMe, abTde, abTdMe"
    })
    void changesToTheSameLinesNeedAChoice(
            String base, String mine, String theirs, String keepMine, String keepTheirs, String keepBoth) {
        Merge merge = Merge.of(text(base), text(mine), text(theirs));
        assertThat(merge.clashes()).hasSize(1);
        assertThat(merge.resolve(List.of(Merge.Choice.MINE))).isEqualTo(text(keepMine));
        assertThat(merge.resolve(List.of(Merge.Choice.THEIRS))).isEqualTo(text(keepTheirs));
        assertThat(merge.resolve(List.of(Merge.Choice.BOTH))).isEqualTo(text(keepBoth));
    }

    @Test
    void aClashHasItsLineInMyText() {
        assertThat(Merge.of(text("abcde"), text("XYabcMe"), text("abcTe")).clashes())
                .containsExactly(new Merge.Clash(DraftText.YAML, 6, List.of("M"), List.of("T")));
    }

    @Test
    void aScriptThatOneDeletesAndTheOtherChangesIsAClash() {
        DraftText base = text("a").with("p.m", "x = 1;");
        assertThat(Merge.of(base, text("a"), base.with("p.m", "x = 2;")).clashes())
                .hasSize(1);
        assertThat(Merge.of(base, text("a"), base.with("q.m", "y = 2;")).resolve(List.of()))
                .isEqualTo(text("a").with("q.m", "y = 2;"));
    }

    @Test
    void noLineThatAnyoneWroteIsEverLost() {
        SplittableRandom random = new SplittableRandom(5);
        for (int round = 0; round < 3000; round++) {
            String base = random.ints(1 + random.nextInt(14), 'a', 'e')
                    .mapToObj(Character::toString)
                    .collect(Collectors.joining());
            String mine = edited(base, 'M', random);
            String theirs = edited(base, 'T', random);
            Merge merge = Merge.of(text(base), text(mine), text(theirs));
            String both = merge.resolve(Collections.nCopies(merge.clashes().size(), Merge.Choice.BOTH))
                    .yaml();
            assertThat(both.replaceAll("[^M]", "")).isEqualTo(mine.replaceAll("[^M]", ""));
            assertThat(both.replaceAll("[^T]", "")).isEqualTo(theirs.replaceAll("[^T]", ""));
            assertThat(Merge.of(text(base), text(mine), text(base)).resolve(List.of()))
                    .isEqualTo(text(mine));
            assertThat(Merge.of(text(base), text(mine), text(mine)).resolve(List.of()))
                    .isEqualTo(text(mine));
            Merge unrelated = Merge.ofUnrelated(text(mine), text(theirs));
            assertThat(unrelated.resolve(Collections.nCopies(unrelated.clashes().size(), Merge.Choice.THEIRS)))
                    .isEqualTo(text(theirs));
        }
    }

    @Test
    void changesAreShownWithTwoLinesAroundThem() {
        List<FileChanges.Line> lines = FileChanges.between(text("abcdefghijk"), text("abcdeXYghijk"))
                .get(0)
                .lines();
        assertThat(lines.stream().map(line -> line.kind() + " " + line.number() + line.text()))
                .containsExactly(
                        "SKIPPED 0",
                        "KEPT 4d",
                        "KEPT 5e",
                        "REMOVED 6f",
                        "ADDED 6X",
                        "ADDED 7Y",
                        "KEPT 8g",
                        "KEPT 9h",
                        "SKIPPED 0");
    }

    private static String edited(String base, char mark, SplittableRandom random) {
        StringBuilder text = new StringBuilder(base);
        for (int edits = random.nextInt(4); edits > 0; edits--) {
            int from = random.nextInt(text.length() + 1);
            text.replace(
                    from,
                    Math.min(text.length(), from + random.nextInt(3)),
                    String.valueOf(mark).repeat(random.nextInt(3)));
        }
        return text.toString();
    }
}
