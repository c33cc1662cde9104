package org.thermograder.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermograder.script.values.ScriptException;
import org.thermograder.script.values.Value;

class ScriptFaultTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            for i = 1:3               | whole programs
            if Psat > 1               | whole programs
            f = @(x) x                | whole programs
            x = psat                  | Did you mean 'Psat'?
            x = sqr(2)                | Did you mean 'sqrt'?
            x = ln(2)                 | logarithm is log
            x = system('ls')          | Unknown name 'system'
            x = sqrt(-1)              | complex
            x = log(-1)               | complex
            x = (-8)^(1/3)            | complex
            x = 3i                    | Complex
            x = roots([1 -2 1 -2])    | 2 of the 3 roots are complex
            x = 2^-3^2                | Add parentheses
            x = 10,47                 | decimal point
            x = 10.4.7                | decimal point too many
            x = 10 bar                | goes after %
            x = 2(3)                  | * is missing
            x = (1 + 2                | never closed
            x = [1 2                  | never closed
            x = 1)                    | has no '('
            x = 'abc                  | not closed
            x = 1 +                   | Expected a value
            x = 1 != 2                | ~=
            x = [1 2] * [3 4]         | write '.*'
            x = 1 / [3 4]             | write './'
            x = [1 2]^2               | write '.^'
            x = [1 2] + [1 2 3]       | sizes do not agree
            x = [1 2; 3]              | equally long
            x = [1 2] && 1            | single values
            x = [1 2; 2 4] \\ [1; 2]  | singular
            x = 'PR' == 'PR'          | strcmp
            x = ["a" "b"]             | String arrays
            x = Psat(2)               | past the end
            x = Psat(0.5)             | whole number
            x = Psat.v                | has none
            s.vf = 1; x = s.Vf        | Did you mean 'vf'?
            x = end                   | inside the index
            x = sqrt(1, 2)            | needs 1 argument, but has 2
            x = sqrt('a')             | must be numeric
            [a, b] = sqrt(4)          | does not give 2 results
            x = interp1([1 1], [2 3], 1) | all different
            x = 1:1e12                | limit of 100000 elements
            x = zeros(1e9, 1e9)       | limit of 100000 elements
            x(1e10) = 1               | limit of 100000 elements
            x = (1:1e4)' + (1:1e4)    | limit of 100000 elements
            x = ones(300) * ones(300) | limit of 5000000 steps
            """)
    void namesTheCauseAndTheLine(String statement, String cause) {
        ScriptException fault = catchThrowableOfType(
                ScriptException.class,
                () -> Script.parse("Psat = 1;\n% note\n" + statement + "\ny = 2")
                        .run());
        assertThat(fault).as(statement).hasMessageContaining(cause);
        assertThat(fault.line()).isEqualTo(3);
    }

    @Test
    void refusesWhatIsPastALimit() {
        assertRefused("x = " + "(".repeat(20_000) + "1" + ")".repeat(20_000), "nested");
        assertRefused("x = " + "-".repeat(50_000) + "1", "nested");
        assertRefused("x = 1;".repeat(2_001), "2000 statements");
        assertRefused(" ".repeat(100_001), "100000 characters");
        assertRefused("x = 'ab';" + "x = [x x];".repeat(40), "limit");
        assertRefused("x = {1};" + "x = {x, x};".repeat(40), "nested");
        assertRefused("x = mod((1:9e4) * 1e300, 1e-300)", "steps");
        assertRefused("x = 1:1e5;" + "y = x;".repeat(100), "steps");
    }

    private static void assertRefused(String source, String cause) {
        assertThatThrownBy(() -> Script.parse(source).run())
                .isInstanceOf(ScriptException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aVeryLongSumNeedsNoDeepStack() {
        assertThat(Script.parse("x = 1" + "+1".repeat(40_000)).run().variables())
                .containsEntry("x", Value.of(40_001));
    }

    @Test
    void anyRunOfTokensGivesAValueOrACleanRefusal() {
        List<String> pieces =
                List.of(("x a 1 2 0 .5 1e308 end ( ) ( ) [ ] { } , ; : ' \" = = + - * / \\ ^ .^ . ... % %{ ~ "
                                + "< && | \n sum max clear é \uD83D")
                        .split(" "));
        SplittableRandom random = new SplittableRandom(2);
        int values = 0;
        for (int i = 0; i < 30_000; i++) {
            String source = Stream.generate(() -> pick(pieces, random) + (random.nextInt(4) == 0 ? " " : ""))
                    .limit(random.nextInt(1, 9))
                    .collect(Collectors.joining());
            values += runs("a = [1 2; 3 4];" + source) ? 1 : 0;
        }
        assertThat(values).isBetween(1_000, 29_000);
    }

    @Test
    void anyArgumentsGiveAValueOrACleanRefusal() {
        List<String> arguments =
                List.of(("0 1 2 -1 0.5 NaN Inf 1e308 1e10 [] 1:0 (1:0)' zeros(0,3) [3,1,2] [1;2;3] [1,2] "
                                + "[1,2;3,4] [true,false] [1,NaN] [1e-308,1e308,1] 'all' 'linear' 'significant' {} {'a',1}")
                        .split(" "));
        List<String> functions = List.copyOf(Script.builtInNames());
        List<String> forms = List.of(
                "x = F(A)",
                "[x, y] = F(A)",
                "x = B; y = x(A)",
                "x = B; x(A) = C",
                "x = (B) \\ (C)",
                "x = (B) * (C) + [B; C]",
                "x = (B):(C)");
        SplittableRandom random = new SplittableRandom(3);
        int values = 0;
        for (int i = 0; i < 40_000; i++) {
            String list = Stream.generate(() -> pick(arguments, random))
                    .limit(random.nextInt(1, 4))
                    .collect(Collectors.joining(", "));
            String source = pick(forms, random)
                    .replace("A", list)
                    .replace("B", pick(arguments, random))
                    .replace("C", pick(arguments, random))
                    .replace("F", pick(functions, random));
            values += runs(source) ? 1 : 0;
        }
        assertThat(values).isBetween(1_000, 39_000);
    }

    private static String pick(List<String> choices, SplittableRandom random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static boolean runs(String source) {
        try {
            Script.parse(source).run();
            return true;
        } catch (ScriptException e) {
            assertThat(e.line()).as(source).isPositive();
            return false;
        } catch (RuntimeException e) {
            throw new AssertionError(source, e);
        }
    }
}
