package org.thermograder.explorer.report;

import java.util.Locale;
import java.util.stream.Stream;
import org.thermograder.units.Unit;

/** The sets of units that a view can be in. */
public enum UnitSystem {
    SI("SI: K, bar", "K", "bar"),
    SI_CELSIUS("SI: °C, kPa", "°C", "kPa"),
    ENGLISH("English: °F, psia", "°F", "psia"),
    ENGLISH_RANKINE("English: °R, psia", "°R", "psia");

    private final String label;
    private final String temperature;
    private final String pressure;

    UnitSystem(String label, String temperature, String pressure) {
        this.label = label;
        this.temperature = temperature;
        this.pressure = pressure;
    }

    public static UnitSystem withId(String id) {
        return Stream.of(values())
                .filter(system -> system.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    String label() {
        return label;
    }

    Unit unit(Magnitude measure, boolean molar) {
        boolean si = this == SI || this == SI_CELSIUS;
        String amount = molar ? "lbmol" : "lbm";
        return Unit.parse(
                switch (measure) {
                    case TEMPERATURE -> temperature;
                    case PRESSURE -> pressure;
                    case VOLUME -> si ? (molar ? "cm3/mol" : "m3/kg") : "ft3/" + amount;
                    case ENERGY -> si ? (molar ? "J/mol" : "kJ/kg") : "Btu/" + amount;
                    case ENTROPY -> si ? (molar ? "J/(mol K)" : "kJ/(kg K)") : "Btu/(" + amount + " R)";
                    case NONE -> "";
                });
    }
}
