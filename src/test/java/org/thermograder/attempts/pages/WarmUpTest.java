package org.thermograder.attempts.pages;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.thermograder.assignment.Problem;
import org.thermograder.courses.publishing.Versions;
import org.thermograder.courses.rules.Assignments;
import org.thermograder.database.Sql;
import org.thermograder.testing.Classroom;

@QuarkusTest
class WarmUpTest {
    @Inject
    WarmUp warmUp;

    @Inject
    Rehearsal rehearsal;

    @Inject
    Assignments assignments;

    @Inject
    Versions versions;

    @Inject
    Sql sql;

    @Test
    void aRehearsalGradesAndDrawsAProblemThatHasNotOpenedAndStoresNothing() throws InterruptedException {
        Classroom room = new Classroom().withQuiz(Map.of("opens", Classroom.inHours(5)));
        room.publishExample("format-tour");
        room.publishExample("code-tour");
        Problem doubling = versions.assignment(
                        assignments.get(room.course(), "quiz").versionId())
                .problem("double")
                .orElseThrow();
        List<Long> before = newestRows();

        String page = rehearsal.visit(room.course(), "quiz", doubling, 1);
        assertThat(warmUp.run(10, Duration.ofMinutes(1), () -> false)).isEqualTo(10);

        assertThat(page).contains("Double ", "Attempt 1", "<strong class=\"score\">0 / 6</strong>");
        assertThat(newestRows()).isEqualTo(before);
    }

    @Test
    void itGivesWayToRequestsAndGoesOnAfterThem() throws InterruptedException {
        new Classroom().publishExample("format-tour");
        AtomicInteger asked = new AtomicInteger();

        assertThat(warmUp.run(3, Duration.ofMillis(200), () -> true)).isZero();
        assertThat(warmUp.run(3, Duration.ofMinutes(1), () -> asked.incrementAndGet() <= 2))
                .isEqualTo(3);
        assertThat(asked).hasValue(5);
    }

    private List<Long> newestRows() {
        return sql.list(
                "select max(id) from work union all select max(id) from attempt union all select count(*) from draft",
                row -> row.id("max"));
    }
}
