package org.thermograder.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermograder.script.library.ScriptFunction;
import org.thermograder.script.run.Run;
import org.thermograder.script.values.ScriptException;
import org.thermograder.script.values.ScriptWarning;
import org.thermograder.script.values.Value;

class ScriptTest {
    private static Value x(String source) {
        return Script.parse(source).run().variables().get("x");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            round(123.456, 1)                    | 123.5
            round(2.675, 2)                      | 2.68
            round(1.005, 2)                      | 1.01
            round(-1.005, 2)                     | -1.01
            round(0.75 * 190.6, 1)               | 143
            round(2.67499999, 2)                 | 2.67
            round(863178137, -2)                 | 863178100
            round(pi, 30)                        | 3.141592653589793
            round(pi, -400)                      | 0
            round(0.49999999999999994)           | 0
            round(1253, 2, 'significant')        | 1300
            round(-0.00120445, 3, 'significant') | -0.0012
            round(999.96, 4, 'significant')      | 1000
            round(1.2345e-30, 2, 'significant')  | 1.2e-30
            sum([1 2; 3 4], 'all')               | 10
            real_roots([1 -2 1 -2])              | 2
            max(0.1:0.1:0.3)                     | 0.3
            """)
    void givesExactlyTheDecimalWorkedOnPaper(String expression, double expected) {
        assertThat(x("x = " + expression)).isEqualTo(Value.of(expected));
    }

    @Test
    void findsRepeatedRoots() {
        assertThat(x("x = roots([1 -3 3 -1])")).isEqualTo(Value.column(1, 1, 1));
        assertThat(x("x = real_roots([1 0 -3 2])")).isEqualTo(Value.column(-2, 1, 1));
    }

    @Test
    void findsTheRootsThatACubicWasBuiltFrom() {
        SplittableRandom random = new SplittableRandom(1);
        Script script = Script.parse("x = real_roots([1, -(a+b+c), a*b+a*c+b*c, -a*b*c])");
        for (int i = 0; i < 200; i++) {
            double[] roots = {random.nextDouble(-9, -1), random.nextDouble(1e-9, 1e-3), random.nextDouble(1, 1e6)};
            Map<String, Value> givens =
                    Map.of("a", Value.of(roots[0]), "b", Value.of(roots[1]), "c", Value.of(roots[2]));
            Value.Matrix found = (Value.Matrix)
                    script.run(givens, Map.of(), Map.of()).variables().get("x");
            for (int k = 0; k < 3; k++) {
                assertThat(found.get(k) / roots[k]).isCloseTo(1, within(1e-10));
            }
        }
    }

    @Test
    void skipsCommentsContinuationsAndHarmlessCommands() {
        String source = """
                \uFEFFclc; clear all; close all
                format long
                %{
                x = 1;
                  %{
                  nested
                  %}
                still a comment's line
                %}
                x = [1, 2 ... for the first row
                     3 % it's a comment
                     4 5 ...
                     -6];
                disp(x), disp 'done'
                fprintf('%g\\n', num2str(x));
                x
                """;
        for (String newline : List.of("\n", "\r\n", "\r")) {
            Script script = Script.parse(source.replace("\n", newline));
            assertThat(script.run().variables()).isEqualTo(Map.of("x", new Value.Matrix(2, 3, new double[] {
                1, 4, 2, 5, 3, -6
            })));
            assertThat(script.lineOf("x")).isEqualTo(10);
        }
    }

    @Test
    void aVariableMayHaveTheNameOfACommandOrFunction() {
        assertThat(x("format = 2; grid = 3; sum = [4 5]; x = format * grid * sum(2)"))
                .isEqualTo(Value.of(30));
    }

    @Test
    void keepsVariablesInOrderAfterTheGivens() {
        Run run = Script.parse("b = T; a = 2; b = 3;").run(Map.of("T", Value.of(1)), Map.of(), Map.of());
        assertThat(run.variables().keySet()).containsExactly("T", "b", "a");
    }

    @Test
    void anOverrideReplacesTheLastAssignmentOrAGiven() {
        Script script = Script.parse("P = 1; early = P; P = P + 1; late = P * T;");
        Run run = script.run(Map.of("T", Value.of(2)), Map.of(), Map.of("P", Value.of(7), "T", Value.of(3)));
        assertThat(run.variables()).containsEntry("early", Value.of(1)).containsEntry("late", Value.of(21));
    }

    @Test
    void extraFunctionsHideBuiltInOnesAndWarnWithTheirLine() {
        ScriptFunction log = call -> {
            call.warn("swapped", "Base 10.");
            return call.matrix(0).map(Math::log10);
        };
        Run run = Script.parse("\nx = log(100)").run(Map.of(), Map.of("log", log), Map.of());
        assertThat(run.variables()).containsEntry("x", Value.of(2));
        assertThat(run.warnings()).containsExactly(new ScriptWarning(2, "swapped", "Base 10."));
    }

    @Test
    void readsTheFieldsOfHandlesAndNameValuePairs() {
        ScriptFunction state = call -> {
            Value temperature = call.value(call.pairs(0, List.of("T", "P")).get("T"));
            return (Value.Handle) () -> Map.of("T", temperature);
        };
        Map<String, ScriptFunction> functions = Map.of("state", state);
        Run run = Script.parse("x = state('p', 1, 'T', [3 4]).T(end)").run(Map.of(), functions, Map.of());
        assertThat(run.variables()).containsEntry("x", Value.of(4));
        assertThatThrownBy(() -> Script.parse("state('T', 1, 'T', 2)").run(Map.of(), functions, Map.of()))
                .hasMessage("state: 'T' is given twice.");
    }

    @Test
    void aLenientRunUnsetsWhatFailsAndGoesOn() {
        Script script = Script.parse("a = 1; b = 2; b = sqrt(-1); c = b; d = a + 1;");
        Run run = script.runLeniently(Map.of(), Map.of(), Map.of());
        assertThat(run.variables()).isEqualTo(Map.of("a", Value.of(1), "d", Value.of(2)));
    }

    @Test
    void tracesWhatEachVariableIsComputedFrom() {
        Script script = Script.parse("a = psat(T); b = a(1); c = log(b); d = a; d = 5; e = 1; e(2) = c;");
        assertThat(script.assignedNames()).containsExactly("a", "b", "c", "d", "e");
        assertThat(script.calledFunctions()).containsExactly("psat", "log");
        assertThat(script.dependsOn("c", "T")).isTrue();
        assertThat(script.dependsOn("e", "a")).isTrue();
        assertThat(script.dependsOn("a", "c")).isFalse();
        assertThat(script.dependsOn("d", "a")).isFalse();
    }

    @Test
    void blankAssignmentsAreAllowedOnlyOnRequest() {
        assertThat(Script.parseWithBlanks("a = % kJ\nb = 2\nc = ;").run().variables())
                .containsOnlyKeys("b");
        assertThatThrownBy(() -> Script.parseWithBlanks("a =\nb = a").run()).hasMessageContaining("still blank");
        assertThatThrownBy(() -> Script.parse("a = % kJ")).hasMessageContaining("no value");
    }

    @Test
    void anExpressionIsOneExpression() {
        assertThat(Script.parseExpression("2 * 3").run().variables()).containsEntry("ans", Value.of(6));
        assertThatThrownBy(() -> Script.parseExpression("2; 3")).isInstanceOf(ScriptException.class);
    }
}
