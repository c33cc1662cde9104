package org.thermograder.attempts.pages;

import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.thermograder.assignment.Problem;
import org.thermograder.assignment.tasks.TableTask;
import org.thermograder.courses.Course;
import org.thermograder.courses.publishing.Versions;
import org.thermograder.database.Sql;
import org.thermograder.web.TimeLimit;
import org.thermograder.web.gate.FrontDoor;

/**
 * Rehearses the newest problems after a start. Otherwise the first students to arrive together would all wait, for
 * seconds, while versions are parsed, classes load, statements are planned and code is compiled. The JVM optimises a
 * method only after thousands of calls, so it takes that many visits.
 */
@Singleton
public class WarmUp {
    private static final int MOST_ASSIGNMENTS = 20;
    private static final int VISITS_IN_A_CROWD = 15;
    private static final Duration LONGEST = Duration.ofMinutes(3);
    private static final Duration PAUSE = Duration.ofMillis(50);

    private record Assigned(Course course, String slug, long versionId) {}

    private record Stage(Assigned assigned, Problem problem) {}

    private final Versions versions;
    private final Rehearsal rehearsal;
    private final FrontDoor door;
    private final Sql sql;
    private final int visits;
    private final int connections;

    WarmUp(
            Versions versions,
            Rehearsal rehearsal,
            FrontDoor door,
            Sql sql,
            @ConfigProperty(name = "thermograder.warm-up-visits") int visits,
            @ConfigProperty(name = "quarkus.datasource.jdbc.max-size") int connections) {
        this.versions = versions;
        this.rehearsal = rehearsal;
        this.door = door;
        this.sql = sql;
        this.visits = visits;
        this.connections = connections;
    }

    /** Alone at first, and then as a crowd, since each database connection has its own plans to make. */
    public void startInBackground() {
        inBackground(visits, () -> {
            for (int i = 0; i < connections; i++) {
                inBackground(Math.min(visits, VISITS_IN_A_CROWD), () -> {});
            }
        });
    }

    private void inBackground(int most, Runnable then) {
        Thread thread = new Thread(
                () -> {
                    try {
                        run(most, LONGEST, door::isBusy);
                        then.run();
                    } catch (RuntimeException | InterruptedException e) {
                        Log.debug("The warm-up ended early, which costs only speed", e);
                    }
                },
                "warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    /** Gives way while the server is busy, and returns the number of visits made. */
    int run(int most, Duration longest, BooleanSupplier busy) throws InterruptedException {
        TimeLimit limit = new TimeLimit(longest);
        List<Stage> stages = stages();
        int made = 0;
        while (!stages.isEmpty() && made < most && !limit.hasPassed()) {
            if (busy.getAsBoolean()) {
                Thread.sleep(PAUSE.toMillis());
            } else {
                Stage stage = stages.get(made % stages.size());
                rehearsal.visit(stage.assigned().course(), stage.assigned().slug(), stage.problem(), made++);
            }
        }
        return made;
    }

    /** Programs and tables are left out: they cost far more to grade, and share the rest of the way. */
    private List<Stage> stages() {
        return sql
                .list(
                        "select c.*, a.slug, a.version_id from assignment a join course c on c.id = a.course_id"
                                + " order by a.version_id desc limit ?",
                        row -> new Assigned(Course.read(row), row.text("slug"), row.id("version_id")),
                        MOST_ASSIGNMENTS)
                .stream()
                .flatMap(assigned -> versions.assignment(assigned.versionId()).problems().stream()
                        .filter(problem -> problem.code().isEmpty())
                        .filter(problem -> !problem.tasks().stream().allMatch(TableTask.class::isInstance))
                        .map(problem -> new Stage(assigned, problem)))
                .toList();
    }
}
