package org.thermograder.gradebook.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.thermograder.gradebook.Quiz.BY_PR;
import static org.thermograder.gradebook.Quiz.BY_SRK;

import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.thermograder.accounts.Person;
import org.thermograder.assignment.Problem;
import org.thermograder.attempts.submit.Submissions;
import org.thermograder.attempts.work.ClassWorkReader;
import org.thermograder.attempts.work.OpenProblem;
import org.thermograder.attempts.work.Problems;
import org.thermograder.attempts.work.Submission;
import org.thermograder.courses.Member;
import org.thermograder.courses.people.Enrolments;
import org.thermograder.courses.publishing.Versions;
import org.thermograder.courses.rules.Assignments;
import org.thermograder.courses.rules.Published;
import org.thermograder.database.Json;
import org.thermograder.database.Sql;
import org.thermograder.gradebook.Quiz;
import org.thermograder.gradebook.matching.VariantMatches;
import org.thermograder.grading.mistakes.known.Mistakes;
import org.thermograder.reports.ClassWork;
import org.thermograder.reports.WorkLink;
import org.thermograder.testing.Classroom;
import org.thermograder.testing.User;
import org.thermograder.units.Numbers;

@QuarkusTest
class StatisticsTest {
    @Test
    void studentsAreCountedOnceAndStaffNotAtAll() {
        Quiz quiz = Quiz.withKey(Quiz.RIGHT_KEY, Map.of());
        quiz.studentWhoAnswers("A At Once", BY_PR);
        quiz.studentWhoAnswers("B Second Try", BY_SRK, BY_PR);
        quiz.studentWhoAnswers("C Stuck", BY_SRK, "-10.448", "10.4889");
        quiz.studentWhoAnswers("D Fourth Try", "1", "2", "3", BY_PR, "4");
        quiz.givenOf(quiz.room().student("E Looked"));
        quiz.room().student("F Absent");
        quiz.room().answerPsat(quiz.room().instructor(), "-10.448").statusCode(201);

        Statistics statistics =
                User.bean(StatisticsReader.class).of(classWork(quiz.room(), "quiz"), Statistics.Part.FIRST);

        TaskStatistics psat = statistics.problems().get(0).tasks().get(0);
        assertThat(List.of(psat.answered(), psat.solved(), psat.percentSolved(), psat.solvedAtOnce()))
                .containsExactly(4, 3, 75, 1);
        assertThat(psat.medianTries()).isEqualTo(2);
        assertThat(psat.mistakes())
                .startsWith(new MistakeTally.Ranked("Another equation of state", 2))
                .contains(new MistakeTally.Ranked(Mistakes.title("sign"), 1));
        assertThat(psat.plot().band()).isCloseTo(0.001, within(1e-12));
        assertThat(psat.plot().first().get(0)).isCloseTo(1 / 10.448 - 1, within(1e-4));
        assertThat(psat.plot().latest().get(0)).isCloseTo(4 / 10.448 - 1, within(1e-4));
        assertThat(statistics.stuck().shown())
                .extracting(one -> one.work().student())
                .containsExactly("C Stuck");
        assertThat(statistics.notStarted())
                .extracting(idle -> idle.person().name(), Statistics.Idle::looked)
                .containsExactly(tuple("E Looked", true), tuple("F Absent", false));
    }

    @Test
    void aCopiedAnswerIsNotedAndHonestSlipsAreNot() {
        Classroom room = new Classroom();
        room.publishExample("format-tour");
        SplittableRandom random = new SplittableRandom(5);
        List<OpenProblem> opened = IntStream.range(0, 40)
                .mapToObj(number -> open(room, "Honest " + number))
                .toList();
        for (OpenProblem open : opened) {
            double right = Double.parseDouble(open.variant().answerKey().get("Psat"));
            for (int figures = 3; figures <= 6; figures++) {
                submit(open, Map.of("Psat", Numbers.format(right * random.nextDouble(0.5, 2), figures)));
            }
        }
        OpenProblem copier = open(room, "Copier");
        OpenProblem source = opened.stream()
                .filter(open -> !open.variant()
                        .givens()
                        .values()
                        .get("fluid")
                        .equals(copier.variant().givens().values().get("fluid")))
                .findFirst()
                .orElseThrow();
        submit(copier, source.variant().answerKey());

        List<VariantMatches.Match> matches = User.bean(VariantMatches.class)
                .in(classWork(room, "format-tour"))
                .shown();

        assertThat(matches).extracting(match -> match.work().student()).containsExactly("Copier");
        assertThat(matches.get(0).classmates())
                .extracting(WorkLink::student)
                .contains(source.member().person().name());
    }

    /** With fixed seeds, so that the class has the same variants in every run. */
    private static OpenProblem open(Classroom room, String name) {
        Person person = room.student(name).person();
        Published assignment = User.bean(Assignments.class).get(room.course(), "format-tour");
        Problem problem = User.bean(Versions.class)
                .assignment(assignment.versionId())
                .problems()
                .get(0);
        User.bean(Sql.class)
                .update(
                        "insert into work (assignment_id, account_id, problem, seed, givens, version_id) values (?, ?, ?, ?, ?::json, ?)",
                        assignment.id(),
                        person.id(),
                        problem.id(),
                        name.hashCode(),
                        Json.write(problem.draw(name.hashCode())),
                        assignment.versionId());
        return User.bean(Problems.class)
                .open(
                        new Member(room.course(), person, Member.Role.STUDENT),
                        "format-tour",
                        problem.id(),
                        Instant.now());
    }

    private static void submit(OpenProblem open, Map<String, String> answers) {
        User.bean(Submissions.class).submit(open, new Submission(answers, null), null);
    }

    private static ClassWork classWork(Classroom room, String slug) {
        Published assignment = User.bean(Assignments.class).get(room.course(), slug);
        return new ClassWork(
                assignment, User.bean(Enrolments.class).students(room.course()), User.bean(ClassWorkReader.class));
    }
}
