package org.thermograder.gradebook.students;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.thermograder.accounts.Person;
import org.thermograder.assignment.Assignment;
import org.thermograder.assignment.Problem;
import org.thermograder.attempts.work.Work;
import org.thermograder.courses.rules.Assignments;
import org.thermograder.courses.rules.Extension;
import org.thermograder.courses.rules.Published;
import org.thermograder.reports.WorkLink;

/** One student's standing in one assignment. */
record StudentReport(
        Published assignment,
        Extension extension,
        List<Part> parts,
        @Nullable Double score) {
    /** A problem, with the work on it if they have opened it. */
    record Part(WorkLink link, double maxScore, @Nullable Work work) {
        public @Nullable Double score() {
            return work == null ? null : work.score();
        }
    }

    /** {@code works} may hold those of other assignments too. */
    static StudentReport of(
            Person student,
            Assignments.Assigned assigned,
            Assignment content,
            List<Work> works,
            @Nullable Double total) {
        Published assignment = assigned.assignment();
        Map<String, Work> own = new TreeMap<>();
        works.stream()
                .filter(work -> work.assignmentId() == assignment.id())
                .forEach(work -> own.put(work.problem(), work));
        List<Part> parts = new ArrayList<>();
        for (Problem problem : content.problems()) {
            parts.add(new Part(
                    new WorkLink(student.id(), student.name(), assignment, problem.id(), problem.title()),
                    problem.maxScore(),
                    own.remove(problem.id())));
        }
        own.forEach((id, work) -> parts.add(
                new Part(new WorkLink(student.id(), student.name(), assignment, id, id + " (dropped)"), 0, work)));
        return new StudentReport(assignment, assigned.terms().extension(), parts, total);
    }
}
