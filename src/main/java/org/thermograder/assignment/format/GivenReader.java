package org.thermograder.assignment.format;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.thermograder.assignment.Given;
import org.thermograder.assignment.Limits;
import org.thermograder.assignment.tasks.AuthorText;

/** Reads a problem's {@code given} block. */
final class GivenReader {
    /** Text that was surely meant as a number, and that a script would silently treat otherwise. */
    private static final Pattern ALMOST_A_NUMBER =
            Pattern.compile("(?is)[+\\-−]?(\\.inf|\\.nan|0x[0-9a-f]+|[.,]?\\d[\\d.,_:/*^+\\-edx]*+(\\s.*|[%°].*|K)?)");

    private final FaultList faults;

    GivenReader(FaultList faults) {
        this.faults = faults;
    }

    /** A faulty given is kept by name, so that its uses are not reported as well. */
    Map<String, Given> read(Yaml node) {
        Map<String, Given> givens = new LinkedHashMap<>();
        if (!(node instanceof Yaml.Mapping mapping)) {
            faults.add(node.line(), "'given' must hold lines such as 'T: 300', but is " + node.describe() + ".");
            return givens;
        }
        if (mapping.entries().size() > Limits.GIVENS) {
            faults.add(node.line(), "A problem may have at most " + Limits.GIVENS + " givens.");
        }
        mapping.entries().forEach((name, entry) -> {
            Fields.checkName(name, entry.line(), faults);
            givens.put(name, given(entry.value()).orElse(new Given.OneOf(List.of(0.0))));
        });
        return givens;
    }

    private Optional<Given> given(Yaml node) {
        if (!(node instanceof Yaml.Mapping)) {
            return Optional.of(new Given.OneOf(List.of(constant(node))));
        }
        return Fields.of(node, "a given", List.of("choose", "from", "to", "step"), faults)
                .flatMap(this::random);
    }

    private Optional<Given> random(Fields fields) {
        boolean isRange = fields.has("from") || fields.has("to") || fields.has("step");
        if (isRange && fields.has("choose")) {
            fields.fault("choose", "A given has either 'choose' or 'from', 'to' and 'step', not both.");
            return Optional.empty();
        }
        if (isRange) {
            return range(fields);
        }
        List<Yaml> choices = fields.list("choose", Limits.GIVEN_CHOICES);
        return Optional.of(new Given.OneOf(choices.stream().map(this::constant).toList()));
    }

    private Optional<Given> range(Fields fields) {
        BigDecimal from = fields.number("from").orElse(null);
        BigDecimal to = fields.number("to").orElse(null);
        BigDecimal step = fields.number("step").orElse(null);
        if (from == null || to == null || step == null) {
            return Optional.empty();
        }
        if (step.signum() <= 0) {
            fields.fault("step", "'step' must be greater than 0.");
            return Optional.empty();
        }
        if (to.compareTo(from) < 0) {
            fields.fault("to", "'to' must not be less than 'from'.");
            return Optional.empty();
        }
        BigDecimal steps = to.subtract(from).divide(step, 0, RoundingMode.FLOOR);
        if (steps.compareTo(BigDecimal.valueOf(Limits.RANGE_VALUES)) >= 0) {
            fields.fault("step", "A range may have at most " + Limits.RANGE_VALUES + " values. Use a larger 'step'.");
            return Optional.empty();
        }
        return Optional.of(new Given.Range(from, step, steps.longValue() + 1));
    }

    private Object constant(Yaml node) {
        if (node instanceof Yaml.Sequence sequence) {
            return vector(sequence);
        }
        if (!(node instanceof Yaml.Scalar scalar) || scalar.isEmpty()) {
            faults.add(
                    node.line(),
                    "A given must be a number, text or a list of numbers, but is " + node.describe() + ".");
            return 0.0;
        }
        String text = scalar.text();
        if (text.length() > Limits.MESSAGE_LENGTH) {
            faults.add(node.line(), "A given may be at most " + Limits.MESSAGE_LENGTH + " characters long.");
            return 0.0;
        }
        if (!scalar.plain()) {
            return text;
        }
        Optional<BigDecimal> number = AuthorText.decimal(text);
        if (number.isPresent()) {
            return number.get().doubleValue();
        }
        if (ALMOST_A_NUMBER.matcher(text).matches()) {
            faults.add(
                    node.line(),
                    scalar.describe() + " is not a plain number. Write it like 0.65 or 1e-5, with no unit,"
                            + " or put it in quotes if it is text.");
        }
        return text;
    }

    private List<Double> vector(Yaml.Sequence sequence) {
        if (sequence.items().isEmpty() || sequence.items().size() > Limits.GIVEN_CHOICES) {
            faults.add(sequence.line(), "A list must have from 1 to " + Limits.GIVEN_CHOICES + " numbers.");
        }
        List<Double> numbers = new ArrayList<>();
        for (Yaml item : sequence.items()) {
            Optional<BigDecimal> number =
                    item instanceof Yaml.Scalar scalar ? AuthorText.decimal(scalar.text()) : Optional.empty();
            if (number.isEmpty()) {
                faults.add(
                        item.line(),
                        "A list is a vector of numbers, but this item is " + item.describe()
                                + ". To draw one of the items, write {choose: [...]}.");
                break;
            }
            numbers.add(number.get().doubleValue());
        }
        return List.copyOf(numbers);
    }
}
