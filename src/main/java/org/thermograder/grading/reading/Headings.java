package org.thermograder.grading.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thermograder.units.Unit;
import org.thermograder.units.UnitException;

/** Tells which field a heading such as "P_sat (kPa)" names, and in what unit. */
final class Headings {
    private static final int MAX_LENGTH = 250;
    private static final int SHORTEST_ABBREVIATION = "vol".length();
    private static final String BEFORE_UNIT = " ([,/_:";
    private static final Pattern DECORATION = Pattern.compile("[\\s_${}\\\\*^.-]");
    private static final Pattern UNIT_LEAD_IN = Pattern.compile("^[\\s,/_:]*+(?:in (?=\\S))?");
    private static final Pattern QUOTIENT = Pattern.compile("[\\p{L}\\d^]++/");
    private static final Pattern BRACKETED = Pattern.compile("\\(.*\\)|\\[.*]");

    private final List<TableField> fields;
    private final List<List<String>> spellings = new ArrayList<>();

    /** What a heading says; the unit is blank if it gives none. */
    record Heading(TableField field, String unit) {}

    Headings(List<TableField> fields) {
        this.fields = fields;
        for (TableField field : fields) {
            spellings.add(List.of(bare(field.name()), bare(field.label()), bare(field.label() + field.name())));
        }
    }

    /** The field with this name or label. Another case will do where only one field fits. */
    Optional<Heading> named(String cell) {
        for (TableField field : fields) {
            if (field.name().equals(cell)) {
                return Optional.of(new Heading(field, ""));
            }
        }
        return find(cell, fields, (name, field) -> spellingsOf(field).contains(name))
                .or(() -> find(
                        cell,
                        fields,
                        (name, field) -> spellingsOf(field).stream().anyMatch(name::equalsIgnoreCase)));
    }

    /** The only one of these fields that a heading describes: "P" or "Pressure" for Psat, but never "hf" for hfg. */
    Optional<Heading> described(String cell, List<TableField> candidates) {
        return find(cell, candidates, (name, field) -> {
            String word = name.toLowerCase(Locale.ROOT).replaceAll("saturation|saturated|sat", "");
            String kind = field.unit().kind();
            String noun = kind.substring(kind.lastIndexOf(' ') + 1);
            return word.equals(bare(field.name()).toLowerCase(Locale.ROOT).replace("sat", ""))
                    || (!word.isEmpty() && kind.endsWith(" " + word))
                    || (word.length() >= SHORTEST_ABBREVIATION && noun.startsWith(word));
        });
    }

    /** The unit in a heading that names no field, or blank. */
    static String unitOf(String cell) {
        // All of "L/kg" is a unit, while "P/kPa" is a name and a unit.
        if (QUOTIENT.matcher(cell).lookingAt() && parses(cell) && isCommonKind(Unit.parse(cell))) {
            return cell;
        }
        for (int end = 0; end < cell.length() && cell.length() <= MAX_LENGTH; end++) {
            if (BEFORE_UNIT.indexOf(cell.charAt(end)) >= 0 && isUnit(unitText(cell.substring(end)))) {
                return unitText(cell.substring(end));
            }
        }
        return isUnit(cell) && cell.length() > 1 ? cell : "";
    }

    private static boolean isCommonKind(Unit unit) {
        return !unit.alternatives().isEmpty();
    }

    /** Whether text is a unit, or is in brackets and so must be one. */
    private static boolean isUnit(String text) {
        return isBracketed(text) || parses(text);
    }

    private static boolean isBracketed(String text) {
        return BRACKETED.matcher(text).matches();
    }

    static boolean parses(String text) {
        try {
            Unit.parse(text);
            return true;
        } catch (UnitException e) {
            return false;
        }
    }

    /** Tries the longest name first, so that "h_g" is hg before it is h in grams. */
    private static Optional<Heading> find(
            String cell, List<TableField> candidates, BiPredicate<String, TableField> names) {
        for (int end = cell.length() <= MAX_LENGTH ? cell.length() : 0; end > 0; end--) {
            if (end < cell.length() && BEFORE_UNIT.indexOf(cell.charAt(end)) < 0) {
                continue;
            }
            String name = bare(cell.substring(0, end));
            List<TableField> fitting =
                    candidates.stream().filter(field -> names.test(name, field)).toList();
            if (fitting.size() == 1 && !name.isEmpty() && isUnit(unitText(cell.substring(end)))) {
                return Optional.of(new Heading(fitting.get(0), unitText(cell.substring(end))));
            }
        }
        return Optional.empty();
    }

    private List<String> spellingsOf(TableField field) {
        return spellings.get(fields.indexOf(field));
    }

    private static String unitText(String afterName) {
        Matcher leadIn = UNIT_LEAD_IN.matcher(afterName);
        String unit = leadIn.replaceFirst("");
        // MATLAB's variable names cannot hold a slash, so v_m3_kg stands for m3/kg.
        return afterName.startsWith("_") ? unit.replaceFirst("_(?:per_)?", "/").replace('_', ' ') : unit;
    }

    private static String bare(String name) {
        return DECORATION.matcher(name).replaceAll("");
    }
}
