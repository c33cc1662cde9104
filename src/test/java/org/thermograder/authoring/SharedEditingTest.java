package org.thermograder.authoring;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thermograder.courses.Member;
import org.thermograder.testing.Browser;
import org.thermograder.testing.Classroom;
import org.thermograder.testing.User;

/** Two people in one draft, in the code editor and in the plain text box. */
@QuarkusTest
class SharedEditingTest {
    private static final String LONG = Classroom.QUIZ
            + IntStream.range(0, 90).mapToObj(i -> "# remark " + i + ".\n").collect(Collectors.joining());

    /** One person's window on the YAML. */
    private record Author(Browser browser, boolean plain) implements AutoCloseable {
        static Author of(Classroom room, User user, boolean plain) {
            Browser browser = new Browser(user)
                    .open(room.path() + "/authoring")
                    .press("Edit Quiz")
                    .sees("This variant runs.");
            return new Author(plain ? browser.press("Use a plain text box") : browser, plain);
        }

        Locator text() {
            return browser.page().locator("#yaml");
        }

        Object onEditor(String plainScript, String aceScript, Object argument) {
            return plain
                    ? text().evaluate("(box, argument) => {" + plainScript + "}", argument)
                    : browser.page()
                            .locator(".code-editor .ace_editor")
                            .first()
                            .evaluate(
                                    "(element, argument) => { const editor = ace.edit(element);" + aceScript + "}",
                                    argument);
        }

        Author select(String words) {
            onEditor(
                    "const at = box.value.indexOf(argument); box.blur(); box.setSelectionRange(at, at); box.focus(); box.setSelectionRange(at, at + argument.length);",
                    "editor.focus(); editor.find(argument, {}, false); editor.renderer.updateFull(true);",
                    words);
            return this;
        }

        Author typeAfter(String words, String typed) {
            select(words).press("ArrowRight").browser.page().keyboard().insertText(typed);
            return this;
        }

        Author press(String... keys) {
            List.of(keys).forEach(browser.page().keyboard()::press);
            return this;
        }

        /** Saves, and fetches the other's changes, without waiting for the timer. */
        void comesToHold(String expected) {
            press("Control+s");
            assertThat(text()).hasValue(expected);
            assertThat(browser.page().locator("#save-state")).hasText("Saved");
        }

        String selected() {
            return (String) onEditor(
                    "return box.value.slice(box.selectionStart, box.selectionEnd);",
                    "return editor.getSelectedText();",
                    "");
        }

        double linesScrolled() {
            return ((Number) onEditor(
                            "return box.scrollTop / parseFloat(getComputedStyle(box).lineHeight);",
                            "return editor.session.getScrollTop() / editor.renderer.lineHeight;",
                            ""))
                    .doubleValue();
        }

        @Override
        public void close() {
            browser.close();
        }
    }

    private static Classroom room() {
        Classroom room = new Classroom();
        room.put("quiz", LONG, Classroom.QUIZ_SCRIPTS, null).statusCode(201);
        return room;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void undoAndRedoTouchOnlyOnesOwnChanges(boolean plain) {
        Classroom room = room();
        try (Author me = Author.of(room, room.instructor(), plain);
                Author colleague = Author.of(room, room.enrol("Second Instructor", Member.Role.INSTRUCTOR), false)) {
            me.typeAfter("title: Doubling", " and tripling").typeAfter("title: Vapor pressure", " again");
            String mine =
                    LONG.replace("Doubling", "Doubling and tripling").replace("Vapor pressure", "Vapor pressure again");
            me.comesToHold(mine);
            colleague.comesToHold(mine);
            colleague.typeAfter("title: Quiz", "\ntheory: Theirs.").typeAfter("Doubling and", " THEIRS");
            String both = mine.replace("title: Quiz", "title: Quiz\ntheory: Theirs.")
                    .replace("and tripling", "and THEIRS tripling");
            colleague.comesToHold(both);
            me.comesToHold(both);

            me.press("Control+z").comesToHold(both.replace(" again", ""));
            me.press("Control+z", "Control+z", "Control+z");
            String theirs = me.text().inputValue();
            Assertions.assertThat(theirs.replace(" ", ""))
                    .isEqualTo(LONG.replace("title: Quiz", "title: Quiz\ntheory: Theirs.")
                            .replace("Doubling", "Doubling THEIRS")
                            .replace(" ", ""));
            me.comesToHold(theirs);
            colleague.comesToHold(theirs);

            colleague.typeAfter("format: 1", " # later").comesToHold(theirs.replace("format: 1", "format: 1 # later"));
            me.comesToHold(theirs.replace("format: 1", "format: 1 # later"));
            me.press("Control+y", "Control+Shift+z").comesToHold(both.replace("format: 1", "format: 1 # later"));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theSelectionTheCursorAndTheScrollStayOnTheirText(boolean plain) {
        Classroom room = room();
        try (Author me = Author.of(room, room.instructor(), plain);
                Author colleague = Author.of(room, room.enrol("Second Instructor", Member.Role.INSTRUCTOR), false)) {
            double scrolled = me.select("remark 50").linesScrolled();
            Assertions.assertThat(scrolled).isGreaterThan(30);
            String changed = LONG.replace("id: quiz", "id: quiz\n# one\n# two\n# three")
                    .replace("# remark 50.", "# a remark 50, longer.")
                    .replace("remark 89", "last");
            colleague.browser().press("Use a plain text box");
            colleague.text().fill(changed);
            colleague.comesToHold(changed);
            me.comesToHold(changed);
            Assertions.assertThat(me.selected()).isEqualTo("remark 50");
            Assertions.assertThat(me.linesScrolled()).isCloseTo(scrolled + 3, Assertions.within(0.2));

            me.press("ArrowRight").onEditor("box.scrollTop = 200;", "editor.session.setScrollTop(200);", "");
            scrolled = me.linesScrolled();
            changed = changed.replace("# two\n# three\n", "")
                    .replace("# remark 40.\n", "")
                    .replace("# last", "# end");
            colleague.text().fill(changed);
            colleague.comesToHold(changed);
            me.comesToHold(changed);
            Assertions.assertThat(me.linesScrolled()).isCloseTo(scrolled - 2, Assertions.within(0.2));
            me.press("x").comesToHold(changed.replace("remark 50", "remark 50x"));
        }
    }

    /** The model is a list of lines. One person's are in lower case, and undoing everything must remove just those. */
    @Test
    void afterAnyRunOfChangesUndoLeavesTheOthersAndRedoRestoresAll() {
        try (Browser browser = new Browser().open("/sign-in")) {
            Map<?, ?> outcome = (Map<?, ?>) browser.page().evaluate("""
                    async () => {
                      const { OwnUndo } = await import('/assets/own-undo.js');
                      let seed = 7;
                      const random = (below) => (seed = (seed * 48271) % 2147483647) % below;
                      const outcome = { undone: [], theirs: [], redone: [], all: [] };
                      for (let run = 0; run < 200; run += 1) {
                        const lines = ['START\\n'];
                        const undo = new OwnUndo(lines.join(''));
                        for (let step = 0; step < 30; step += 1) {
                          const at = random(lines.length + 1);
                          if (random(2)) {
                            const from = lines.slice(0, at).join('').length;
                            lines.splice(at, 0, `mine${step}\\n`);
                            undo.record({ from, to: from, text: lines[at] }, random(3) === 0);
                          } else {
                            lines.splice(at, 0, `THEIRS${step}\\n`);
                            undo.receive(lines.join(''));
                            lines.splice(random(lines.length), random(2));
                            undo.receive(lines.join(''));
                          }
                        }
                        lines.forEach(() => undo.undo());
                        outcome.undone.push(undo.text);
                        outcome.theirs.push(lines.filter((line) => !line.startsWith('mine')).join(''));
                        lines.forEach(() => undo.redo());
                        outcome.redone.push(undo.text);
                        outcome.all.push(lines.join(''));
                      }
                      return outcome;
                    }""");
            Assertions.assertThat((List<?>) outcome.get("undone")).hasSize(200).isEqualTo(outcome.get("theirs"));
            Assertions.assertThat(outcome.get("redone")).isEqualTo(outcome.get("all"));
        }
    }
}
