package org.thermograder.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.thermograder.assignment.CodeSpec;
import org.thermograder.assignment.Languages;
import org.thermograder.database.Json;
import org.thermograder.grading.CodeError;
import org.thermograder.grading.code.Execution;
import org.thermograder.script.values.Value;
import org.thermograder.testing.Programs;
import org.thermograder.units.Numbers;

/** What every language must do, in the real sandbox. Each brings its programs in the resource languages/NAME.txt. */
class LanguageContractTest {
    private static final Sandbox SANDBOX = new Sandbox(new RunLimits(1, 1024), 1);
    private static final List<String> X = List.of("x");
    private static final List<String> Y = List.of("y");

    /** Only the first case of a run is visible. */
    private static final List<Program.Case> CASES = List.of(of(Value.of(1.5)), of(Value.of(20.25)), of(Value.of(300)));

    static Stream<Named<Language>> languages() {
        return Languages.all(Language.class).stream().map(language -> Named.of(language.name(), language));
    }

    @AfterAll
    static void stop() {
        SANDBOX.close();
    }

    @ParameterizedTest
    @MethodSource("languages")
    void itsTemplatesKeepTheRulesAndRun(Language language) {
        assertThat(Language.named(language.name())).isSameAs(language);
        for (String function : Arrays.asList("f", null)) {
            String code = language.template(Optional.ofNullable(function), X, Y);
            Execution run =
                    run(new Program(code, function, X, Y, CASES.subList(0, 1), 1, List.of(), "", language.name()));

            assertThat(language.check(spec(language, function, code, List.of(), List.of()), code))
                    .isEmpty();
            assertThat(numbers(run, 0, "y")).containsExactly(Double.NaN);
        }
    }

    @ParameterizedTest
    @MethodSource("languages")
    void itShowsACaseWithEveryDigit(Language language) {
        CodeSpec spec = spec(language, "f", "", List.of(), List.of());

        assertThat(spec.signature()).contains("f(x)");
        assertThat(language.describeCase(spec, List.of(Value.of(0.1 + 0.2)))).contains("f(0.30000000000000004)");
        assertThat(language.literal(Value.row(1.26, 7), number -> Numbers.format(number, 2)))
                .containsSubsequence("1.3", "7");
    }

    @ParameterizedTest
    @MethodSource("languages")
    void theFormNeedsTheFunctionAndTheLockedLines(Language language) throws IOException {
        String code = sample(language, "uses max");
        String line = code.lines().toList().get(1);
        String template = code.replace(line, line + " " + language.commentMark() + " locked");
        CodeSpec spec = spec(language, "f", template, List.of(), List.of());

        assertThat(language.checkForm(spec, code)).isEmpty();
        assertThat(language.checkForm(spec, sample(language, "doubles"))
                        .orElseThrow()
                        .message())
                .contains("locked", line.strip());
        assertThat(language.checkForm(spec(language, "other", "", List.of(), List.of()), code)
                        .orElseThrow()
                        .message())
                .contains("function other");
    }

    @ParameterizedTest
    @MethodSource("languages")
    void forbiddenAndRequiredNamesAreRulesButNotForm(Language language) throws IOException {
        CodeSpec forbids = spec(language, "f", "", List.of(), List.of("max"));
        CodeSpec requires = spec(language, "f", "", List.of("max"), List.of());
        String with = sample(language, "uses max");
        String without = sample(language, "doubles") + language.commentMark() + " max\n";

        assertThat(language.checkForm(forbids, with)).isEmpty();
        assertThat(language.check(forbids, with)).contains(new CodeError(2, "This problem does not allow max."));
        assertThat(language.check(forbids, without)).isEmpty();
        assertThat(language.check(requires, with)).isEmpty();
        assertThat(language.check(requires, without).orElseThrow().message()).contains("requires", "max");
    }

    @ParameterizedTest
    @MethodSource("languages")
    void aForbiddenNameIsCaughtWhileTheProgramRuns(Language language) throws IOException {
        Execution run = run(
                new Program(sample(language, "hides max"), "f", X, Y, CASES, 1, List.of("max"), "", language.name()));

        assertThat(run.error()).isEqualTo(new CodeError(2, "This problem does not allow max."));
        assertThat(run.unreadable()).isFalse();
    }

    /** "weighs" returns ten times the first row's sum plus the second row's first number, and the lengths of two texts. */
    @ParameterizedTest
    @MethodSource("languages")
    void matricesAndTextsArriveWhole(Language language) throws IOException {
        Value texts = Value.Cells.ofTexts(List.of("it's \"\\n\" %s}", ""));
        List<Program.Case> cases = List.of(
                of(new Value.Matrix(2, 3, new double[] {1, 4, 2, 5, 3, 6}), texts),
                of(new Value.Matrix(2, 2, new double[] {0, 1.0000000000000002e-300, 0, 0}), texts));

        Execution run = run(new Program(
                sample(language, "weighs"),
                "f",
                List.of("numbers", "texts"),
                List.of("total", "letters"),
                cases,
                1,
                List.of(),
                "",
                language.name()));

        assertThat(numbers(run, 0, "total")).containsExactly(64.0);
        assertThat(numbers(run, 0, "letters")).containsExactly(13.0, 0.0);
        assertThat(numbers(run, 1, "total")).containsExactly(1.0000000000000002e-300);
    }

    /** "script" doubles x, and fails on line 2. */
    @ParameterizedTest
    @MethodSource("languages")
    void aScriptKeepsWhatItSetBeforeAnError(Language language) throws IOException {
        Execution run = run(new Program(
                sample(language, "script"), null, X, Y, CASES.subList(0, 1), 1, List.of(), "", language.name()));

        assertThat(numbers(run, 0, "y")).containsExactly(3.0);
        assertThat(run.cases().get(0).error().describe()).startsWith("Line 2: ").contains("stop");
    }

    /** "doubles" also prints x. "own call" prints f(21) + 100, and plots a line from (1, 3) to (2, 4). */
    @ParameterizedTest
    @MethodSource("languages")
    void onlyVisibleCasesAndTheOwnCallShowTheirOutput(Language language) throws IOException {
        Execution run = run(new Program(
                sample(language, "doubles"),
                "f",
                X,
                Y,
                CASES,
                1,
                List.of(),
                sample(language, "own call"),
                language.name()));

        assertThat(numbers(run, 1, "y")).containsExactly(40.5);
        assertThat(run.cases().get(0).output()).startsWith("1.5");
        assertThat(run.cases().subList(1, 3)).extracting(Execution.Case::output).containsOnly("");
        assertThat(run.own().output()).endsWith("142");
        assertThat(run.figures().get(0).series().get(0).points()).containsExactly(List.of(1.0, 3.0), List.of(2.0, 4.0));
    }

    /** "fails" raises the error "x is …" on line 3. */
    @ParameterizedTest
    @MethodSource("languages")
    void anErrorHasItsLineAndTellsNothingOfAHiddenCase(Language language) throws IOException {
        Program program = function(language, "fails", CASES);
        Execution run = run(program);

        assertThat(run.cases()).extracting(result -> result.error().line()).containsExactly(3, 3, 3);
        assertThat(run.cases().get(0).error().message()).contains("x is 1.5");
        assertThat(Json.write(run)).doesNotContain("20.25");
        assertThat(language.load(program) + language.runCase(program, 0))
                .isEqualTo(language.load(function(language, "fails", CASES.subList(0, 1)))
                        + language.runCase(function(language, "fails", CASES.subList(0, 1)), 0));
    }

    @ParameterizedTest
    @MethodSource("languages")
    void aSyntaxErrorIsFreeAndHasItsLine(Language language) throws IOException {
        Execution run = run(function(language, "syntax error", CASES));

        assertThat(run.unreadable()).isTrue();
        assertThat(run.error().describe()).startsWith("Line 2: Syntax error");
    }

    /** "endless" doubles x, but never ends if that is 20.25. */
    @ParameterizedTest
    @MethodSource("languages")
    void aLimitIsNamedAndCostsOnlyItsOwnCase(Language language) throws IOException {
        Execution endless = run(function(language, "endless", CASES));

        assertThat(endless.cases().get(1).error().message()).contains("CPU time limit of 1 s");
        assertThat(numbers(endless, 2, "y")).containsExactly(600.0);
        assertThat(firstError(language, "hoards")).contains("memory limit of 1024 MB");
        assertThat(firstError(language, "floods")).contains("output limit of 4 MB. " + language.howToPrintLess());
        assertThat(firstError(language, "exits"))
                .contains("ended " + language.interpreter().title());
    }

    /** "opens" says whether it can read the file x, and whether it can write one of its own. */
    @ParameterizedTest
    @MethodSource("languages")
    void aFileOfTheHostIsOutOfReach(Language language, @TempDir Path folder) throws IOException {
        Path secret = Files.writeString(folder.resolve("secret.txt"), "the answers");
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
        Files.setPosixFilePermissions(secret, PosixFilePermissions.fromString("rw-r--r--"));

        Execution run = run(function(language, "opens", List.of(of(Value.of(secret.toString())))));

        assertThat(numbers(run, 0, "y")).containsExactly(0.0, 1.0);
    }

    private static String firstError(Language language, String sample) throws IOException {
        return run(function(language, sample, CASES.subList(0, 1)))
                .cases()
                .get(0)
                .error()
                .message();
    }

    /** By way of its JSON, as it goes through the queue. */
    private static Execution run(Program program) {
        Language.Interpreter interpreter = program.writtenIn().interpreter();
        Programs.require("Code problems need " + interpreter.product() + ".", interpreter.program());
        Programs.require("Code problems need bubblewrap.", "bwrap");
        return SANDBOX.run(Json.read(Json.write(program), Program.class));
    }

    private static Program function(Language language, String sample, List<Program.Case> cases) throws IOException {
        return new Program(sample(language, sample), "f", X, Y, cases, 1, List.of(), "", language.name());
    }

    private static CodeSpec spec(
            Language language, String function, String template, List<String> require, List<String> forbid) {
        return new CodeSpec(
                language.name(),
                Optional.ofNullable(function),
                X,
                Y,
                0,
                List.of(),
                List.of(),
                require,
                forbid,
                template,
                1);
    }

    private static Program.Case of(Value... inputs) {
        return new Program.Case(List.of(inputs));
    }

    private static List<Double> numbers(Execution run, int index, String output) {
        assertThat(run.error()).isNull();
        assertThat(run.cases().get(index).values()).as("%s", run).containsKey(output);
        return run.cases().get(index).values().get(output).numbers();
    }

    /** The lines below "== name". */
    private static String sample(Language language, String name) throws IOException {
        String path = "/languages/" + language.name() + ".txt";
        try (InputStream file = LanguageContractTest.class.getResourceAsStream(path)) {
            assertThat(file).as(path).isNotNull();
            return Arrays.stream(new String(file.readAllBytes(), UTF_8).split("(?m)^== ", -1))
                    .filter(section -> section.startsWith(name + "\n"))
                    .map(section -> section.substring(name.length() + 1))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError(path + " has no program '" + name + "'."));
        }
    }
}
