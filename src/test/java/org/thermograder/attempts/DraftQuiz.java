package org.thermograder.attempts;

import static org.hamcrest.Matchers.lessThan;

import com.microsoft.playwright.Locator;
import java.util.List;
import java.util.Map;
import org.thermograder.testing.Browser;
import org.thermograder.testing.Classroom;
import org.thermograder.testing.User;

/** A course with one student, and one problem that has an input of each kind. */
public final class DraftQuiz {
    public static final String YAML = """
            format: 1
            id: quiz
            title: Quiz
            problems:
              - id: all
                title: One of each
                reference: all.m
                statement: Give twice 3 bar, 2 + 3, the phase of steam, and the table.
                tasks:
                  - {name: P, label: Pressure, unit: bar}
                  - {name: total, label: Total}
                  - {name: phase, label: Phase, kind: choice, options: [liquid, vapor]}
                  - name: powers
                    label: Powers
                    kind: table
                    points: 4
                    rows: {name: x}
                    columns: [{name: square, unit: m}, {name: cube}]
            """;
    public static final String SCRIPT = "P = 6; total = 5; phase = 'vapor'; x = [2 3]; square = x.^2; cube = x.^3;";
    static final String SAVED = "Saved as a draft";
    static final String SAVES = "**/draft/changes";

    public final Classroom room = new Classroom();
    public final User student = room.student("Test Student");
    public final String path = room.quiz() + "/problems/all";

    public DraftQuiz() {
        publish(YAML, SCRIPT);
    }

    public void publish(String yaml, String script) {
        room.put("quiz", yaml, Map.of("all.m", script), null)
                .log()
                .ifValidationFails()
                .statusCode(lessThan(300));
    }

    /** A browser of its own, as on another device. */
    Browser device() {
        return new Browser(student).open(path);
    }

    public void submit(Map<String, String> answers) {
        Classroom.submit(student, path, answers).log().ifValidationFails().statusCode(201);
    }

    public List<Map<String, String>> answersSubmittedBy(User user) {
        return user.api().get(path + "/attempts").jsonPath().getList("items.answers");
    }

    static Locator task(Browser browser, String name) {
        return browser.page().locator("[data-task=" + name + "]");
    }

    static Locator setAside(Browser browser) {
        return browser.page().locator(".set-aside pre");
    }

    static Locator status(Browser browser) {
        return browser.page().locator("#answers [data-unsubmitted]");
    }
}
