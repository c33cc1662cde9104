package org.thermograder.reports;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.thermograder.accounts.Person;
import org.thermograder.assignment.Problem;
import org.thermograder.attempts.work.ClassWorkReader;
import org.thermograder.attempts.work.Work;
import org.thermograder.courses.people.Enrolled;
import org.thermograder.courses.rules.Published;

/** The students of a course, and their work on one assignment, which is read a little at a time and not kept. */
public final class ClassWork {
    private final Published assignment;
    private final List<Person> students;
    private final Map<Long, Integer> places = new HashMap<>();
    private final ClassWorkReader works;

    public ClassWork(Published assignment, List<Enrolled> enrolled, ClassWorkReader works) {
        this.assignment = assignment;
        this.students = enrolled.stream().map(Enrolled::person).toList();
        this.works = works;
        students.forEach(student -> places.put(student.id(), places.size()));
    }

    public Published assignment() {
        return assignment;
    }

    /** In the order of their names. */
    public List<Person> students() {
        return students;
    }

    /** Where the owner of this work is in {@link #students()}. */
    public int placeOf(Work work) {
        return requireNonNull(places.get(work.accountId()));
    }

    public void inBatches(Problem problem, Consumer<List<Work>> action) {
        inBatches(problem.id(), action);
    }

    private void inBatches(String problem, Consumer<List<Work>> action) {
        works.inBatches(
                assignment,
                problem,
                batch -> action.accept(batch.stream()
                        .filter(work -> places.containsKey(work.accountId()))
                        .toList()));
    }

    public void forEach(Problem problem, Consumer<Work> action) {
        inBatches(problem, batch -> batch.forEach(action));
    }

    /** The work on any other problems, which earlier versions had. */
    public void forEachOutside(List<Problem> problems, Consumer<Work> action) {
        List<String> ids = problems.stream().map(Problem::id).toList();
        works.problems(assignment).stream()
                .filter(id -> !ids.contains(id))
                .forEach(id -> inBatches(id, batch -> batch.forEach(action)));
    }

    public WorkLink link(int place, Problem problem) {
        Person student = students.get(place);
        return new WorkLink(student.id(), student.name(), assignment, problem.id(), problem.title());
    }
}
