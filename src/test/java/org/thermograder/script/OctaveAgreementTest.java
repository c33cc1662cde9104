package org.thermograder.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.thermograder.script.values.Value;

class OctaveAgreementTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/script/octave.tsv", delimiter = '\t', quoteCharacter = '`')
    void givesTheValueAndShapeThatOctaveGives(String script, int rows, int columns, String values) {
        double[] expected = Arrays.stream(
                        values.substring(1, values.length() - 1).split(" "))
                .filter(each -> !each.isEmpty())
                .mapToDouble(Double::parseDouble)
                .toArray();

        Value.Matrix x = (Value.Matrix) Script.parse(script).run().variables().get("x");

        assertThat(x.rows() + "×" + x.columns()).as(script).isEqualTo(rows + "×" + columns);
        for (int i = 0; i < expected.length; i++) {
            double slack = Double.isFinite(expected[i]) ? 1e-11 * Math.abs(expected[i]) : 0;
            assertThat(x.get(i)).as(script).isCloseTo(expected[i], within(slack));
        }
    }
}
