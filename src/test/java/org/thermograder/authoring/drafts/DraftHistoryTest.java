package org.thermograder.authoring.drafts;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.http.ContentType;
import io.restassured.path.json.JsonPath;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.thermograder.authoring.text.DraftText;
import org.thermograder.courses.Member;
import org.thermograder.database.Sql;
import org.thermograder.testing.Browser;
import org.thermograder.testing.Classroom;
import org.thermograder.testing.User;

/** A draft's earlier texts, and the drafts that Edit finds. */
@QuarkusTest
class DraftHistoryTest {
    private Classroom room;
    private User first;
    private User second;
    private String draft;

    @BeforeEach
    void editTheQuiz() {
        room = new Classroom().withQuiz(Map.of());
        first = room.instructor();
        second = room.enrol("Second Instructor", Member.Role.INSTRUCTOR);
        draft = first.page().post(room.quiz() + "/edit").header("Location");
    }

    private JsonPath exchange(User user, Map<String, String> before, Map<String, String> after) {
        return user.page()
                .contentType(ContentType.JSON)
                .body(Map.of("before", before, "after", after))
                .post(draft)
                .jsonPath();
    }

    private String yaml() {
        return exchange(first, Map.of(), Map.of())
                .<String, String>getMap("files")
                .get(DraftText.YAML);
    }

    private void write(User user, String yaml) {
        exchange(user, Map.of(DraftText.YAML, yaml()), Map.of(DraftText.YAML, yaml));
    }

    private static String titled(String title) {
        return Classroom.QUIZ.replace("title: Quiz", "title: " + title);
    }

    /** The addresses of the earlier texts, the latest first. */
    private List<String> history() {
        return Pattern.compile(draft + "/history/\\d+")
                .matcher(first.page().get(draft + "/history").asString())
                .results()
                .map(MatchResult::group)
                .toList();
    }

    @Test
    void aTextIsKeptWhenAnotherPersonTypesOrTimePassesOrMuchIsRemoved() {
        write(first, titled("One"));
        write(first, titled("Two"));
        write(first, titled("Three"));
        assertThat(history()).hasSize(1);
        write(second, titled("Four"));
        write(second, titled("Five"));
        write(second, "id: quiz");
        User.bean(Sql.class)
                .update(
                        "update draft_snapshot set edited_at = edited_at - interval '6 minutes' where draft_id = ?",
                        Long.valueOf(draft.replaceAll(".*/", "")));
        write(second, "id: quiz\n");
        assertThat(history())
                .map(path -> first.page()
                        .get(path)
                        .asString()
                        .replaceFirst("(?s).*?<pre class=\"listing\">(.*?)</pre>.*", "$1"))
                .containsExactly("id: quiz", titled("Five"), titled("Three"), Classroom.QUIZ);
    }

    @Test
    void aLostTextIsFoundComparedAndRestored() {
        write(first, titled("Careful work"));
        write(second, titled("Overwritten"));
        try (Browser browser = new Browser(first)) {
            browser.open(draft)
                    .sees("This variant runs.")
                    .follow("History")
                    .sees("Then 1 line added and 1 removed")
                    .look("draft-history");
            browser.page().locator(".rows a").nth(1).click();
            browser.sees("title: Careful work").sees("title: Overwritten").look("draft-snapshot");
            browser.page().locator("[name=with]").selectOption(history().get(1).replaceAll(".*/", ""));
            browser.press("Compare").sees("title: Quiz");

            write(second, titled("Newer still"));
            browser.press("Restore this text").sees("Second Instructor has changed");
            browser.page().reload();
            browser.press("Restore this text").sees("The earlier text is back.");
        }
        assertThat(yaml()).isEqualTo(titled("Careful work"));
        assertThat(first.page().get(history().get(0)).asString()).contains("title: Newer still");
        Classroom other = new Classroom().withQuiz(Map.of());
        String otherDraft =
                other.instructor().page().post(other.quiz() + "/edit").header("Location");
        other.instructor()
                .page()
                .get(history().get(0).replace(draft, otherDraft))
                .then()
                .statusCode(404);
    }

    @Test
    void theHistoryIsBoundedInNumberAndInSize() {
        for (int turn = 0; turn < Snapshots.MOST + 3; turn++) {
            write(turn % 2 == 0 ? first : second, titled("Turn " + turn));
        }
        List<String> kept = history();
        assertThat(kept).hasSize(Snapshots.MOST);
        assertThat(first.page().get(kept.get(kept.size() - 1)).asString()).contains("title: Quiz");

        List<Snapshots.Snapshot> large = new ArrayList<>();
        for (int secondsAgo : new int[] {0, 1, 2, 3, 4, 5, 6, 7, 8, 86_400, 172_800, 259_200}) {
            large.add(new Snapshots.Snapshot(secondsAgo, "", Instant.EPOCH.minusSeconds(secondsAgo), 500_000));
        }
        large.removeAll(Snapshots.surplus(large));
        assertThat(large).hasSize(8).map(Snapshots.Snapshot::id).contains(0L, 1L, 86_400L, 172_800L, 259_200L);
    }

    @Test
    void editSaysThatThereAreOtherDraftsAndOpensThePublishedTextOnRequest() {
        room.put("quiz", titled("Mended"), Classroom.QUIZ_SCRIPTS, null).statusCode(200);
        write(second, titled("Half done"));
        first.page()
                .formParam("newest", 2)
                .post(room.quiz() + "/versions/1/restore")
                .then()
                .statusCode(303);
        try (Browser browser = new Browser(first)) {
            browser.open(room.path() + "/authoring").sees("Restores version 1").press("Edit Mended");
            browser.sees("A draft that restores version 1")
                    .sees("title: Half done")
                    .sees("it has not taken in version 2")
                    .look("edit-choice");
            browser.press("Go on with this draft").sees("This draft began as the text and the fluids of version 1");
            browser.open(room.quiz() + "/edit").press("Start from version 2").sees("This variant runs.");
            assertThat(browser.page().inputValue("#yaml")).isEqualTo(titled("Mended"));
            assertThat(browser.page().url())
                    .endsWith(second.page()
                            .formParam("fresh", true)
                            .post(room.quiz() + "/edit")
                            .header("Location"));
        }
        assertThat(yaml()).isEqualTo(titled("Half done"));
    }
}
