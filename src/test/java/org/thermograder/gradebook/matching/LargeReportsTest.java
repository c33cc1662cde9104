package org.thermograder.gradebook.matching;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.thermograder.assignment.Givens;
import org.thermograder.assignment.Problem;
import org.thermograder.assignment.format.AssignmentFiles;
import org.thermograder.assignment.format.AssignmentReader;
import org.thermograder.assignment.tasks.Measure;
import org.thermograder.database.Sql;
import org.thermograder.testing.Browser;
import org.thermograder.testing.Classroom;
import org.thermograder.testing.LargeAssignments;
import org.thermograder.testing.User;
import org.thermograder.thermo.fluids.FluidCatalog;

/** Reports with more in them than one page holds. */
@QuarkusTest
class LargeReportsTest {
    @Test
    void statisticsLeadOnToTheRestOfTheStuckAndOfTheTasks() {
        Classroom room = new Classroom();
        AssignmentFiles files = LargeAssignments.numbers(70, 3);
        room.put("large", files.yaml(), files.references(), Map.of()).statusCode(201);
        for (String name : new String[] {"A Three", "B Four", "C Five"}) {
            room.student(name);
        }
        User.bean(Sql.class).update("""
                insert into work (assignment_id, account_id, problem, seed, givens, version_id, attempts, used, earned, tasks)
                select a.id, s.id, 'p' || n, 0, '{"values": {}}', a.version_id, 9, 9, 1, json_build_object(
                    'x1', json_build_object('tries', 9, 'solved', true, 'mistakes', array['celsius']),
                    'x2', json_build_object('tries', ascii(s.name) - 62, 'solved', false, 'mistakes', array['sign']))
                from assignment a join enrolment e on e.course_id = a.course_id and e.role = 'STUDENT'
                join account s on s.id = e.account_id, generate_series(1, 70) n where a.course_id = ?""", room.course().id());

        try (Browser browser = new Browser(room.instructor())) {
            browser.open(room.path())
                    .sees("3 students tried a task three times")
                    .look("overview-many-stuck");
            assertThat(browser.page().innerText(".attention"))
                    .contains("C Five: p1 · 5 tries", "made by 3 students")
                    .doesNotContain("B Four", "9 tries", "°C for K");

            browser.open(room.path() + "/assignments/large/statistics").sees("Showing 1 to 200 of 210");
            assertThat(browser.page().locator("[data-task]").count()).isEqualTo(66 * 3);
            browser.follow("Show the next").sees("Showing 201 to 210 of 210");
            assertThat(browser.page().innerText("#stuck")).contains("A Three").doesNotContain("C Five");
            browser.follow("Show the tasks of p70").sees("Show the tasks of p69");
            assertThat(browser.page().locator("#problem-p70 [data-task]").count())
                    .isEqualTo(3);
            browser.look("statistics-in-parts");
        }
    }

    @Test
    void aLargeClassesTablesAreComparedInTheirFirstRows() throws Exception {
        AssignmentFiles files = LargeAssignments.tables(1);
        Problem problem = AssignmentReader.read(
                        new AssignmentFiles(
                                files.yamlName(),
                                files.yaml()
                                        .replace("statement:", "given: {a: {from: 1, to: 20000, step: 1}}, statement:"),
                                Map.of("large.m", files.references().get("large.m") + "c1 = 1000 * a + r;")),
                        FluidCatalog.bundled())
                .problems()
                .get(0);
        Measure first = problem.tasks().get(0).measures().get(0);

        for (int students : new int[] {100, 10_000}) {
            VariantIndex index = new VariantIndex(problem, students);
            int own = index.numberOf(new Givens(Map.of("a", 1)));
            int other = index.numberOf(new Givens(Map.of("a", 2)));

            assertThat(index.find(new VariantIndex.Slot(first, 4), 2005, own)
                            .orElseThrow()
                            .variants())
                    .containsExactly(other);
            assertThat(index.find(new VariantIndex.Slot(first, 199), 2200, own).isPresent())
                    .isEqualTo(students == 100);
        }
    }
}
