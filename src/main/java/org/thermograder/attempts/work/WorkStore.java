package org.thermograder.attempts.work;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import org.thermograder.accounts.Person;
import org.thermograder.assignment.Givens;
import org.thermograder.assignment.Problem;
import org.thermograder.courses.Course;
import org.thermograder.courses.rules.Published;
import org.thermograder.database.Json;
import org.thermograder.database.Secrets;
import org.thermograder.database.Sql;
import org.thermograder.web.Refusal;

/** Finds people's work on problems, and starts it. */
@Singleton
public class WorkStore {
    private static final int MAX_DRAWS = 5;

    private final Sql sql;
    private final Variants variants;
    private final Rescoring rescoring;

    WorkStore(Sql sql, Variants variants, Rescoring rescoring) {
        this.sql = sql;
        this.variants = variants;
        this.rescoring = rescoring;
    }

    public List<Work> of(Course course, Person person) {
        return sql.list(
                "select w.* from work w join assignment a on a.id = w.assignment_id where w.account_id = ? and a.course_id = ? order by w.id",
                Work::read,
                person.id(),
                course.id());
    }

    /** Of the students' work on a problem, one for each version and set of givens. */
    List<Work> oneForEachVariant(Published assignment, String problem) {
        return sql.list("""
    select distinct on (version_id, givens::text) * from work
    where id in (select id from student_work where assignment_id = ? and problem = ?)""", Work::read, assignment.id(), problem);
    }

    /** The ids of the work that counts, which is that of people who are now students. */
    public Set<Long> ofStudents(Published assignment) {
        return Set.copyOf(
                sql.list("select id from student_work where assignment_id = ?", row -> row.id("id"), assignment.id()));
    }

    public Optional<Work> find(Published assignment, Person person, String problem) {
        return sql.one(
                "select * from work where assignment_id = ? and account_id = ? and problem = ?",
                Work::read,
                assignment.id(),
                person.id(),
                problem);
    }

    /** Draws and stores the person's givens, if this is the first time. */
    public Work findOrStart(Published assignment, Person person, Problem problem) {
        return find(assignment, person, problem.id()).orElseGet(() -> {
            long seed = workingSeed(assignment, problem);
            rescoring.awaitEnd(assignment);
            // With the locks, a change of rules or an erasure either has committed by now, or will find this row.
            sql.update(
                    """
   insert into work (assignment_id, account_id, problem, seed, givens, version_id)
   select id, ?, ?, ?, ?::json, ? from assignment a
   where id = ? and (? or exists (select from enrolment where course_id = a.course_id and account_id = ? for key share))
   for share
   on conflict do nothing""",
                    person.id(),
                    problem.id(),
                    seed,
                    Json.write(problem.draw(seed)),
                    assignment.versionId(),
                    assignment.id(),
                    person.isAdministrator(),
                    person.id());
            return find(assignment, person, problem.id())
                    .orElseThrow(() -> Refusal.notFound("This assignment is no longer there for you."));
        });
    }

    /** Records that a later version has been shown, with any givens that it adds. */
    void moveTo(Work work, long versionId, Givens all) {
        sql.update(
                "update work set givens = ?::json, version_id = ? where id = ? and version_id < ?",
                Json.write(all),
                versionId,
                work.id(),
                versionId);
    }

    /** Their work takes its drafts, attempts, grades, flags and audit records along. */
    public void erase(Course course, Person person) {
        sql.update("""
    delete from work where id in (
        select id from work where account_id = ? and assignment_id in (select id from assignment where course_id = ?)
        order by id for update)""", person.id(), course.id());
    }

    /** The check samples a large problem's variants, so a rare one may still be broken. No student is given that one. */
    private long workingSeed(Published assignment, Problem problem) {
        return LongStream.generate(Secrets::seed)
                .limit(MAX_DRAWS)
                .filter(seed -> variants.solve(assignment.versionId(), problem.id(), problem.draw(seed))
                        .isPresent())
                .findFirst()
                .orElseThrow(Variants::broken);
    }
}
