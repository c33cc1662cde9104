package org.thermograder.assignment.format;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.thermograder.assignment.Limits;
import org.thermograder.assignment.tasks.AuthorText;
import org.thermograder.assignment.tasks.ChoiceTask;
import org.thermograder.assignment.tasks.ForeseenMistake;
import org.thermograder.assignment.tasks.NumberTask;
import org.thermograder.assignment.tasks.TableTask;
import org.thermograder.assignment.tasks.Task;
import org.thermograder.assignment.tasks.Tolerance;
import org.thermograder.script.values.ScriptException;
import org.thermograder.script.values.Spelling;
import org.thermograder.units.Unit;
import org.thermograder.units.UnitException;

/** Reads one task, of any kind. */
final class TaskReader {
    private static final List<String> COMMON_KEYS = List.of("name", "label", "kind", "points", "follow-through");
    private static final List<String> COLUMN_KEYS = List.of("name", "label", "unit", "tolerance", "mistakes");
    private static final Map<String, Kind> KINDS = Map.of(
            "number", new Kind(List.of("unit", "tolerance", "mistakes"), TaskReader::number),
            "choice", new Kind(List.of("options"), TaskReader::choice),
            "table", new Kind(List.of("rows", "columns", "plot", "iteration"), TaskReader::table));

    private final Fields fields;
    private final FaultList faults;
    private final String name;
    private final String label;
    private final double points;
    private final double followThrough;

    private record Kind(List<String> keys, Function<TaskReader, Task> reader) {}

    private TaskReader(Fields fields, FaultList faults) {
        this.fields = fields;
        this.faults = faults;
        this.name = fields.name("name");
        this.label = label(fields, name);
        this.points = points(fields);
        this.followThrough = followThrough(fields);
    }

    static Optional<Task> read(Yaml node, FaultList faults) {
        String kindName = "number";
        Map<String, Yaml.Entry> entries = node instanceof Yaml.Mapping mapping ? mapping.entries() : Map.of();
        Yaml.Entry stated = entries.get("kind");
        if (stated != null) {
            kindName = stated.value() instanceof Yaml.Scalar scalar ? scalar.text() : "";
        }
        Kind kind = KINDS.get(kindName);
        if (kind == null) {
            faults.add(
                    stated == null ? node.line() : stated.line(),
                    "'kind' must be one of " + String.join(", ", new TreeSet<>(KINDS.keySet())) + "."
                            + Spelling.suggestion(kindName, KINDS.keySet()));
            return Optional.empty();
        }
        if (stated == null && (entries.containsKey("options") || entries.containsKey("columns"))) {
            String meant = entries.containsKey("options") ? "choice" : "table";
            faults.add(node.line(), "This task needs 'kind: " + meant + "'.");
            return Optional.empty();
        }
        List<String> keys =
                Stream.concat(COMMON_KEYS.stream(), kind.keys().stream()).toList();
        return Fields.of(node, "a " + kindName + " task", keys, faults)
                .map(fields -> kind.reader().apply(new TaskReader(fields, faults)));
    }

    private Task number() {
        Unit unit = unit(fields);
        return new NumberTask(
                name, label, points, followThrough, unit, tolerance(fields, unit), mistakes(fields), fields.line());
    }

    private Task choice() {
        List<String> options = new ArrayList<>();
        List<Yaml> items = fields.list("options", Limits.OPTIONS);
        for (Yaml item : items) {
            fields.scalar("options", item, Limits.TITLE_LENGTH).ifPresent(option -> {
                if (options.contains(option.text().strip())) {
                    faults.add(item.line(), "The option " + option.describe() + " is listed twice.");
                }
                options.add(option.text().strip());
            });
        }
        if (items.size() == 1) {
            fields.fault("options", "A choice needs at least two options.");
        }
        return new ChoiceTask(name, label, points, followThrough, options, fields.line());
    }

    private Task table() {
        TableTask.Rows rows = fields.required("rows")
                .flatMap(node -> Fields.of(node, "a table's rows", List.of("name", "label", "unit"), faults))
                .map(TaskReader::rows)
                .orElse(new TableTask.Rows("", "", Unit.NONE));
        List<String> names = new ArrayList<>(List.of(rows.name()));
        List<TableTask.Column> columns = new ArrayList<>();
        for (Yaml node : fields.list("columns", Limits.COLUMNS)) {
            Fields.of(node, "a column", COLUMN_KEYS, faults).map(this::column).ifPresent(column -> {
                if (!column.name().isEmpty() && names.contains(column.name())) {
                    faults.add(node.line(), "The table already has '" + column.name() + "'.");
                }
                names.add(column.name());
                columns.add(column);
            });
        }
        Optional<TableTask.Plot> plot = fields.optional("plot")
                .flatMap(node -> Fields.of(node, "a plot", List.of("x", "y", "log"), faults))
                .map(plotFields -> plot(plotFields, names));
        return new TableTask(
                name, label, points, followThrough, rows, columns, plot, fields.flag("iteration"), fields.line());
    }

    private static TableTask.Rows rows(Fields rows) {
        String name = rows.name("name");
        return new TableTask.Rows(name, label(rows, name), unit(rows));
    }

    private TableTask.Column column(Fields column) {
        String variable = column.name("name");
        Unit unit = unit(column);
        return new TableTask.Column(
                variable, label(column, variable), unit, tolerance(column, unit), mistakes(column), column.line());
    }

    private TableTask.Plot plot(Fields plot, List<String> names) {
        plot.required("x");
        plot.required("y");
        List<String> x = oneOrMoreOf(plot, "x", names);
        List<String> y = oneOrMoreOf(plot, "y", names);
        if (x.size() > 1 && y.size() > 1) {
            plot.fault("x", "Only one of a plot's 'x' and 'y' may list several names.");
        }
        List<String> log = oneOrMoreOf(plot, "log", List.of("x", "y"));
        return new TableTask.Plot(x, y, log.contains("x"), log.contains("y"));
    }

    private List<String> oneOrMoreOf(Fields owner, String key, List<String> allowed) {
        List<String> chosen = new ArrayList<>();
        for (Yaml item : owner.oneOrMore(key, Limits.COLUMNS)) {
            if (item instanceof Yaml.Scalar scalar && allowed.contains(scalar.text())) {
                chosen.add(scalar.text());
            } else {
                faults.add(
                        item.line(),
                        "'" + key + "' must be one of " + String.join(", ", allowed) + ", but is " + item.describe()
                                + ".");
            }
        }
        return chosen;
    }

    private List<ForeseenMistake> mistakes(Fields owner) {
        List<ForeseenMistake> mistakes = new ArrayList<>();
        for (Yaml node : owner.oneOrMore("mistakes", Limits.MISTAKES)) {
            Fields.of(node, "a mistake", List.of("expression", "message", "code"), faults)
                    .flatMap(TaskReader::mistake)
                    .ifPresent(mistakes::add);
        }
        return mistakes;
    }

    private static Optional<ForeseenMistake> mistake(Fields mistake) {
        String code = mistake.has("code") ? mistake.id("code") : ForeseenMistake.DEFAULT_CODE;
        String expression = mistake.text("expression", Limits.MESSAGE_LENGTH);
        String message = mistake.text("message", Limits.MESSAGE_LENGTH);
        if (message.contains("{{")) {
            mistake.fault("message", "A mistake's message is plain text, and cannot show a {{placeholder}}.");
        }
        if (expression.isEmpty()) {
            return Optional.empty();
        }
        try {
            return Optional.of(new ForeseenMistake(code, expression, message, mistake.line("expression")));
        } catch (ScriptException e) {
            mistake.fault("expression", "The expression cannot be read. " + e.getMessage());
            return Optional.empty();
        }
    }

    private static String label(Fields owner, String name) {
        String label = owner.optionalText("label", Limits.MESSAGE_LENGTH).orElse(name);
        if (label.contains("{{")) {
            owner.fault("label", "A label is the same in every variant: put the {{placeholder}} in the statement.");
        }
        return label;
    }

    private static Unit unit(Fields owner) {
        if (owner.optional("unit").orElse(null) instanceof Yaml.Scalar scalar && scalar.isEmpty()) {
            return Unit.NONE;
        }
        try {
            return owner.optionalText("unit", Limits.TITLE_LENGTH)
                    .map(Unit::parse)
                    .orElse(Unit.NONE);
        } catch (UnitException e) {
            owner.fault("unit", String.valueOf(e.getMessage()));
            return Unit.NONE;
        }
    }

    private Tolerance tolerance(Fields owner, Unit unit) {
        List<String> forms = new ArrayList<>();
        for (Yaml node : owner.oneOrMore("tolerance", 4)) {
            owner.scalar("tolerance", node, Limits.TITLE_LENGTH).ifPresent(form -> forms.add(form.text()));
        }
        try {
            return Tolerance.parse(forms, unit);
        } catch (IllegalArgumentException e) {
            faults.add(owner.line("tolerance"), String.valueOf(e.getMessage()));
            return Tolerance.parse(List.of(), unit);
        }
    }

    private static double points(Fields task) {
        double points =
                task.optionalNumber("points").map(BigDecimal::doubleValue).orElse(1.0);
        if (points < 0 || points > Limits.POINTS) {
            task.fault("points", "'points' must be from 0 to " + Limits.POINTS + ".");
        }
        return points;
    }

    private static double followThrough(Fields task) {
        String text = task.optionalText("follow-through", Limits.TITLE_LENGTH).orElse("true");
        Optional<Boolean> truth = Fields.truth(text);
        if (truth.isPresent()) {
            return truth.get() ? 1 : 0;
        }
        Optional<BigDecimal> number = text.endsWith("%")
                ? AuthorText.decimal(text.substring(0, text.length() - 1).strip())
                        .map(value -> value.movePointLeft(2))
                : AuthorText.decimal(text);
        double share = number.map(BigDecimal::doubleValue).orElse(-1.0);
        if (share < 0 || share > 1) {
            task.fault("follow-through", "'follow-through' must be true, false, or a share of the points such as 50%.");
        }
        return share;
    }
}
