package org.thermograder.fluids;

import java.util.List;
import java.util.Locale;
import org.thermograder.units.Unit;

/** The numbers that define a fluid, in the course's units. */
public enum Constant implements Heading {
    MOLAR_MASS(Group.BASIC, "M", "Molar mass, M", "g/mol", "molarmass mw molecularweight molecularmass"),
    CRITICAL_TEMPERATURE(Group.BASIC, "Tc", "Critical temperature, Tc", "K", "tcrit tcritical criticaltemperature"),
    CRITICAL_PRESSURE(Group.BASIC, "Pc", "Critical pressure, Pc", "bar", "pcrit pcritical criticalpressure"),
    ACENTRIC_FACTOR(Group.BASIC, "omega", "Acentric factor, ω", "", "w ω acentricfactor"),
    CRITICAL_VOLUME(Group.BASIC, "Vc", "Critical volume, Vc", "cm3/mol", "vcrit vcritical criticalvolume"),
    TRIPLE_TEMPERATURE(Group.BASIC, "Tt", "Triple point, Tt", "K", "ttriple tripletemperature"),
    TRIPLE_PRESSURE(Group.BASIC, "Pt", "Triple point, Pt", "bar", "ptriple triplepressure"),
    BOILING_TEMPERATURE(Group.BASIC, "Tb", "Normal boiling point, Tb", "K", "tn tboil boilingpoint normalboilingpoint"),
    ANTOINE_A(Group.ANTOINE, "antoineA", "Antoine A", "", "a"),
    ANTOINE_B(Group.ANTOINE, "antoineB", "Antoine B", "ΔK", "b"),
    ANTOINE_C(Group.ANTOINE, "antoineC", "Antoine C", "ΔK", "c"),
    ANTOINE_FROM(Group.ANTOINE, "antoineTmin", "Antoine holds from", "K", ""),
    ANTOINE_TO(Group.ANTOINE, "antoineTmax", "Antoine holds up to", "K", ""),
    CP_A(Group.HEAT_CAPACITY, "cpA", "Cp A", "", "acp"),
    CP_B(Group.HEAT_CAPACITY, "cpB", "Cp B", "", "bcp"),
    CP_C(Group.HEAT_CAPACITY, "cpC", "Cp C", "", "ccp"),
    CP_D(Group.HEAT_CAPACITY, "cpD", "Cp D", "", "dcp"),
    CP_E(Group.HEAT_CAPACITY, "cpE", "Cp E", "", "ecp"),
    CP_FROM(Group.HEAT_CAPACITY, "cpTmin", "Cp holds from", "K", ""),
    CP_TO(Group.HEAT_CAPACITY, "cpTmax", "Cp holds up to", "K", ""),
    ENTHALPY(Group.ENTHALPY, "refH", "Enthalpy, h₀", "kJ/kg", "h0 hreference hreferenceh"),
    ENTHALPY_TEMPERATURE(Group.ENTHALPY, "refHT", "Temperature of h₀", "K", "t0 reft treference treferenceh"),
    ENTHALPY_PRESSURE(Group.ENTHALPY, "refHP", "Pressure of h₀", "bar", "p0 refp preference preferenceh"),
    ENTROPY(Group.ENTROPY, "refS", "Entropy, s₀", "kJ/(kg K)", "s0 sreference sreferences"),
    ENTROPY_TEMPERATURE(Group.ENTROPY, "refST", "Temperature of s₀", "K", "t0 reft treference treferences"),
    ENTROPY_PRESSURE(Group.ENTROPY, "refSP", "Pressure of s₀", "bar", "p0 refp preference preferences");

    /** Constants that belong together. */
    public enum Group {
        BASIC,
        ANTOINE,
        HEAT_CAPACITY,
        ENTHALPY,
        ENTROPY
    }

    private final Group group;
    private final String key;
    private final String label;
    private final String unit;
    private final String otherSpellings;

    Constant(Group group, String key, String label, String unit, String otherSpellings) {
        this.group = group;
        this.key = key;
        this.label = label;
        this.unit = unit;
        this.otherSpellings = otherSpellings;
    }

    public Group group() {
        return group;
    }

    /** Its name in forms, in the API and in storage. */
    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    /** For printing beside a value. */
    String unitText() {
        return unit;
    }

    @Override
    public Unit unit() {
        return Unit.parse(unit);
    }

    @Override
    public List<String> spellings() {
        return List.of((key.toLowerCase(Locale.ROOT) + " " + otherSpellings).split(" "));
    }
}
