package org.thermograder.assignment.format;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.thermograder.assignment.Limits;
import org.thermograder.assignment.tasks.AuthorText;
import org.thermograder.script.values.Spelling;

/**
 * Reads the keys of one YAML mapping. A faulty value is recorded and a harmless one returned, so that reading goes on
 * to the next fault.
 */
final class Fields {
    private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_-]*");
    private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_]{0,62}");

    private final Yaml.Mapping mapping;
    private final String subject;
    private final FaultList faults;
    private final Set<String> misspelt = new HashSet<>();

    private Fields(Yaml.Mapping mapping, String subject, FaultList faults) {
        this.mapping = mapping;
        this.subject = subject;
        this.faults = faults;
    }

    /**
     * Opens a mapping and refuses its unknown keys.
     *
     * @param subject what the mapping describes, such as "a task"
     */
    static Optional<Fields> of(Yaml node, String subject, List<String> keys, FaultList faults) {
        if (!(node instanceof Yaml.Mapping mapping)) {
            faults.add(
                    node.line(),
                    "Expected " + subject + ", with keys such as '" + keys.get(0) + ":', but this is " + node.describe()
                            + ".");
            return Optional.empty();
        }
        Fields fields = new Fields(mapping, subject, faults);
        mapping.entries().forEach((key, entry) -> {
            if (!keys.contains(key)) {
                fields.refuse(key, entry, keys);
            }
        });
        return Optional.of(fields);
    }

    private void refuse(String key, Yaml.Entry entry, List<String> keys) {
        Optional<String> nearest = Spelling.nearest(key, keys);
        nearest.ifPresent(misspelt::add);
        String advice = nearest.map(meant -> "Did you mean '" + meant + "'?")
                .orElse("The keys are " + String.join(", ", keys) + ".");
        if (nearest.isEmpty() && entry.value() instanceof Yaml.Scalar value && value.isEmpty()) {
            advice += " Between { and }, a comma ends a value: quote text that holds one, and use a decimal point.";
        }
        faults.add(entry.line(), "Unknown key " + AuthorText.quote(key) + " in " + subject + ". " + advice);
    }

    int line() {
        return mapping.line();
    }

    int line(String key) {
        Yaml.Entry entry = mapping.entries().get(key);
        return entry == null ? line() : entry.line();
    }

    boolean has(String key) {
        return mapping.entries().containsKey(key);
    }

    void fault(String key, String message) {
        faults.add(line(key), message);
    }

    Optional<Yaml> optional(String key) {
        return Optional.ofNullable(mapping.entries().get(key)).map(Yaml.Entry::value);
    }

    Optional<Yaml> required(String key) {
        if (!has(key) && !misspelt.contains(key)) {
            faults.add(line(), "'" + key + "' is missing from " + subject + ".");
        }
        return optional(key);
    }

    /** A value of the given key as text that is neither empty nor too long. */
    Optional<Yaml.Scalar> scalar(String key, Yaml node, int longest) {
        if (!(node instanceof Yaml.Scalar scalar) || scalar.isEmpty()) {
            String advice = node instanceof Yaml.Mapping ? " Put quotes around text that holds ': '." : "";
            faults.add(node.line(), "'" + key + "' must be a single value, but is " + node.describe() + "." + advice);
            return Optional.empty();
        }
        if (scalar.text().length() > longest) {
            faults.add(node.line(), "'" + key + "' is longer than the limit of " + longest + " characters.");
            return Optional.empty();
        }
        return Optional.of(scalar);
    }

    Optional<String> optionalText(String key, int longest) {
        return optional(key)
                .flatMap(node -> scalar(key, node, longest))
                .map(value -> value.text().strip());
    }

    /** Required text; "" after a fault. */
    String text(String key, int longest) {
        return required(key).flatMap(node -> optionalText(key, longest)).orElse("");
    }

    /** An identifier that is safe in a URL and as a file name; "" after a fault. */
    String id(String key) {
        String id = text(key, Limits.ID_LENGTH);
        if (!id.isEmpty() && !ID.matcher(id).matches()) {
            fault(
                    key,
                    "The " + key + " " + AuthorText.quote(id)
                            + " may hold only the letters A to Z, digits, '-' and '_',"
                            + " and must start with a letter or a digit.");
            return "";
        }
        return id;
    }

    /** The name of a script's variable; "" after a fault. */
    String name(String key) {
        String name = text(key, Limits.TITLE_LENGTH);
        return name.isEmpty() || checkName(name, line(key), faults) ? name : "";
    }

    Optional<BigDecimal> optionalNumber(String key) {
        return optionalText(key, Limits.TITLE_LENGTH).flatMap(text -> {
            Optional<BigDecimal> number = AuthorText.decimal(text);
            if (number.isEmpty()) {
                fault(key, "'" + key + "' must be a number such as 2 or 0.5, but is " + AuthorText.quote(text) + ".");
            }
            return number;
        });
    }

    Optional<BigDecimal> number(String key) {
        return required(key).flatMap(node -> optionalNumber(key));
    }

    boolean flag(String key) {
        String text = optionalText(key, Limits.TITLE_LENGTH).orElse("false");
        Optional<Boolean> truth = truth(text);
        if (truth.isEmpty()) {
            fault(key, "'" + key + "' must be true or false, but is " + AuthorText.quote(text) + ".");
        }
        return truth.orElse(false);
    }

    /** A required list with at least one item. */
    List<Yaml> list(String key, int most) {
        Yaml node = required(key).orElse(null);
        if (node != null && !(node instanceof Yaml.Sequence)) {
            fault(key, "'" + key + "' must be a list, but is " + node.describe() + ".");
            return List.of();
        }
        return oneOrMore(key, most);
    }

    /** The items of an optional list, where a lone value counts as a list of one. */
    List<Yaml> oneOrMore(String key, int most) {
        Yaml node = optional(key).orElse(null);
        if (!(node instanceof Yaml.Sequence sequence)) {
            return node == null ? List.of() : List.of(node);
        }
        int size = sequence.items().size();
        if (size == 0 || size > most) {
            fault(key, "'" + key + "' must have from 1 to " + most + " items, but has " + size + ".");
            return List.of();
        }
        return sequence.items();
    }

    static boolean checkName(String name, int line, FaultList faults) {
        boolean valid = NAME.matcher(name).matches();
        if (!valid) {
            faults.add(
                    line,
                    AuthorText.quote(name)
                            + " cannot name a variable. Use a letter, then up to 62 letters, digits or '_'.");
        }
        return valid;
    }

    /** A decimal number that a double can hold. */
    static Optional<Boolean> truth(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> Optional.of(true);
            case "false", "no", "off" -> Optional.of(false);
            default -> Optional.empty();
        };
    }
}
