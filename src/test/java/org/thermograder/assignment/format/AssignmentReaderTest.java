package org.thermograder.assignment.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thermograder.assignment.Assignment;
import org.thermograder.assignment.Examples;
import org.thermograder.assignment.Fault;
import org.thermograder.assignment.Problem;
import org.thermograder.assignment.tasks.ChoiceTask;
import org.thermograder.assignment.tasks.Task;
import org.thermograder.thermo.fluids.FluidCatalog;

class AssignmentReaderTest {
    private static final String TASK = "statement: s\ntasks: [{name: x}]\n";

    private static List<Fault> faults(AssignmentFiles files) {
        AssignmentException thrown = catchThrowableOfType(
                AssignmentException.class, () -> AssignmentReader.read(files, FluidCatalog.bundled()));
        assertThat(thrown).as("a refusal").isNotNull();
        return thrown.faults();
    }

    private static List<Fault> faults(String yaml) {
        return faults(new AssignmentFiles("test.yaml", yaml, Map.of("p.m", "x = 1;")));
    }

    @Test
    void readsTheFormatTour() {
        Assignment tour = Examples.read(Examples.TOUR);

        assertThat(tour.maxScore()).isEqualTo(11);
        assertThat(tour.problems())
                .extracting(Problem::id, Problem::variantCount)
                .containsExactly(tuple("saturation", 104L), tuple("envelope", 2L));
        assertThat(tour.problems().get(0).tasks())
                .extracting(Task::kind)
                .containsExactly("number", "number", "number", "choice");
        assertThat(tour.problems().get(1).tasks().get(0).measures().get(2).tolerance())
                .hasToString("0.5% or 2 kJ/kg");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {name: x, tolerence: 1%}                  | Unknown key 'tolerence' in a number task. Did you mean 'tolerance'?
            {name: x, label: Volume, vapor}           | a comma ends a value
            {name: x, name: y}                        | The key 'name' is already on line 10
            {label: x}                                | 'name' is missing
            {name: X}                                 | 'X' is not a variable of p.m. Did you mean 'x'?
            {name: 2x}                                | cannot name a variable
            {name: x, kind: numbr}                    | Did you mean 'number'?
            {name: x, options: [a, b]}                | needs 'kind: choice'
            {name: x, kind: choice, options: [a]}     | at least two
            {name: x, kind: choice, options: [a, a]}  | listed twice
            {name: x, unit: furlongs}                 | furlongs
            {name: x, unit: bar, tolerance: 0.01}     | Say whether it is 0.01 bar or a percentage
            {name: x, unit: bar, tolerance: 1 K}      | but the answer is a pressure
            {name: x, tolerance: -1%}                 | Write it like 0.5%
            {name: x, tolerance: '0,5%'}              | Write it like 0.5%
            {name: x, tolerance: 0 figures}           | from 1 to 15
            {name: x, points: -1}                     | from 0 to 1000
            {name: x, points: .nan}                   | must be a number
            {name: x, follow-through: 2}              | such as 50%
            {name: x, label: "$\\rho$"}               | backslash starts an escape
            {name: x, label: 'At {{x}}'}              | same in every variant
            {name: x, unit: %}                        | Put quotes around text that starts with a sign
            {name: x, mistakes: [{expression: 2 *, message: m}]} | The expression cannot be read
            {name: t, kind: table, rows: {name: x}, columns: [{name: x}]} | already has 'x'
            {name: t, kind: table, rows: {name: x}, columns: [{name: y}], plot: {x: x, y: z}} | 'y' must be one of x, y
            """)
    void namesAFaultyTaskWithItsLine(String task, String cause) {
        List<Fault> faults = faults(Examples.files("statement: s\ntasks:\n  - " + task, "x = 1; y = 2;"));

        assertThat(faults).hasSize(1);
        assertThat(faults.get(0).toString()).startsWith("test.yaml:10: ").contains(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            given: {T: {from: 2, to: 1, step: 1}}       | 'to' must not be less
            given: {T: {from: 1, to: 2, step: 0}}       | greater than 0
            given: {T: {from: 1, to: 2}}                | 'step' is missing
            given: {T: {from: 0, to: 1, step: 1e-300}}  | at most 1000000000 values
            given: {T: {choose: []}}                    | from 1 to 1000 items
            given: {T: 300 K}                           | not a plain number
            given: {T: 1_000}                           | not a plain number
            given: {T: 0x10}                            | not a plain number
            given: {T: 1e999}                           | not a plain number
            given: {fluid: [methane, argon]}            | write {choose: [...]}
            hint: See {{y}}                             | neither a given nor a variable
            hint: See {{2*x}}                           | not a placeholder
            hint: See {{x:99}}                          | not a placeholder
            hint: {{x}}                                 | Put quotes around text that starts with {{
            hint: Note: this                            | put quotes around any text that holds ': '
            hint: !!java.io.File x                      | not valid YAML
            code: {function: 2f}                        | cannot name a variable
            """)
    void namesAFaultyProblemWithItsLine(String line, String cause) {
        List<Fault> faults = faults(Examples.files(TASK + line, "x = 1;"));

        assertThat(faults).hasSize(1);
        assertThat(faults.get(0).toString()).startsWith("test.yaml:10: ").contains(cause);
    }

    @Test
    void reportsEveryFaultAtOnceWithTheScriptsOwnLine() {
        String problem = "statment: s\ntasks:\n  - {name: x, points: many}\n";

        assertThat(faults(Examples.files(problem, "x = 1;\ny = (2;\n")))
                .extracting(Fault::file, Fault::line)
                .containsExactly(tuple("test.yaml", 8), tuple("test.yaml", 10), tuple("p.m", 2));
    }

    @Test
    void findsTheLineOfAPlaceholderInABlock() {
        String problem = "statement: |\n  One {{x}}\n\n  Two {{z}}\ntasks: [{name: x}]";

        assertThat(faults(Examples.files(problem, "x = 1;")))
                .extracting(Fault::line)
                .containsExactly(11);
    }

    @Test
    void readsYamlsTrapsAsTheyLook() {
        Problem problem = Examples.problem("""
                statement: s
                given: {a: no, b: 1e-5, c: 010, d: '5', e: 1-butanol, f: [1, 2.5]}
                tasks: [{name: x, kind: choice, options: [yes, no, null, 1.10]}]
                """, "x = a;");

        assertThat(problem.draw(0).values())
                .isEqualTo(Map.of("a", "no", "b", 1e-5, "c", 10.0, "d", "5", "e", "1-butanol", "f", List.of(1.0, 2.5)));
        assertThat(((ChoiceTask) problem.tasks().get(0)).options()).containsExactly("yes", "no", "null", "1.10");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../p.m", "/p.m", "a/../../p.m", "a\\p.m", "C:/p.m", "p.txt", "a//p.m"})
    void refusesAReferenceOutsideItsFolder(String path) {
        String yaml = Examples.files(TASK, "").yaml().replace("p.m", path);

        assertThat(faults(new AssignmentFiles("test.yaml", yaml, Map.of(path, "x = 1;")))
                        .get(0)
                        .toString())
                .startsWith("test.yaml:7: ")
                .contains("inside the folder");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a/b", "a b", "..", "é", "-a", "a?b"})
    void refusesAnIdThatIsUnsafeInAUrl(String id) {
        assertThat(faults(Examples.files(TASK, "").yaml().replace("id: test", "id: '" + id + "'")))
                .extracting(Fault::line)
                .containsExactly(2);
    }

    @Test
    void refusesRepeatedProblemsAndTasks() {
        String yaml = Examples.files(TASK, "").yaml()
                + "  - {id: P, reference: p.m, statement: s, tasks: [{name: x}, {name: x}]}\n";

        assertThat(faults(yaml))
                .extracting(Fault::message)
                .containsExactly(
                        "The problem on line 5 already has the id 'P'.", "The task on line 10 is already named 'x'.");
    }

    @Test
    void refusesWhatIsTooLargeOrNoAssignment() {
        StringBuilder aliases = new StringBuilder("a0: &a0 [x, x]\n");
        for (int i = 1; i < 16; i++) {
            aliases.append("a%d: &a%d [*a%d, *a%<d, *a%<d, *a%<d]\n".formatted(i, i, i - 1));
        }

        assertThat(faults(aliases.toString()).get(0).message()).contains("aliases written out");
        assertThat(faults("a: &a [*a]").get(0).message()).contains("alias holds itself");
        assertThat(faults("[".repeat(5_000)).get(0).message()).containsIgnoringCase("nest");
        assertThat(faults("#".repeat(1_000_001)).get(0).message()).contains("limit of 1000000");
        assertThat(faults("").get(0).message()).contains("empty");
        assertThat(faults("format:\u00A01\nid: a").get(0).toString()).contains("test.yaml:1", "no-break space");
        assertThat(faults("- a").get(0).message()).contains("Expected an assignment");
        assertThat(faults("format: 2\nnew: key").get(0).message()).contains("format: 1");
        assertThat(faults("id: a\ntitle: \u0001").get(0).toString()).contains("test.yaml:2", "U+0001");
        assertThat(faults("id: a\n\ttitle: b").get(0).message()).contains("not tabs");
    }

    @Test
    void anyDamageGivesAnAssignmentOrFaults() throws AssignmentException {
        AssignmentFiles tour = AssignmentFiles.load(Examples.TOUR);
        SplittableRandom random = new SplittableRandom(1);
        String debris = "{}[]:,-&*!|>'\"%#\n\t ?\\0x";
        int refused = 0;
        for (int i = 0; i < 1_000; i++) {
            StringBuilder yaml = new StringBuilder(tour.yaml());
            int at = random.nextInt(yaml.length());
            yaml.replace(at, at + random.nextInt(12), String.valueOf(debris.charAt(random.nextInt(debris.length()))));
            try {
                AssignmentReader.read(
                        new AssignmentFiles("t.yaml", yaml.toString(), tour.references()), FluidCatalog.bundled());
            } catch (AssignmentException e) {
                assertThat(e.faults()).isNotEmpty().allMatch(fault -> fault.line() > 0);
                refused++;
            }
        }
        assertThat(refused).isBetween(500, 999);
    }
}
