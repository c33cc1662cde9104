package org.thermograder.gradebook;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thermograder.courses.rules.Published;
import org.thermograder.courses.rules.Terms;
import org.thermograder.gradebook.statistics.StruggleTally;
import org.thermograder.gradebook.statistics.Struggles;

/** The instructor's home: what needs attention, and then each assignment's dates and progress. */
record Overview(
        int students,
        List<Item> items,
        int openFlags,
        Struggles.Stuck stuck,
        StruggleTally.@Nullable Commonest commonest) {
    private static final Duration SOON = Duration.ofDays(3);

    /** How many students have a score in an assignment, and the mean of those scores. */
    record Scores(int scored, @Nullable Double mean) {}

    /**
     * One assignment.
     *
     * @param outdated whether it has attempts at an older version, and no regrade since
     * @param failed the attempts that we failed to grade
     * @param searchers the students whose attempts look like a search
     * @param stranded whether work on a removed problem awaits a decision
     */
    record Item(
            Published assignment,
            Scores scores,
            int unscored,
            boolean outdated,
            int failed,
            int searchers,
            boolean stranded,
            Instant now) {
        public boolean isUpcoming() {
            return !terms().hasOpened(now);
        }

        public boolean isClosed() {
            return terms().hasClosed(now);
        }

        public boolean isBeingSearched() {
            return searchers > 0 && !isClosed();
        }

        public boolean isDueSoon() {
            return !isUpcoming() && !terms().isLate(now) && terms().isLate(now.plus(SOON));
        }

        public Terms terms() {
            return assignment.classTerms();
        }
    }

    public boolean isQuiet() {
        return openFlags == 0
                && stuck.works() == 0
                && commonest == null
                && items.stream()
                        .noneMatch(item -> item.outdated()
                                || item.failed() > 0
                                || item.isDueSoon()
                                || item.stranded()
                                || item.isBeingSearched());
    }
}
