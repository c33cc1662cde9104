package org.thermograder.gradebook.statistics;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.thermograder.accounts.Person;
import org.thermograder.assignment.Problem;

/** How the class has done at one assignment. Staff's own attempts are left out. */
record Statistics(
        int students,
        List<OfProblem> problems,
        List<MistakeTally.Ranked> mistakes,
        Struggles.Stuck stuck,
        List<Idle> notStarted) {
    /**
     * {@code scored} is how many students have a score, and {@code mean} is of those. {@code tasks} is empty if the page
     * has no room for them.
     */
    record OfProblem(Problem problem, int scored, @Nullable Double mean, List<TaskStatistics> tasks) {}

    /** What the address asks for: the problem whose tasks come first, or "", and how many of the stuck to pass over. */
    record Part(String from, int stuckSkipped) {
        static final Part FIRST = new Part("", 0);
    }

    /** A student with no attempt and no score; {@code looked} if they have opened a problem. */
    record Idle(Person person, boolean looked) {}

    public int started() {
        return students - notStarted.size();
    }

    public String notStartedEmails() {
        return notStarted.stream().map(idle -> idle.person().email()).collect(Collectors.joining(", "));
    }
}
