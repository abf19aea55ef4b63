package org.arrears.internal.suite;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.Findings;
import org.arrears.internal.format.Limits;
import org.arrears.internal.keys.Columns;
import org.arrears.internal.keys.Grid;
import org.arrears.internal.keys.Keys;
import org.arrears.internal.keys.MarketEntries;
import org.arrears.internal.keys.Names;
import org.arrears.internal.keys.Reading;
import org.arrears.internal.keys.ReportHeader;
import org.arrears.internal.keys.Row;
import org.arrears.internal.keys.YamlDocument;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.internal.table.Fields;
import org.arrears.internal.table.TableReader;
import org.arrears.internal.table.Words;
import org.arrears.model.InvalidInputException;
import org.arrears.validation.Claim;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.Node;

/** Reads files of cases and of named models, in YAML or as tables, into grids. */
final class SuiteReader {
  private static final String VERSION = "1";
  private static final Vocabulary TOP =
      new Vocabulary(
          List.of(
              "version",
              "defaults",
              "models",
              "indices",
              "market",
              "columns",
              "ignore",
              "strict",
              "cases",
              "title",
              "purpose",
              "system",
              "claims",
              "flows",
              "party",
              "report_currency",
              "group_by"));
  private static final Vocabulary ENTRY = Keys.caseAnd(2, "include");

  private final TableReader tables;
  private final CaseFiles others;
  private final Findings findings;
  private Names shared = new Names();
  private Columns sharedColumns;
  private ReportHeader brief = ReportHeader.NONE;

  SuiteReader(TableReader tables, CaseFiles others) {
    this.tables = tables;
    this.others = others;
    findings = tables.findings();
    sharedColumns = tables.reading().columns();
  }

  /** Makes a file's models known to every file read later. */
  void readModels(Path file) {
    if (!isYaml(file)) {
      for (Row row : tables.read(file, Keys.MODELS)) {
        Map<String, List<Cell>> values = Grid.single(row);
        List<Cell> name = values.remove(values.containsKey("name") ? "name" : "id");
        if (name == null) {
          findings.fileError(row.place(), "name: is missing");
        } else {
          define(shared.models(), name.get(0).text(), values, row.place());
        }
      }
      return;
    }
    open(file)
        .ifPresent(
            yaml -> {
              Map<String, Node> top = yaml.mapping(yaml.root(), null);
              boolean suite = top.keySet().stream().anyMatch(key -> TOP.find(key).isPresent());
              Map<String, Node> parts =
                  suite ? yaml.mapping(yaml.root(), TOP) : Map.of("models", yaml.root());
              sharedColumns = sharedColumns.over(columns(yaml, parts));
              if (Stream.of("models", "indices", "market", "columns", "ignore")
                  .noneMatch(parts::containsKey)) {
                findings.fileError(file, "has no models:");
              }
              defineAll(yaml, parts, shared);
              shared = withMarket(file, yaml, parts.get("market"), shared);
            });
  }

  /** Makes a file's market that of every file read later. It may be a suite's, or stand bare. */
  void readMarket(Path file) {
    shared = withMarketOf(file, shared);
  }

  /** Whether a file is a market alone, with no cases. */
  boolean isMarket(Path file) {
    return isYaml(file)
        && open(file).filter(yaml -> !YamlDocument.mentions(yaml.root(), "cases")).isPresent();
  }

  /** The market that the files read so far have in common, if any. */
  @Nullable MarketEntries market() {
    return shared.market();
  }

  private Names withMarketOf(Path file, Names names) {
    YamlDocument yaml = open(file).orElse(null);
    if (yaml == null) {
      return names;
    }
    Node market = yaml.root();
    if (YamlDocument.mentions(market, "market")) {
      Map<String, Node> top = yaml.mapping(market, TOP);
      defineAll(yaml, top, names);
      market = top.getOrDefault("market", market);
    }
    return names.on(MarketReader.read(yaml, market, names, findings));
  }

  /** The names on the market that a node holds, or whose file it names. */
  private Names withMarket(Path file, YamlDocument yaml, @Nullable Node node, Names names) {
    if (node == null) {
      return names;
    }
    try {
      return YamlDocument.text(node).isEmpty()
          ? names.on(MarketReader.read(yaml, node, names, findings))
          : withMarketOf(yaml.cell(node).asPath(), names);
    } catch (BadText e) {
      findings.fileError(file, "market: " + e.cause());
      return names;
    }
  }

  /** What the suites so far have said for the report. */
  ReportHeader brief() {
    return brief;
  }

  /** Hands over each grid as it is read, so that a large table's are never all held. */
  void readCases(Path file, Consumer<Grid> sink) {
    if (isYaml(file)) {
      open(file).ifPresent(yaml -> suite(file, yaml, sink));
    } else {
      others.read(file, Map.of(), shared, sharedColumns, tables.reading().others().party(), sink);
    }
  }

  private void suite(Path file, YamlDocument yaml, Consumer<Grid> sink) {
    Map<String, Node> top = yaml.mapping(yaml.root(), TOP);
    Node version = top.get("version");
    if (version == null || !YamlDocument.text(version).equals(VERSION)) {
      findings.fileError(
          version == null ? file : yaml.place(version),
          "version: "
              + (version == null
                  ? "is missing; a suite starts with version: 1"
                  : "this Arrears reads version 1 only"));
    }
    SuiteHeading heading = new SuiteHeading(file, yaml, top, tables);
    brief = brief.and(heading.brief());
    heading.join(others.flows());
    Names models = names(file, yaml, top);
    Map<String, List<Cell>> defaults =
        Optional.ofNullable(top.get("defaults"))
            .map(node -> yaml.values(node, Keys.CASE))
            .orElse(Map.of());
    List<Node> entries =
        Optional.ofNullable(top.get("cases")).map(YamlDocument::items).orElse(List.of());
    if (entries.isEmpty()) {
      findings.fileError(file, "cases: is missing or empty");
    }
    Columns own = columns(yaml, top);
    Columns columns = sharedColumns.over(own);
    tables.alsoSaid(columns);
    boolean anyClaim = defaults.containsKey(Claim.NAME);
    int[] grids = {0};
    Consumer<Grid> counted = sink.andThen(grid -> grids[0]++);
    for (Node entry : entries) {
      Map<String, List<Cell>> values = yaml.values(entry, ENTRY);
      if (columns.ignores(Claim.NAME)) {
        values.remove(Claim.NAME);
      }
      anyClaim |= values.containsKey(Claim.NAME);
      List<Cell> includes = values.remove("include");
      if (includes == null) {
        Grid.of(new Row(yaml.place(entry), Map.of(), Map.of(), Set.of()), values, defaults, models)
            .forEach(counted);
      }
      for (Cell include : Objects.requireNonNullElse(includes, List.<Cell>of())) {
        include(
            include,
            path ->
                others.read(
                    path, Row.layer(values, defaults), models, columns, heading.party(), counted));
      }
      if (grids[0] > Limits.CASES) {
        break;
      }
    }
    if (!anyClaim
        && !columns.ignores(Claim.NAME)
        && tables.reading().claims() != Reading.Claims.UNUSED) {
      entries.stream()
          .filter(entry -> YamlDocument.mentions(entry, Claim.NAME))
          .findFirst()
          .ifPresent(
              entry ->
                  findings.fileError(
                      yaml.place(entry),
                      "claimed: has no value here or in any other case, so no price would be"
                          + " judged; fill it, or remove the key"));
    }
    tables.requireMapped(columns.onlyOf(own), file);
  }

  /** What the command line has named wins over what a suite names. */
  private Names names(Path file, YamlDocument yaml, Map<String, Node> top) {
    Names names = new Names();
    defineAll(yaml, top, names);
    names.models().putAll(shared.models());
    names.indices().putAll(shared.indices());
    if (shared.market() != null && top.containsKey("market")) {
      findings.notice(file, "its market is not read, since the command line gives one");
    }
    return shared.market() != null
        ? names.on(shared.market())
        : withMarket(file, yaml, top.get("market"), names);
  }

  /** What a suite says of the columns of the tables that it includes. */
  private Columns columns(YamlDocument yaml, Map<String, Node> top) {
    Columns columns = Columns.NONE;
    Node strict = top.get("strict");
    if (strict != null) {
      String place = yaml.place(strict);
      Fields fields =
          new Fields(
              new Row(place, Map.of("strict", yaml.cell(strict)), Map.of(), Set.of()),
              place,
              findings);
      columns = Words.says(fields, "strict", true) ? columns.strictly() : columns;
    }
    for (Node heading :
        Optional.ofNullable(top.get("ignore")).map(YamlDocument::items).orElse(List.of())) {
      columns = columns.ignoring(YamlDocument.text(heading));
    }
    for (Map.Entry<String, Node> entry :
        Optional.ofNullable(top.get("columns"))
            .map(node -> yaml.mapping(node, Keys.CASE))
            .orElse(Map.of())
            .entrySet()) {
      try {
        columns = columns.mapping(entry.getKey(), YamlDocument.text(entry.getValue()));
      } catch (InvalidInputException e) {
        findings.fileError(yaml.place(entry.getValue()), "columns: " + e.reason());
      }
    }
    return columns;
  }

  private void include(Cell include, Consumer<Path> reader) {
    try {
      if (isYaml(include.asPath())) {
        throw new BadText(
            "takes a CSV, TSV, xlsx or XML file; name other suites on the command line");
      }
      reader.accept(include.asPath());
    } catch (BadText e) {
      findings.fileError(include.place(), "include: " + e.cause());
    }
  }

  private void defineAll(YamlDocument yaml, Map<String, Node> top, Names names) {
    Optional.ofNullable(top.get("models"))
        .ifPresent(
            node ->
                yaml.mapping(node, null)
                    .forEach(
                        (name, model) ->
                            define(
                                names.models(),
                                name,
                                yaml.values(model, Keys.CASE),
                                yaml.place(model))));
    Optional.ofNullable(top.get("indices"))
        .ifPresent(
            node ->
                yaml.mapping(node, null)
                    .forEach(
                        (name, index) -> {
                          Map<String, List<Cell>> values = yaml.values(index, Keys.INDEX);
                          values.forEach(
                              (key, cells) -> {
                                if (cells.size() > 1) {
                                  findings.fileError(
                                      yaml.place(index),
                                      key
                                          + ": an index has one value for each key; join calendars"
                                          + " with +");
                                }
                              });
                          define(names.indices(), name, values, yaml.place(index));
                        }));
  }

  private void define(
      Map<String, Map<String, List<Cell>>> models,
      String name,
      Map<String, List<Cell>> values,
      String place) {
    if (models.put(Vocabulary.squeeze(name), values) != null) {
      findings.fileError(place, "the name " + BadText.quote(name) + " is defined twice");
    }
  }

  private Optional<YamlDocument> open(Path file) {
    try {
      return Optional.of(
          new YamlDocument(
              file,
              tables.files().decode(tables.files().read(file), text -> findings.notice(file, text)),
              tables.reading().dialect(),
              findings));
    } catch (BadText e) {
      findings.fileError(file, e.cause());
      return Optional.empty();
    }
  }

  private static boolean isYaml(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(ya?ml|json)");
  }
}
