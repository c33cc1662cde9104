package org.thermograder.explorer.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.thermograder.explorer.views.Queries.show;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermograder.database.Json;
import org.thermograder.explorer.views.Queries;
import org.thermograder.explorer.views.Views;
import org.thermograder.thermo.fluids.Fluid;
import org.thermograder.thermo.fluids.FluidCatalog;
import org.thermograder.web.Refusal;

class ViewRequestsTest {
    private static final List<String> OF_FLUIDS = List.of(
            "envelope",
            "surface",
            "isotherm",
            "fugacity",
            "bracketing",
            "state",
            "saturation",
            "superheated",
            "compressed");

    @Test
    void everyViewWorksForEveryFluidWithNothingElseTyped() {
        List<String> units = List.of("si", "si-celsius", "english", "english-rankine");
        int turn = 0;
        for (Fluid fluid : FluidCatalog.bundled().fluids()) {
            for (String view : OF_FLUIDS) {
                String query = "fluid=" + fluid.id() + "&equation=vdW,RK,SRK,PR"
                        + (view.equals("bracketing") ? "" : "&units=" + units.get(turn % 4));
                assertThatCode(() -> assertThat(show(view, query).plots())
                                .isNotEmpty()
                                .allSatisfy(plot -> assertThat(plot.series()).isNotEmpty()))
                        .as("%s?%s", view, query)
                        .doesNotThrowAnyException();
            }
            turn++;
        }
    }

    @Test
    void aFluidWithOnlyItsCriticalPointShowsWhatItCan() {
        FluidCatalog catalog = FluidCatalog.bundled()
                .with(List.of(Fluid.builder("bare")
                        .criticalTemperature(300)
                        .criticalPressure(4e6)
                        .build()));
        for (String view : OF_FLUIDS) {
            assertThat(Queries.of(view, "fluid=bare&equation=RK", catalog)
                            .display()
                            .plots())
                    .isNotEmpty();
        }
        Display table =
                Queries.of("saturation", "fluid=bare&equation=RK", catalog).display();
        assertThat(table.tables().get(0).columns()).containsExactly("T (K)", "P (bar)", "vf (cm³/mol)", "vg (cm³/mol)");
        assertThat(table.notes())
                .anyMatch(note -> note.contains("no molar mass"))
                .anyMatch(note -> note.contains("no Cp"));
        assertThatThrownBy(Queries.of("envelope", "fluid=bare", catalog)::display)
                .hasMessageContaining("no acentric factor");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            saturation   | T=200                        | above the critical temperature of PR methane
            saturation   | T=100:0.001:150              | at most 200 values
            saturation   | T=150:5:100                  | must lead from the first value to the last
            saturation   | P=1,000                      | commas part the values
            superheated  | P=1:1:13                     | at most 12 values
            envelope     | fluid=methan                 | nearest names are methane
            envelope     | axes=HS                      | not one of PV, TV
            envelope     | axis=PV                      | no parameter 'axis'
            envelope     | equation=BWR                 | not one of vdW, RK, SRK, PR
            envelope     | isotherms=5&units=english-rankine | 5 °R is outside what this view can show
            surface      | fluid=propionitrile&axes=PHT | no Cp data
            isotherm     | T=3 bar                      | asks for a temperature
            isotherm     | T=150&T=160                  | only once
            fugacity     | T=191                        | no saturation state above the critical point
            fugacity     | Er=1e-30                     | outside what this view can show
            bracketing   | P=10&Ta=160                  | not bracketed
            bracketing   | P=50                         | above the critical pressure
            state        | T=150                        | exactly two properties, but this gives only T
            state        | T=150&x=1.2                  | must be from 0 to 1
            state        | P=1&h=-1e6                   | no state has these two values
            converter    | quantity=-300 °C             | below absolute zero
            converter    | quantity=1 bar&to=K          | is for a temperature
            converter    | quantity=1 kJ/kg&to=J/mol    | molar mass
            interpolator | at=1000                      | outside the rows
            interpolator | by=s                         | no column 's'
            """)
    void anImpossibleRequestExplainsItself(String view, String query, String reason) {
        assertThatThrownBy(() -> show(view, query)).isInstanceOf(Refusal.class).hasMessageContaining(reason);
    }

    @Test
    void wildValuesAreAnsweredOrRefusedAndNeverCrash() {
        List<String> wild = List.of(
                "0",
                "-1",
                "1e-300",
                "1e300",
                "0.5",
                "1",
                "20",
                "45.99",
                "45.98",
                "100",
                "150",
                "190.59",
                "190.6",
                "500",
                "1e5",
                "NaN",
                "none",
                ",",
                ":",
                "1:0:2",
                "1:1e-320:2",
                "1e308:-1e308:-1e308",
                "1 K",
                "1,2\n3,4",
                "1,\n,2",
                "<b>");
        SplittableRandom random = new SplittableRandom(6);
        int answered = 0;
        for (Views.Title title : Views.titles()) {
            for (int i = 0; i < 300; i++) {
                StringBuilder query = new StringBuilder();
                for (Parameter parameter : Views.get(title.id()).parameters()) {
                    List<String> values = parameter.options().isEmpty()
                            ? wild
                            : parameter.options().stream()
                                    .map(Field.Option::value)
                                    .toList();
                    if (!parameter.equals(Parameter.FLUID) && random.nextInt(3) == 0) {
                        query.append('&')
                                .append(parameter.name())
                                .append('=')
                                .append(values.get(random.nextInt(values.size())));
                    }
                }
                try {
                    Display display = show(title.id(), query.toString());
                    assertThat(Json.write(display.plots()))
                            .as("%s?%s", title.id(), query)
                            .doesNotContain("NaN", "Infinity");
                    answered++;
                } catch (Refusal refused) {
                    assertThat(refused.status()).isEqualTo(422);
                } catch (RuntimeException crash) {
                    throw new AssertionError(title.id() + "?" + query, crash);
                }
            }
        }
        assertThat(answered).isGreaterThan(500);
    }
}
