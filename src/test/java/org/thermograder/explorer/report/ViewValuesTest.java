package org.thermograder.explorer.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.thermograder.explorer.views.Queries.column;
import static org.thermograder.explorer.views.Queries.number;
import static org.thermograder.explorer.views.Queries.points;
import static org.thermograder.explorer.views.Queries.show;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermograder.sheets.Sheet;
import org.thermograder.sheets.SheetException;
import org.thermograder.sheets.Sheets;

/** Holds each view to the independent solver's cases, to published figures, or to the equation written out here. */
class ViewValuesTest {
    private static final double R = 8.314462618;

    /** Methane by van der Waals: bar, from K and cm³/mol. */
    private static double vanDerWaals(double temperature, double volume) {
        double rtc = 10 * R * 190.6;
        return 10 * R * temperature / (volume - rtc / (8 * 45.99)) - 27 * rtc * rtc / (64 * 45.99) / (volume * volume);
    }

    private static List<String[]> cases(String file, int every) throws IOException {
        List<String> lines = Files.readAllLines(Path.of("src/test/resources/cases", file));
        return IntStream.range(1, lines.size())
                .filter(i -> i % every == 0)
                .mapToObj(i -> lines.get(i).split(","))
                .toList();
    }

    @Test
    void saturationTablesMatchTheIndependentSolver() throws IOException {
        assertThat(cases("saturation.csv", 7)).isNotEmpty().allSatisfy(row -> {
            Table table = show("saturation", "fluid=" + row[0] + "&equation=" + row[1] + "&T=" + row[2])
                    .tables()
                    .get(0);
            Map.of(
                            "P (bar)",
                            3,
                            "vf (m³/kg)",
                            6,
                            "vg (m³/kg)",
                            7,
                            "hf (kJ/kg)",
                            8,
                            "hg (kJ/kg)",
                            9,
                            "sf (kJ/(kg·K))",
                            10,
                            "sg (kJ/(kg·K))",
                            11)
                    .forEach((name, index) -> assertThat(number(table, 0, name))
                            .isCloseTo(Double.parseDouble(row[index]), withinPercentage(1e-4)));
        });
    }

    @Test
    void superheatedAndCompressedTablesHoldEachStateOnce() throws IOException {
        assertThat(cases("states.csv", 7)).isNotEmpty().allSatisfy(row -> {
            String query = "fluid=" + row[0] + "&equation=" + row[1] + "&T=" + row[2] + "&P=" + row[3];
            List<List<Object>> found = Stream.of("superheated", "compressed")
                    .flatMap(view -> show(view, query).tables().get(0).rows().stream())
                    .filter(cells -> !cells.contains("saturated"))
                    .toList();
            assertThat(found).hasSize(1);
            Map.of(2, 5, 3, 8, 4, 6, 5, 7)
                    .forEach((cell, index) -> assertThat((Double) found.get(0).get(cell))
                            .isCloseTo(Double.parseDouble(row[index]), withinPercentage(1e-5)));
        });
    }

    /** Ammonia by vdW at 121.71 K has 0.03596254937 bar, vg 16.49974689 m³/kg, hg 209.6037408 kJ/kg and sg 9.422105185. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            units=english&T=-240.592                        | P (psia)             | 0.5215927
            units=english&T=121.71 K                        | T (°F)               | -240.592
            units=english-rankine&T=219.078                 | vg (ft³/lbm)         | 264.3006
            units=english&T=-240.592                        | hg (Btu/lbm)         | 90.11339
            units=english&basis=molar&T=-240.592            | sg (Btu/(lbmol·°R))  | 38.32709
            units=si-celsius&basis=molar&T=-151.44          | hg (J/mol)           | 3569.761
            units=si-celsius&P=3.596254937                  | T (°C)               | -151.44
            """)
    void unitsAndBasisConvert(String query, String column, double expected) {
        assertThat(number(
                        show("saturation", "fluid=ammonia&equation=vdW&" + query)
                                .tables()
                                .get(0),
                        0,
                        column))
                .isCloseTo(expected, withinPercentage(1e-4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fluid=chlorine&equation=SRK&P=32.17&v=0.00068788 | T (K)     | 242.3576
            fluid=water&equation=RK&T=95 °C&x=0              | v (m³/kg) | 0.0014572
            fluid=ammonia&P=381 kPa&h=758.5853               | T (K)     | 390.4776
            fluid=chlorine&equation=SRK&T=373.15&x=84%       | h (kJ/kg) | 521.985
            fluid=CH4&equation=rk&P=1.919&s=6                | x         | 0.25624
            """)
    void theStateCalculatorGivesPublishedAnswers(String query, String property, double expected) {
        Table table = show("state", query).table("state");
        assertThat((Double) table.rows()
                        .get(column(table, "Property").indexOf(property))
                        .get(1))
                .isCloseTo(expected, withinPercentage(0.05));
    }

    @Test
    void twoSolutionsAreBothShown() {
        Table table =
                show("state", "fluid=nitrogen&equation=RK&T=120&h=-12.747").table("state");
        assertThat(number(table, 2, "RK, solution 1")).isCloseTo(87.44, within(0.05));
        assertThat(number(table, 2, "RK, solution 2")).isCloseTo(208.73, within(0.05));
    }

    @Test
    void theBracketingMethodsTakeThePublishedNumbersOfIterations() {
        Display display = show("bracketing", "equation=RK&P=10.41");
        assertThat(column(display.table("counts"), "Iterations").subList(1, 5)).containsExactly(20, 8, 7, 7);
        assertThat(column(display.table("counts"), "Tsat (K)"))
                .allSatisfy(t -> assertThat((Double) t).isCloseTo(150.7236, within(0.01)));
        assertThat(display.table("illinois-RK").rows()).hasSize(8);
        assertThat(number(display.table("points-RK"), 0, "Bisection (K)")).isEqualTo(140.6);
    }

    @Test
    void theFugacityTestReachesPsatFromEveryStart() {
        Display display = show("fugacity", "T=150&P0=9");
        assertThat(column(display.table("starts"), "Start"))
                .containsExactly("Your guess", "Maximum", "Mid-loop", "Antoine", "Shortcut");
        assertThat(column(display.table("starts"), "Psat (bar)"))
                .allSatisfy(p -> assertThat((Double) p).isCloseTo(10.448, within(0.001)));
        Table rows = display.table("iterations");
        assertThat(number(rows, 1, "P (bar)"))
                .isCloseTo(9 * number(rows, 0, "fl (bar)") / number(rows, 0, "fv (bar)"), within(1e-9));
        assertThat(show("fugacity", "T=150&P0=40").notes())
                .singleElement()
                .asString()
                .contains("Your guess", "no vapor root");
    }

    @Test
    void theShadedAreasAreEqual() {
        Display display = show("isotherm", "equation=vdW&basis=molar&T=133.42");
        Table table = display.table("areas");
        assertThat(number(table, 0, "Psat (bar)") / 45.99).isCloseTo(0.20046, within(1e-5));
        assertThat(number(table, 0, "Area below (J/mol)"))
                .isCloseTo(number(table, 0, "Area above (J/mol)"), withinPercentage(1e-6));
        for (String name : List.of("Area below", "Area above")) {
            List<List<Double>> polygon = points(display.plots().get(0), name, "");
            double shoelace = 0;
            for (int i = 0; i < polygon.size(); i++) {
                List<Double> next = polygon.get((i + 1) % polygon.size());
                shoelace += polygon.get(i).get(0) * next.get(1)
                        - next.get(0) * polygon.get(i).get(1);
            }
            assertThat(Math.abs(shoelace) / 20).isCloseTo(number(table, 0, name + " (J/mol)"), withinPercentage(0.3));
        }
        assertThat(show("isotherm", "T=200").notes()).singleElement().asString().contains("no loop");
    }

    @ParameterizedTest
    @CsvSource({"PV, 129.218, 45.99", "TV, 129.218, 190.6", "PT, 190.6, 45.99"})
    void theEnvelopeClosesAtTheCriticalPoint(String axes, double x, double y) {
        List<List<Double>> dome = points(
                show("envelope", "equation=vdW&basis=molar&axes=" + axes)
                        .plots()
                        .get(0),
                "vdW",
                "");
        assertThat(dome.subList(dome.size() / 2 - 1, dome.size() / 2 + 1)).allSatisfy(top -> {
            assertThat(top.get(0)).isCloseTo(x, withinPercentage(1e-3));
            assertThat(top.get(1)).isCloseTo(y, withinPercentage(1e-6));
        });
    }

    @Test
    void isothermsIsobarsAndSurfacesLieOnTheEquation() {
        String query = "equation=vdW&basis=molar";
        assertThat(points(show("envelope", query + "&isotherms=133.42").plots().get(0), "vdW", "133.42 K"))
                .allSatisfy(point ->
                        assertThat(vanDerWaals(133.42, point.get(0))).isCloseTo(point.get(1), withinPercentage(1e-4)))
                .filteredOn(point -> Math.abs(point.get(1) / 45.99 - 0.20046) < 1e-5)
                .hasSize(2);
        assertThat(points(
                        show("envelope", query + "&axes=TV&isobars=60").plots().get(0), "vdW", "60 bar"))
                .allSatisfy(point ->
                        assertThat(vanDerWaals(point.get(1), point.get(0))).isCloseTo(60, withinPercentage(1e-4)));
        Plot surface = show("surface", query).plots().get(0);
        for (String patch : List.of("Liquid", "Vapor", "Above Tc")) {
            assertThat(points(surface, patch, ""))
                    .allSatisfy(point -> assertThat(vanDerWaals(point.get(1), point.get(0)))
                            .isCloseTo(point.get(2), withinPercentage(1e-4)));
        }
    }

    @Test
    void deviationsAreFromTheReferenceData() {
        Table table = show("envelope", "equation=PR,SRK").table("deviations");
        List<List<Object>> at150 =
                table.rows().stream().filter(row -> row.get(1).equals(150.0)).toList();
        assertThat(at150)
                .extracting(row -> row.get(0))
                .containsExactly("SRK", "SRK + Antoine", "PR", "PR + Antoine", "Antoine");
        // Setzmann and Wagner give 10.400 bar.
        assertThat((Double) at150.get(0).get(4)).isCloseTo(100 * (10.489 / 10.4 - 1), within(0.02));
        assertThat((Double) at150.get(2).get(4)).isCloseTo(100 * (10.448 / 10.4 - 1), within(0.02));
    }

    @ParameterizedTest
    @CsvSource({
        "quantity=1 atm&to=psia, 14.69595",
        "quantity=-40 °F&to=C, -40",
        "quantity=18 delta F&to=K, 10",
        "quantity=2 kJ/kg&to=J/mol&M=18, 36"
    })
    void theConverterPutsTheWantedUnitFirst(String query, double expected) {
        assertThat(number(show("converter", query).table("conversions"), 0, "Value"))
                .isCloseTo(expected, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"by=T&at=125, 15", "by=3&at=30, 30", "by=P&at=1.5&by2=T&at2=150, 45"})
    void theInterpolatorReadsBetweenRows(String query, double expected) {
        String rows = "P (bar)\tT (K)\th\n1\t100\t10\n1\t200\t30\n"
                + (query.contains("by2") ? "2\t100\t50\n2\t300\t130\n" : "");
        assertThat(number(show("interpolator", "table=" + rows + "&" + query).table("result"), 1, "h"))
                .isEqualTo(expected);
    }

    @Test
    void downloadsHoldTheTables() throws SheetException {
        Display display = show("saturation", "T=150");
        Sheet csv = Sheets.read(display.csv("by-temperature-PR")).get(0);
        assertThat(csv.rows().get(0).cells()).startsWith("T (K)", "P (bar)", "vf (m³/kg)");
        assertThat(csv.rows().get(1).cell(1)).startsWith("10.44");
        List<Sheet> workbook = Sheets.read(display.workbook());
        assertThat(workbook).extracting(Sheet::name).containsExactly("by-temperature-PR", "vapor-pressure");
        assertThat(workbook.get(0).rows()).isEqualTo(csv.rows());
    }
}
