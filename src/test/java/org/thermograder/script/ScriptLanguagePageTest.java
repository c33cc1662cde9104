package org.thermograder.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.thermograder.script.values.Value;

class ScriptLanguagePageTest {
    private static final Path PAGE = Path.of("docs/script-language.md");
    private static final Pattern EXAMPLE = Pattern.compile("(?s)```matlab\\R(.*?)```");
    private static final Pattern CLAIM = Pattern.compile("(?m)^(\\w+).*% → (.*)$");

    @Test
    void everyExampleGivesTheValuesItShows() throws IOException {
        String page = Files.readString(PAGE);
        int checked = 0;
        for (Matcher example = EXAMPLE.matcher(page); example.find(); ) {
            for (Matcher claim = CLAIM.matcher(example.group(1)); claim.find(); checked++) {
                Value.Matrix actual = value(example.group(1).substring(0, claim.end()), claim.group(1));
                Value.Matrix shown = value(claim.group(2), "ans");
                assertThat(actual.describe()).as(claim.group()).isEqualTo(shown.describe());
                assertThat(actual.toArray()).as(claim.group()).containsExactly(shown.toArray(), within(1e-12));
            }
        }
        assertThat(checked).isPositive().isEqualTo(page.split("; +% → ").length - 1);
    }

    @Test
    void listsEveryFunction() throws IOException {
        assertThat(Files.readString(PAGE))
                .contains(Script.builtInNames().stream()
                        .map(name -> "`" + name + "`")
                        .toList());
    }

    private static Value.Matrix value(String script, String name) {
        return (Value.Matrix) Script.parse(script).run().variables().get(name);
    }
}
