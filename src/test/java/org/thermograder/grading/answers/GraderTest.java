package org.thermograder.grading.answers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermograder.assignment.Examples;
import org.thermograder.assignment.Variant;
import org.thermograder.grading.Grade;
import org.thermograder.grading.Submissions;
import org.thermograder.grading.TaskGrade;
import org.thermograder.grading.Verdict;
import org.thermograder.units.UnreadableException;

class GraderTest {
    private static final Variant METHANE = Examples.tour("saturation", Map.of("fluid", "methane", "Tr", 0.787));

    @ParameterizedTest
    @CsvFileSource(resources = "/cases/verdicts.tsv", delimiter = '\t', numLinesToSkip = 1)
    void meetsTheVerdictCases(
            String reference, String unit, String tolerance, String typed, String verdict, String note) {
        Variant variant = Examples.variant(
                "x = " + reference + ";", "{name: x, unit: '" + unit + "', tolerance: " + tolerance + "}");

        TaskGrade grade = Submissions.grade(variant, "x", typed);

        assertThat(grade.verdict().code()).isEqualTo(verdict);
        if (note != null && note.startsWith("diagnosis ")) {
            assertThat(grade.diagnoses()).containsExactly(note.substring("diagnosis ".length()));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1000  | unit: bar                                  | 1001      | correct
            1000  | unit: bar                                  | 1001.0001 | incorrect
            0     | unit: bar                                  | 1e-300    | incorrect
            9.996 | tolerance: 3 figures                       | 10.0      | correct
            1000  | tolerance: 2 figures                       | 1050      | correct
            1000  | tolerance: 2 figures                       | 1051      | incorrect
            2.675 | tolerance: 2 decimals                      | 2.68      | correct
            0     | unit: °C, tolerance: 0%                    | 32 °F     | correct
            32    | unit: °F, tolerance: 0.1%                  | 32.49     | correct
            32    | unit: °F, tolerance: 0.1%                  | 32.5      | incorrect
            300   | unit: K, tolerance: 0.9 °F                 | 300.5     | correct
            5     | unit: ΔK                  | 5 °C      | correct
            5     | unit: delta C, tolerance: 1%  | 5.1       | incorrect
            10    | unit: bar, tolerance: 5 kPa                | 10.06     | incorrect
            """)
    void appliesEveryToleranceForm(String reference, String keys, String typed, String verdict) {
        Variant variant = Examples.variant("x = " + reference + ";", "{name: x, " + keys + "}");

        assertThat(Submissions.grade(variant, "x", typed).verdict().code()).isEqualTo(verdict);
    }

    @Test
    void addsPointsAndLeavesBlanksUnanswered() {
        Grade grade = Submissions.grade(METHANE, Map.of("Psat", "1044.8 kPa", "vg", " \u00A0", "phase", " Liquid"));

        assertThat(grade.score()).isEqualTo(3);
        assertThat(grade.maxScore()).isEqualTo(5);
        assertThat(grade.tasks())
                .extracting(TaskGrade::verdict)
                .containsExactly(Verdict.CORRECT, Verdict.UNANSWERED, Verdict.UNANSWERED, Verdict.CORRECT);
        assertThat(grade.tasks().get(0).readAs()).contains("10.448 bar");
    }

    @Test
    void gradesNothingIfAnyAnswerIsUnreadable() {
        Map<String, String> answers = Map.of("Psat", "10.448", "vg", "3 K", "phase", "solid", "psat", "1");

        Map<String, String> messages = catchThrowableOfType(
                        UnreadableAnswersException.class, () -> Grader.grade(METHANE, answers))
                .messages();

        assertThat(messages).containsOnlyKeys("vg", "phase", "psat");
        assertThat(messages.get("phase")).isEqualTo("Choose one of: liquid, vapor, two-phase, supercritical.");
        assertThat(messages.get("psat")).endsWith("Did you mean 'Psat'?");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10.71   | too high, but close
            10.21   | too low, but close
            17.3    | too high, and far off
            -3      | too low, and far off
            0       | too low, and far off
            7777    | too high, by orders of magnitude
            0.00031 | too low, by orders of magnitude
            """)
    void saysWhichWayAndRoughlyHowFar(String typed, String words) {
        assertThat(Submissions.grade(METHANE, "Psat", typed).feedback())
                .startsWith("We read ")
                .endsWith(" bar. That is " + words + ".");
    }

    @Test
    void feedbackHoldsNoFigureButTheStudentsOwn() {
        SplittableRandom random = new SplittableRandom(2);
        for (int i = 0; i < 3_000; i++) {
            TaskGrade grade =
                    Submissions.grade(METHANE, "Psat", 10.448 * Math.exp(random.nextGaussian() / (1 + i % 50)));

            assertThat(String.valueOf(grade.feedback())
                            .replace(grade.readAs(), "")
                            .replace("log10", ""))
                    .doesNotContainPattern("\\d");
        }
    }

    @Test
    void previewsWithoutJudging() throws UnreadableException {
        Variant other = Examples.tour("saturation", Map.of("fluid", "methane", "Tr", 0.65));

        assertThat(Grader.readAs(METHANE, "Psat", "1047 kPa"))
                .isEqualTo("1047 kPa = 10.47 bar")
                .isEqualTo(Grader.readAs(other, "Psat", "1047 kPa"));
        assertThat(Grader.readAs(METHANE, "phase", "Vapour.")).isEqualTo("vapor");
        assertThat(Grader.readAs(METHANE, "phase", "two phase")).isEqualTo("two-phase");
    }

    @Test
    void aGradeSurvivesJson() throws IOException {
        ObjectMapper json = new ObjectMapper();
        Grade numbers = Submissions.grade(METHANE, Map.of("Psat", "10.489", "vg", "0.05", "rho", "20"));
        TaskGrade table = Submissions.gradeTable(Examples.tour("envelope", Map.of()), cells -> cells.get("vf")[0] = 1);

        assertThat(json.writeValueAsString(numbers)).contains("\"follow-through\"");
        assertThat(json.readValue(json.writeValueAsString(numbers), Grade.class))
                .isEqualTo(numbers);
        assertThat(json.readValue(json.writeValueAsString(table), TaskGrade.class))
                .isEqualTo(table);
    }

    @Test
    void aFluidThatNoVariableHoldsStillGivesTheMolarMass() {
        String methane = "gas = ideal_gas('methane', 'T', 300, 'P', 1); h = 100;";
        Variant one = Examples.variant(methane, "{name: h, unit: kJ/kg}");
        Variant two = Examples.variant(methane + "m = cubic('water', 'PR');", "{name: h, unit: kJ/kg}");

        assertThat(Submissions.grade(one, "h", "1604.3 J/mol").verdict()).isEqualTo(Verdict.CORRECT);
        assertThat(two.molarMass()).isEmpty();
    }
}
