package org.thermograder.assignment.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thermograder.assignment.Limits;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Turns YAML text into a tree of bounded size, and explains the slips that YAML invites. */
final class YamlParser {
    private static final String BACKSLASH_ADVICE =
            "Inside double quotes a backslash starts an escape: put maths in single quotes or in a | block.";
    private static final Map<String, String> ADVICE = Map.of(
            "mapping values are not allowed",
            "Check the indentation, and put quotes around any text that holds ': '.",
            "(TAB)",
            "Indent with spaces, not tabs.",
            "cannot start any token",
            "Put quotes around text that starts with a sign such as % or @.",
            "escape",
            BACKSLASH_ADVICE,
            "expected <block end>",
            "Check the indentation, and put quotes around any text that starts with {{, [ or a quote.",
            "expected ',' or",
            "Close the bracket, and put quotes around any text in it that holds a brace or a bracket.",
            "alias",
            "Put quotes around text that starts with *.");

    /** What {@code \alpha}, {@code \beta}, {@code \rho} and the like turn into between double quotes. */
    private static final Pattern ESCAPED_MATHS =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\x85\\u2028\\u2029]|\\$[^$\\n]*\\t[a-z]");

    /** In an indent or after a key, where text copied from a web page has them. */
    private static final Pattern NO_BREAK_SPACE = Pattern.compile("(?m)^[ -]*+([\\w-]++:)?\\u00A0");

    private final FaultList faults;
    private int values;
    private long characters;

    private YamlParser(FaultList faults) {
        this.faults = faults;
    }

    /** Throws for a fault that ends the reading, and adds any other to {@code faults}. */
    static Yaml parse(String text, FaultList faults) throws AssignmentException {
        YamlParser parser = new YamlParser(faults);
        return parser.convert(parser.compose(text), 0);
    }

    private Node compose(String text) throws AssignmentException {
        if (text.length() > Limits.YAML_CHARACTERS) {
            throw fatal(1, "The file is longer than the limit of " + Limits.YAML_CHARACTERS + " characters.");
        }
        LoaderOptions options = new LoaderOptions();
        options.setNestingDepthLimit(Limits.YAML_DEPTH);
        // Aliases are paid for by what they expand to, in convert.
        options.setMaxAliasesForCollections(Limits.YAML_VALUES);
        ParserImpl events = new ParserImpl(new StreamReader(text), options);
        try {
            Node root = new Composer(events, new Resolver(), options).getSingleNode();
            if (root == null) {
                throw fatal(1, "The file is empty. An assignment needs 'format', 'id', 'title' and 'problems'.");
            }
            return root;
        } catch (MarkedYAMLException e) {
            Matcher space = NO_BREAK_SPACE.matcher(text);
            if (space.find() && lineAt(text, space.start()) <= lineOf(e.getProblemMark())) {
                throw fatal(
                        lineAt(text, space.start()), "YAML needs a plain space where this line has a no-break space.");
            }
            throw syntaxFault(e);
        } catch (ReaderException e) {
            int line = lineAt(text, text.indexOf(e.getCodePoint()));
            throw fatal(line, "Remove the invisible character U+%04X.".formatted(e.getCodePoint()));
        } catch (YAMLException | NumberFormatException e) {
            throw fatal(1, "This is not valid YAML: " + e.getMessage() + ".");
        }
    }

    private AssignmentException syntaxFault(MarkedYAMLException e) {
        String problem = String.valueOf(e.getProblem());
        int line = lineOf(e.getProblemMark());
        String context = "";
        if (e.getContext() != null && e.getContextMark() != null && lineOf(e.getContextMark()) != line) {
            context = " (" + e.getContext() + " that starts on line " + lineOf(e.getContextMark()) + ")";
        }
        String advice = ADVICE.keySet().stream()
                .sorted()
                .filter(problem::contains)
                .findFirst()
                .map(key -> " " + ADVICE.get(key))
                .orElse("");
        return fatal(line, "This is not valid YAML: " + problem + context + "." + advice);
    }

    private Yaml convert(Node node, int depth) throws AssignmentException {
        int line = lineOf(node.getStartMark());
        if (depth > Limits.YAML_DEPTH) {
            throw fatal(line, "Values are nested more than " + Limits.YAML_DEPTH + " deep, or an alias holds itself.");
        }
        if (++values > Limits.YAML_VALUES) {
            throw fatal(line, "With its aliases written out, the file has over " + Limits.YAML_VALUES + " values.");
        }
        if (node instanceof ScalarNode scalar) {
            return scalar(scalar, line);
        }
        if (node instanceof SequenceNode sequence) {
            List<Yaml> items = new ArrayList<>();
            for (Node item : sequence.getValue()) {
                items.add(convert(item, depth + 1));
            }
            return new Yaml.Sequence(line, items);
        }
        return mapping((MappingNode) node, line, depth);
    }

    private Yaml scalar(ScalarNode node, int line) throws AssignmentException {
        characters += node.getValue().length();
        if (characters > Limits.YAML_CHARACTERS) {
            throw fatal(
                    line, "With its aliases written out, the file has over " + Limits.YAML_CHARACTERS + " characters.");
        }
        ScalarStyle style = node.getScalarStyle();
        if (style == ScalarStyle.DOUBLE_QUOTED
                && ESCAPED_MATHS.matcher(node.getValue()).find()) {
            faults.add(line, "This text holds a control character. " + BACKSLASH_ADVICE);
        }
        boolean block = style == ScalarStyle.LITERAL || style == ScalarStyle.FOLDED;
        return new Yaml.Scalar(line, node.getValue(), node.isPlain(), block);
    }

    private Yaml mapping(MappingNode node, int line, int depth) throws AssignmentException {
        Map<String, Yaml.Entry> entries = new LinkedHashMap<>();
        for (NodeTuple pair : node.getValue()) {
            if (!(convert(pair.getKeyNode(), depth + 1) instanceof Yaml.Scalar key)) {
                throw fatal(line, "A key must be plain text. Put quotes around text that starts with {{.");
            }
            Yaml.Entry entry = new Yaml.Entry(key.line(), convert(pair.getValueNode(), depth + 1));
            Yaml.Entry earlier = entries.putIfAbsent(key.text(), entry);
            if (earlier != null) {
                faults.add(key.line(), "The key " + key.describe() + " is already on line " + earlier.line() + ".");
            }
        }
        return new Yaml.Mapping(line, entries);
    }

    private static int lineAt(String text, int index) {
        return 1
                + (int) text.chars()
                        .limit(Math.max(0, index))
                        .filter(c -> c == '\n')
                        .count();
    }

    private static int lineOf(@Nullable Mark mark) {
        return mark == null ? 1 : mark.getLine() + 1;
    }

    private AssignmentException fatal(int line, String message) {
        return new AssignmentException(faults.yamlName(), line, message);
    }
}
