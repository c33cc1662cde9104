package org.thermograder.authoring.text;

import java.io.StringReader;
import java.io.StringWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.thermograder.web.Refusal;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** Reads and changes parts of an assignment's YAML, and leaves the rest of the text, comments included, as it is. */
public final class YamlText {
    private YamlText() {}

    /** A value at the top level, such as the title, if the text can be parsed. */
    public static Optional<String> value(String yaml, String key) {
        return parse(yaml).map(root -> text(root, key).strip()).filter(text -> !text.isEmpty());
    }

    /** The start of a file, ready for {@link #append}. */
    public static String heading(String id, String title) {
        return "format: 1\nid: " + id + "\ntitle: " + quoted(title) + "\nproblems:\n";
    }

    /** One line of text as a YAML value, in quotes if it needs them. */
    public static String quoted(String line) {
        boolean plain = line.matches("\\p{L}[\\p{L}\\p{N} ()'-]*") && !line.equalsIgnoreCase("null");
        return plain ? line : "'" + line.replace("'", "''") + "'";
    }

    public static Set<String> problemIds(String yaml) {
        return problems(yaml).stream().map(problem -> text(problem, "id")).collect(Collectors.toSet());
    }

    /** One problem as a YAML mapping of its own, with another id and script. */
    public static String problem(String yaml, String id, String newId, String newReference) {
        MappingNode problem = problems(yaml).stream()
                .filter(node -> text(node, "id").equals(id))
                .findFirst()
                .orElseThrow();
        Map<String, String> changed = Map.of("id", newId, "reference", newReference);
        problem.getValue().replaceAll(pair -> {
            String value = changed.get(((ScalarNode) pair.getKeyNode()).getValue());
            return value == null
                    ? pair
                    : new NodeTuple(
                            pair.getKeyNode(),
                            new ScalarNode(Tag.STR, value, null, null, DumperOptions.ScalarStyle.PLAIN));
        });
        DumperOptions options = new DumperOptions();
        options.setSplitLines(false);
        options.setIndicatorIndent(2);
        options.setIndentWithIndicator(true);
        StringWriter text = new StringWriter();
        new Yaml(options).serialize(problem, text);
        return text.toString();
    }

    /** Adds a problem, given as a mapping at the left margin, to the end of the list. */
    public static String append(String text, String problem) {
        String yaml = text.endsWith("\n") ? text : text + "\n";
        Node list = parse(yaml).flatMap(root -> child(root, "problems")).orElse(null);
        int place;
        int indent;
        if (list instanceof SequenceNode items && items.getFlowStyle() == DumperOptions.FlowStyle.BLOCK) {
            place = yaml.lastIndexOf('\n', offset(yaml, items.getEndMark()) - 1) + 1;
            indent = items.getStartMark().getColumn();
        } else if (list instanceof ScalarNode nothing && nothing.getValue().isEmpty()) {
            place = yaml.indexOf('\n', offset(yaml, nothing.getEndMark())) + 1;
            indent = 2;
        } else {
            throw Refusal.invalid(
                    "Nothing was added. The draft must be valid YAML, with each of its problems starting with \"- \" under \"problems:\".");
        }
        String item = ("- " + problem.indent(2).stripLeading()).indent(indent).replaceAll("(?m)^ +$", "");
        String before = yaml.substring(0, place);
        boolean needsGap = list instanceof SequenceNode && !before.endsWith("\n\n");
        return before + (needsGap ? "\n" : "") + item + yaml.substring(place);
    }

    /** The same assignment under another id, with its scripts at other paths. */
    public static String renamed(String yaml, String id, UnaryOperator<String> path) {
        Map<Node, String> changes = new TreeMap<>(
                Comparator.comparingInt((Node node) -> node.getStartMark().getIndex())
                        .reversed());
        parse(yaml).flatMap(root -> child(root, "id")).ifPresent(node -> changes.put(node, id));
        for (MappingNode problem : problems(yaml)) {
            child(problem, "reference").ifPresent(node -> changes.put(node, path.apply(text(problem, "reference"))));
        }
        StringBuilder text = new StringBuilder(yaml);
        changes.forEach((node, value) ->
                text.replace(offset(yaml, node.getStartMark()), offset(yaml, node.getEndMark()), value));
        return text.toString();
    }

    /** The parser counts code points, and a String counts chars. */
    private static int offset(String yaml, Mark mark) {
        return yaml.offsetByCodePoints(0, mark.getIndex());
    }

    private static List<MappingNode> problems(String yaml) {
        return parse(yaml).flatMap(root -> child(root, "problems")).orElse(null) instanceof SequenceNode list
                ? list.getValue().stream()
                        .filter(MappingNode.class::isInstance)
                        .map(MappingNode.class::cast)
                        .toList()
                : List.of();
    }

    private static String text(Node mapping, String key) {
        return child(mapping, key).orElse(null) instanceof ScalarNode scalar ? scalar.getValue() : "";
    }

    private static Optional<Node> child(Node node, String key) {
        List<NodeTuple> pairs = node instanceof MappingNode mapping ? mapping.getValue() : List.of();
        return pairs.stream()
                .filter(pair -> pair.getKeyNode() instanceof ScalarNode name
                        && name.getValue().equals(key))
                .map(NodeTuple::getValueNode)
                .findFirst();
    }

    /** Builds no objects and expands no aliases, so any text is safe. */
    private static Optional<Node> parse(String yaml) {
        LoaderOptions options = new LoaderOptions();
        options.setMaxAliasesForCollections(Integer.MAX_VALUE);
        try {
            return Optional.ofNullable(new Yaml(options).compose(new StringReader(yaml)));
        } catch (YAMLException | NumberFormatException e) {
            return Optional.empty(); // the editor's check says why
        }
    }
}
