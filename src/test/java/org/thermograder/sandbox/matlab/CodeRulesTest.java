package org.thermograder.sandbox.matlab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.thermograder.sandbox.Sandboxes.doubling;
import static org.thermograder.sandbox.Sandboxes.function;

import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermograder.assignment.CodeSpec;
import org.thermograder.grading.CodeError;

class CodeRulesTest {
    private static String check(String block, String code) {
        return CodeRules.check(
                        doubling(block).problem().code().orElseThrow(), new MatlabSource(code.replace('¶', '\n')))
                .map(CodeError::describe)
                .orElse("fine");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            forbid: [fzero]  | y = fzero(@sin, x);                        | Line 2: This problem does not allow fzero.
            forbid: [fzero]  | g = ...¶ @fzero;                           | Line 3: This problem does not allow fzero.
            forbid: [fzero]  | y = feval("fzero", @sin, x);               | Line 2: This problem does not allow fzero.
            forbid: [fzero]  | y = x'; y = fzero(1); y = x';              | Line 2: This problem does not allow fzero.
            forbid: [fzero]  | disp('100%'); y = [x.' fzero(1) x'];       | Line 2: This problem does not allow fzero.
            forbid: [fzero]  | y = 1; %{¶fzero(1)¶%}                      | Line 3: This problem does not allow fzero.
            forbid: [fzero]  | eval(['fz' 'ero']);                        | Line 2: This problem does not allow eval, because
            forbid: [fzero]  | y = 1; % not fzero                         | fine
            forbid: [fzero]  | %{¶%{¶%}¶fzero¶%}¶y = 1 + ... fzero¶2;     | fine
            forbid: [fzero]  | disp 'fzero'; y = [x 'it''s fzero'];       | fine
            forbid: [fzero]  | s.fzero = 1; my_fzero = feval(@sin, 1);    | fine
            forbid: [roots]  | [roots, path] = deal(1, 2); y = roots;     | fine
            forbid: [for]    | for i = 1:2, end                           | Line 2: This problem does not allow for.
            forbid: [for]    | y = feval(name);                           | Line 2: This problem does not allow feval, because
            forbid: [for]    | format long; before = 1;                   | fine
            require: [while] | y = 'while'; % while                       | This problem requires you to use while.
            require: [while] | while x(end) < 0, end                      | fine
            require: [roots] | roots = 3;                                 | This problem requires you to use roots.
            require: [roots] | y = feval('roots', x);                     | fine
            """)
    void namesCountOnlyWhereTheyAreCode(String block, String body, String verdict) {
        assertThat(check(block, function(body))).startsWith(verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            function y=f( x )¶z = 1;¶  k=2; % mine¶end | fine
            function y = f(x)¶k = 3;¶end               | This locked line of the template is changed, missing or out of order: k = 2;
            function y = f(x)¶%{¶k = 2;¶%}¶end         | This locked line
            k = 2;¶function y = f(x)¶end               | This locked line
            function y = g(x)¶k = 2;¶end               | Your code must define the function f, but defines g. Start it with: function y = f(x)
            """)
    void lockedLinesStayInOrder(String code, String verdict) {
        assertThat(check("template: \"function y = f(x) % locked\\nk = 2; % Locked\\nend\"", code))
                .startsWith(verdict);
    }

    @Test
    void anyTextCanBeReadAndKeepsItsLineCount() {
        String[] pieces =
                "function|end|arguments|if|for|clear|round|\"a\\\"|\"|'|(|)|[|]|{|}|%|%{|...|\n|\n|=|==|+|,|;|.|@|x|1| |é"
                        .split("\\|", -1);
        SplittableRandom random = new SplittableRandom(1);
        CodeSpec spec = doubling("forbid: [for]").problem().code().orElseThrow();
        for (int trial = 0; trial < 5_000; trial++) {
            String code = random.ints(25, 0, pieces.length)
                    .mapToObj(i -> pieces[i])
                    .collect(Collectors.joining(random.nextBoolean() ? " " : ""));

            assertThat(CodeRules.check(spec, new MatlabSource("function y = f(x)\nfor\n" + code))
                            .map(CodeError::line))
                    .contains(2);
            assertThat(Translation.ofScript(new MatlabSource(code), "script")
                            .get("script")
                            .lines())
                    .as(code)
                    .hasSameSizeAs((code + "\n").lines().toList());
        }
    }
}
