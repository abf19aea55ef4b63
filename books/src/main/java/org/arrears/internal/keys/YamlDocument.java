package org.arrears.internal.keys;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.Findings;
import org.arrears.internal.format.Limits;
import org.arrears.internal.format.Sheet;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.Dialect;
import org.arrears.internal.spelling.Span;
import org.arrears.internal.spelling.Vocabulary;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/**
 * A YAML file as nodes, which keep each value's line and spelling. No object is ever constructed.
 */
public final class YamlDocument {
  private static final Vocabulary RANGE = Vocabulary.of("from to scale");

  private static final Pattern ESCAPE = Pattern.compile("\\\\.");

  private final Path file;
  private final Findings findings;
  private final Node root;
  private final Dialect dialect;

  public YamlDocument(Path file, String text, Dialect flags, Findings findings) {
    this.file = file;
    this.findings = findings;
    // JSON may escape a slash, which YAML 1.1 does not allow.
    root =
        compose(
            text.stripLeading().startsWith("{")
                ? ESCAPE
                    .matcher(text)
                    .replaceAll(escape -> escape.group().equals("\\/") ? "/" : "$0")
                : text);
    List<String> texts = new ArrayList<>();
    collect(root, texts, Collections.newSetFromMap(new IdentityHashMap<>()));
    Dialect settled = flags.settledBy(texts);
    // YAML's own numbers have a point, so 1.250 is open to doubt only beside a decimal comma.
    boolean anyComma = texts.stream().anyMatch(value -> value.contains(","));
    dialect =
        settled.mark() == null && !anyComma
            ? new Dialect(Dialect.DecimalMark.POINT, settled.order())
            : settled;
  }

  public Node root() {
    return root;
  }

  public String place(Node node) {
    return file + ", line " + (node.getStartMark().getLine() + 1);
  }

  /** A mapping's entries by their right names, or under their own if there is no vocabulary. */
  public Map<String, Node> mapping(Node node, @Nullable Vocabulary vocabulary) {
    Map<String, Node> entries = new LinkedHashMap<>();
    if (!(node instanceof MappingNode mapping)) {
      if (!isEmpty(node)) {
        findings.fileError(
            place(node),
            "expected keys and values, such as "
                + (vocabulary == null
                    ? "name: {model: vasicek}"
                    : vocabulary.names().iterator().next() + ": 1"));
      }
      return entries;
    }
    for (NodeTuple tuple : mapping.getValue()) {
      String text =
          tuple.getKeyNode() instanceof ScalarNode scalar ? Sheet.tidy(scalar.getValue()) : "?";
      String key = vocabulary == null ? text : vocabulary.find(text).orElse(null);
      if (key == null) {
        findings.fileError(
            place(tuple.getKeyNode()), Objects.requireNonNull(vocabulary).refusal(text));
      } else if (entries.put(key, tuple.getValueNode()) != null) {
        findings.fileError(place(tuple.getKeyNode()), "the key " + key + " appears twice");
      }
    }
    entries.values().removeIf(YamlDocument::isEmpty);
    return entries;
  }

  /** A node's text, with its place. It is empty unless the node is a single value. */
  public Cell cell(Node node) {
    return new Cell(text(node), dialect, file, place(node));
  }

  /** The items of a list, or the node itself. */
  public static List<Node> items(Node node) {
    return node instanceof SequenceNode list ? list.getValue() : List.of(node);
  }

  /** A mapping whose keys each have one value, or several for a grid. */
  public Map<String, List<Cell>> values(Node node, Vocabulary vocabulary) {
    Map<String, List<Cell>> values = new LinkedHashMap<>();
    mapping(node, vocabulary)
        .forEach(
            (key, value) -> {
              List<Node> items = items(value);
              if (items.isEmpty() || items.stream().anyMatch(SequenceNode.class::isInstance)) {
                findings.fileError(place(value), key + ": expected a value or a list of values");
              } else if (Keys.LIST_KEYS.contains(key)) {
                values.put(
                    key,
                    List.of(
                        new Cell(
                            items.stream().map(YamlDocument::text).collect(Collectors.joining(" ")),
                            dialect,
                            file,
                            place(value))));
              } else {
                values.put(
                    key,
                    items.stream()
                        .map(
                            item ->
                                new Cell(
                                    item instanceof MappingNode ? range(key, item) : text(item),
                                    dialect,
                                    file,
                                    place(item)))
                        .toList());
              }
            });
    return values;
  }

  private String range(String key, Node node) {
    Map<String, Node> parts = mapping(node, RANGE);
    if (!parts.containsKey("from") || !parts.containsKey("to")) {
      findings.fileError(
          place(node),
          key
              + ": expected a value or a list of values, or for a hunt a range such as {from: 0,"
              + " to: 1}");
      return "0";
    }
    return Span.text(
        text(parts.get("from")),
        text(parts.get("to")),
        Optional.ofNullable(parts.get("scale")).map(YamlDocument::text).orElse("linear"));
  }

  public static String text(Node node) {
    return node instanceof ScalarNode scalar ? Sheet.tidy(scalar.getValue()) : "";
  }

  private static boolean isEmpty(Node node) {
    return node instanceof ScalarNode
        && (text(node).isEmpty() || node.getTag().equals(org.yaml.snakeyaml.nodes.Tag.NULL));
  }

  private static Node compose(String text) {
    if (text.length() > Limits.SUITE_CHARACTERS) {
      throw new BadText(
          "is longer than the limit of "
              + Limits.SUITE_CHARACTERS
              + " characters for a suite; put the cases in a CSV file");
    }
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Limits.SUITE_CHARACTERS);
    options.setNestingDepthLimit(Limits.YAML_DEPTH);
    options.setMaxAliasesForCollections(Limits.YAML_ALIASES);
    options.setMergeOnCompose(true);
    try {
      refuseLoops(new Yaml(options), text);
      Node root = new Yaml(options).compose(new StringReader(text));
      if (root == null) {
        throw new BadText("is empty");
      }
      return root;
    } catch (MarkedYAMLException e) {
      throw new BadText(
          (e.getProblemMark() == null ? "" : "line " + (e.getProblemMark().getLine() + 1) + ": ")
              + "is not valid YAML: "
              + e.getProblem());
    } catch (YAMLException e) {
      throw new BadText("is not valid YAML, or is past a limit: " + e.getMessage());
    } catch (ClassCastException | IllegalArgumentException | StackOverflowError e) {
      throw new BadText("is not valid YAML: it has a bad merge key or escape");
    }
  }

  /** The library would merge such an anchor into itself for ever. */
  private static void refuseLoops(Yaml yaml, String text) {
    Deque<String> open = new ArrayDeque<>();
    for (Event event : text.contains("*") ? yaml.parse(new StringReader(text)) : List.<Event>of()) {
      if (event instanceof CollectionStartEvent start) {
        open.push(Objects.requireNonNullElse(start.getAnchor(), ""));
      } else if (event instanceof CollectionEndEvent) {
        open.pop();
      } else if (event instanceof AliasEvent alias && open.contains(alias.getAnchor())) {
        throw new BadText(
            "line "
                + (alias.getStartMark().getLine() + 1)
                + ": *"
                + alias.getAnchor()
                + " stands inside the anchor that it names; give the two anchors different names");
      }
      if (open.size() > 2 * Limits.YAML_DEPTH) {
        return;
      }
    }
  }

  /** Whether a mapping has the key, with a value or without. */
  public static boolean mentions(Node node, String key) {
    return node instanceof MappingNode mapping
        && mapping.getValue().stream()
            .anyMatch(tuple -> Vocabulary.squeeze(text(tuple.getKeyNode())).equals(key));
  }

  private static void collect(Node root, List<String> texts, Set<Node> seen) {
    Deque<Node> open = new ArrayDeque<>(List.of(root));
    while (!open.isEmpty()) {
      Node node = open.pop();
      if (node instanceof ScalarNode) {
        texts.add(text(node));
      } else if (seen.add(node) && node instanceof MappingNode mapping) {
        mapping.getValue().stream()
            .filter(
                tuple ->
                    !Keys.TEXT_KEYS.contains(Keys.CASE.find(text(tuple.getKeyNode())).orElse("")))
            .map(NodeTuple::getValueNode)
            .filter(value -> !seen.contains(value))
            .forEach(open::push);
      } else if (node instanceof SequenceNode list) {
        list.getValue().stream().filter(item -> !seen.contains(item)).forEach(open::push);
      }
    }
  }
}
