package org.thermograder.benchmarks;

import io.restassured.path.json.JsonPath;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.thermograder.assignment.Givens;
import org.thermograder.assignment.Problem;
import org.thermograder.assignment.Variant;
import org.thermograder.assignment.format.AssignmentFiles;
import org.thermograder.assignment.format.AssignmentReader;
import org.thermograder.assignment.tasks.NumberTask;
import org.thermograder.assignment.tasks.TableTask;
import org.thermograder.assignment.tasks.Task;
import org.thermograder.attempts.work.Submission;
import org.thermograder.database.Folders;
import org.thermograder.database.Json;
import org.thermograder.grading.answers.Grader;
import org.thermograder.testing.LargeAssignments;
import org.thermograder.testing.PackagedServer;
import org.thermograder.testing.SeededClass;
import org.thermograder.testing.User;
import org.thermograder.thermo.fluids.FluidCatalog;
import org.thermograder.units.Numbers;

/**
 * The instructor's pages and a regrade in a class of 2,400 with 100,000 attempts: ten assignments of two problems, one
 * of four tasks with about 1,000 variants and one a table of 18 cells. The stored grades come from the real grader.
 * With the argument "unsolved", the reports in a class of 10,000 who have tried every task and solved none.
 */
public final class GradebookBenchmark {
    private static final int STUDENTS = 2_400;
    private static final int ASSIGNMENTS = 10;
    private static final int ATTEMPTS_EACH = 10_000;
    private static final int UNSOLVED_STUDENTS = 10_000;
    private static final int UNSOLVED_PROBLEMS = 2;
    private static final int UNSOLVED_TASKS = 10;
    private static final int REPEATS = 5;

    private final PackagedServer server;
    private final SeededClass seeded;
    private final AssignmentFiles files;
    private final String session;

    private GradebookBenchmark(PackagedServer server, int students) throws Exception {
        this.server = server;
        seeded = new SeededClass(server, server.database(), students);
        AssignmentFiles tour = SeededClass.tour();
        files = new AssignmentFiles(
                tour.yamlName(), tour.yaml().replace("step: 0.01", "step: 0.001"), tour.references());
        session = server.request()
                .header("Origin", server.url())
                .formParams("email", PackagedServer.ADMINISTRATOR, "password", User.PASSWORD)
                .post("/sign-in")
                .cookie("thermograder-session");
    }

    public static void main(String[] arguments) throws Exception {
        Path folder = Files.createTempDirectory("thermograder-benchmark");
        try (PackagedServer server = new PackagedServer(folder).atFullSpeed().withAdministrator()) {
            server.start();
            if (List.of(arguments).contains("unsolved")) {
                new GradebookBenchmark(server, UNSOLVED_STUDENTS).measureUnsolved();
            } else {
                GradebookBenchmark benchmark = new GradebookBenchmark(server, STUDENTS);
                benchmark.seed();
                benchmark.measure();
            }
        } finally {
            Folders.delete(folder);
        }
    }

    private void seed() throws Exception {
        publish(seeded.assignment(), files.yaml());
        seedFirstAssignment();
        // A change of rules makes the server work out every standing from the attempts.
        api().body(Map.of("scoring", "last"))
                .put(seeded.assignment() + "/policy")
                .then()
                .statusCode(200);
        for (int copy = 2; copy <= ASSIGNMENTS; copy++) {
            publish(seeded.assignment() + "-" + copy, files.yaml());
        }
        seeded.execute("""
                insert into work (assignment_id, account_id, problem, seed, givens, version_id, attempts, used, earned, tasks, last_at)
                select a.id, account_id, problem, seed, givens, a.version_id, attempts, used, earned, tasks, last_at
                from work, assignment a where a.slug <> 'format-tour';
                insert into attempt (work_id, number, version_id, givens, submission, submitted_at)
                select copy.id, number, copy.version_id, t.givens, submission, submitted_at
                from attempt t join work w on w.id = t.work_id
                join work copy on copy.account_id = w.account_id and copy.problem = w.problem and copy.id <> w.id;
                insert into grade (attempt_id, version_id, result, graded_at)
                select twin.id, twin.version_id, result, graded_at
                from grade g join attempt t on t.id = g.attempt_id join work w on w.id = t.work_id
                join work copy on copy.account_id = w.account_id and copy.problem = w.problem and copy.id <> w.id
                join attempt twin on twin.work_id = copy.id and twin.number = t.number;
                analyze""");
        System.out.printf(
                "%d students, %s attempts%n",
                STUDENTS, seeded.query("select count(*) from attempt").get(0));
    }

    private void seedFirstAssignment() throws Exception {
        List<Problem> problems =
                AssignmentReader.read(files, FluidCatalog.bundled()).problems();
        Map<Givens, Variant> variants = new HashMap<>();
        SplittableRandom random = new SplittableRandom(1);
        int works = STUDENTS * problems.size();
        try (Connection connection = seeded.database().connect();
                PreparedStatement insert = connection.prepareStatement("""
                        with w as (
                            insert into work (assignment_id, account_id, problem, seed, givens, version_id, attempts, last_at)
                            select a.id, s.id, ?, ?, ?::json, a.version_id, 1, now() from assignment a, account s where s.email = ?
                            on conflict (assignment_id, account_id, problem) do update set attempts = work.attempts + 1 returning *
                        ), t as (
                            insert into attempt (work_id, number, version_id, givens, submission, submitted_at)
                            select id, attempts, version_id, givens, ?::json, now() from w returning id, version_id
                        )
                        insert into grade (attempt_id, version_id, result, graded_at) select id, version_id, ?::json, now() from t""")) {
            connection.setAutoCommit(false);
            for (int attempt = 0; attempt < ATTEMPTS_EACH; attempt++) {
                int student = attempt % works / problems.size();
                Problem problem = problems.get(attempt % problems.size());
                Variant variant = variants.computeIfAbsent(problem.draw(student), problem::solve);
                Map<String, String> answers = random.nextInt(10) < (attempt < works ? 8 : 2)
                        ? mistaken(variant, random)
                        : variant.answerKey();
                insert.setString(1, problem.id());
                insert.setLong(2, student);
                insert.setString(3, Json.write(variant.givens()));
                insert.setString(4, seeded.email(student));
                insert.setString(5, Json.write(new Submission(answers, null)));
                insert.setString(6, Json.write(Grader.grade(variant, answers)));
                insert.executeUpdate();
            }
            connection.commit();
        }
    }

    /** A slip in every number, or the table of the other equation. */
    private static Map<String, String> mistaken(Variant variant, SplittableRandom random) {
        Map<String, String> answers = new HashMap<>(variant.answerKey());
        for (Task task : variant.problem().tasks()) {
            if (task instanceof NumberTask number) {
                double factor = random.nextBoolean() ? 1000 : random.nextDouble(0.5, 2);
                answers.put(task.name(), Numbers.format(variant.reference(number) * factor, 5));
            } else if (task instanceof TableTask) {
                String other = variant.givens().values().get("eos").equals("PR") ? "SRK" : "PR";
                return variant.problem()
                        .solve(new Givens(Map.of("fluid", "water", "eos", other)))
                        .answerKey();
            }
        }
        return answers;
    }

    private void measure() throws IOException {
        System.out.printf("%-32s %10s %10s%n", "", "first, ms", "then, ms");
        timePage("Gradebook", seeded.course() + "/gradebook", "Test Student");
        timePage("Statistics", seeded.assignment() + "/statistics", "Another equation of state");
        timePage("Overview", seeded.course(), "2400 of 2400 started");
        timePage("Gradebook as CSV", seeded.course() + "/gradebook/export", seeded.email(STUDENTS - 1));
        timePage("Matching answers", seeded.assignment() + "/matches", "No such answer was found");

        publish(
                seeded.assignment(),
                files.yaml().replace("points: 2", "points: 3").replace("points: 6", "points: 9"));
        long start = System.nanoTime();
        JsonPath outcome = api().body(Map.of("dryRun", false))
                .post(seeded.assignment() + "/regrades")
                .then()
                .statusCode(200)
                .extract()
                .jsonPath();
        System.out.printf(
                "Regrade of %d attempts, %d with a new score: %.1f s%n",
                outcome.getInt("attempts"), outcome.getInt("changed"), (System.nanoTime() - start) / 1e9);
        System.out.printf("Peak memory of the server: %d MB%n", server.peakMegabytes());
    }

    private void measureUnsolved() throws Exception {
        AssignmentFiles large = LargeAssignments.numbers(UNSOLVED_PROBLEMS, UNSOLVED_TASKS);
        String assignment = seeded.course() + "/assignments/large-";
        for (int copy = 1; copy <= ASSIGNMENTS; copy++) {
            api().body(Map.of("yaml", large.yaml(), "references", large.references()))
                    .put(assignment + copy)
                    .then()
                    .statusCode(201);
            seeded.startEverything("large-" + copy, UNSOLVED_PROBLEMS, UNSOLVED_TASKS);
        }
        // A real class does not write a term's work in the minute before the page is read.
        seeded.execute("vacuum analyze");
        seeded.execute("checkpoint");
        System.out.printf(
                "%d students, each with %d unsolved tasks in %d open assignments%n",
                seeded.size(), ASSIGNMENTS * UNSOLVED_PROBLEMS * UNSOLVED_TASKS, ASSIGNMENTS);
        System.out.printf("%-32s %10s %10s%n", "", "first, ms", "then, ms");
        timePage("Overview", seeded.course(), "10000 students tried a task three times");
        timePage("Statistics", assignment + "1/statistics", "(0 of 10000)");
        timePage("Gradebook", seeded.course() + "/gradebook", "Test Student");
        timePage("Gradebook as CSV", seeded.course() + "/gradebook/export", seeded.email(seeded.size() - 1));
        System.out.printf("Peak memory of the server: %d MB%n", server.peakMegabytes());
    }

    /** Prints the time of the first request, and the median of those after it. */
    private void timePage(String name, String path, String expected) {
        long[] millis = new long[1 + REPEATS];
        for (int i = 0; i < millis.length; i++) {
            long start = System.nanoTime();
            String page = server.request()
                    .cookie("thermograder-session", session)
                    .get(path)
                    .asString();
            millis[i] = (System.nanoTime() - start) / 1_000_000;
            if (!page.contains(expected)) {
                throw new AssertionError(path + " does not say \"" + expected + "\".");
            }
        }
        Arrays.sort(millis, 1, millis.length);
        System.out.printf("%-32s %10d %10d%n", name, millis[0], millis[1 + REPEATS / 2]);
    }

    private void publish(String path, String yaml) {
        int status = api().body(Map.of("yaml", yaml, "references", files.references()))
                .put(path)
                .statusCode();
        if (status >= 300) {
            throw new AssertionError(path + " was not published: HTTP " + status);
        }
    }

    private RequestSpecification api() {
        return server.api(seeded.administratorToken());
    }
}
