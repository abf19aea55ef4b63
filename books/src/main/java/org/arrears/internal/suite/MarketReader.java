package org.arrears.internal.suite;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.Findings;
import org.arrears.internal.keys.Currencies;
import org.arrears.internal.keys.Keys;
import org.arrears.internal.keys.MarketEntries;
import org.arrears.internal.keys.Names;
import org.arrears.internal.keys.Row;
import org.arrears.internal.keys.YamlDocument;
import org.arrears.internal.market.CurveStyle;
import org.arrears.internal.quotes.QuotedMarket;
import org.arrears.internal.schedule.Indices;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.Dialect;
import org.arrears.internal.spelling.Money;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.internal.table.Fields;
import org.arrears.internal.table.Words;
import org.arrears.model.InvalidInputException;
import org.yaml.snakeyaml.nodes.Node;

/** Reads the entries of one market from YAML. */
final class MarketReader {
  private static final List<String> OF_CURVES =
      Stream.concat(CurveStyle.KEYS.stream(), Stream.of(CurveStyle.INTERPOLATION)).toList();
  private static final Vocabulary TOP =
      new Vocabulary(
          Stream.concat(
                  Stream.of(
                      "valuation_date",
                      "fixings",
                      "correlations",
                      "plain_trades",
                      Keys.QUOTES,
                      QuotedMarket.COLLATERAL),
                  OF_CURVES.stream())
              .toList());
  private static final Vocabulary CURRENCY =
      new Vocabulary(
          Stream.of(Keys.MODEL_KEYS, OF_CURVES, List.of(Keys.STAND_IN, QuotedMarket.COLLATERAL))
              .flatMap(List::stream)
              .filter(key -> !Keys.isOfSecondCurrency(key))
              .toList());
  private static final Vocabulary INDEX = Vocabulary.of("curve fixings quotes");
  private static final Vocabulary PAIR = Vocabulary.of("spot volatility calendar spot_lag");
  private static final Vocabulary PLAIN_TRADES = Vocabulary.of("model curves");

  private final YamlDocument yaml;
  private final Names names;
  private final Findings findings;
  private final Map<String, Cell> common = new LinkedHashMap<>();
  private final Map<String, Map<String, Cell>> currencies = new LinkedHashMap<>();
  private final Map<String, Map<String, Cell>> indices = new HashMap<>();
  private final Map<String, Map<String, Cell>> pairs = new HashMap<>();
  private final Map<List<String>, Cell> correlations = new HashMap<>();
  private final List<Cell> fixings = new ArrayList<>();
  private final List<Cell> quotes = new ArrayList<>();

  private boolean plainFromCurves;

  private MarketReader(YamlDocument yaml, Names names, Findings findings) {
    this.yaml = yaml;
    this.names = names;
    this.findings = findings;
  }

  /** The market at a node, whose models and indices may have the given names. */
  static MarketEntries read(YamlDocument yaml, Node node, Names names, Findings findings) {
    MarketReader reader = new MarketReader(yaml, names, findings);
    yaml.mapping(node, null).forEach(reader::entry);
    MarketEntries market =
        new MarketEntries(
            yaml.place(node),
            reader.common,
            reader.currencies,
            reader.indices,
            reader.pairs,
            reader.correlations,
            reader.fixings,
            reader.plainFromCurves,
            reader.quotes,
            names);
    if (!market.hasQuotes()
        && Stream.concat(Stream.of(reader.common), reader.currencies.values().stream())
            .anyMatch(entry -> entry.containsKey(QuotedMarket.COLLATERAL))) {
      findings.fileError(
          market.place(),
          "collateral: picks among the curves that are built from quotes, and there are no quotes");
    }
    return market;
  }

  private void entry(String name, Node node) {
    String code = name.toUpperCase(Locale.ROOT);
    String key = TOP.find(name).orElse(null);
    try {
      if (key != null) {
        setting(key, node);
      } else if (Money.isCode(code)) {
        put(currencies, code, withNamedModel(cells(node, CURRENCY)));
      } else if (Currencies.isPair(code)) {
        pair(code, node);
      } else if (Indices.find(name).isPresent()
          || names.indices().containsKey(Vocabulary.squeeze(name))) {
        Map<String, Cell> entry = cells(node, INDEX);
        entry.put("index", new Cell(name, Dialect.CLEAN, Path.of(""), yaml.place(node)));
        put(indices, Indices.identity(name), entry);
      } else {
        throw new BadText(
            "is not a currency, a pair such as EUR/USD, a known index or one defined under"
                + " indices:, nor one of "
                + String.join(", ", TOP.names()));
      }
    } catch (BadText e) {
      findings.fileError(yaml.place(node), name + ": " + e.cause());
    } catch (InvalidInputException e) {
      findings.fileError(yaml.place(node), name + ": " + e.reason());
    }
  }

  private void setting(String key, Node node) {
    switch (key) {
      case "fixings" -> YamlDocument.items(node).forEach(item -> fixings.add(cell(item)));
      case Keys.QUOTES -> YamlDocument.items(node).forEach(item -> quotes.add(cell(item)));

      case "correlations" -> YamlDocument.items(node).forEach(this::correlation);
      case "plain_trades" ->
          plainFromCurves = PLAIN_TRADES.require(cell(node).text()).equals("curves");
      default -> common.put(key, cell(node));
    }
  }

  private void pair(String name, Node node) {
    if (pairs.containsKey(name.substring(4) + "/" + name.substring(0, 3))) {
      throw new BadText("is given the other way round too; keep one");
    }
    Map<String, Cell> cells = cells(node, PAIR);
    Fields fields = fields(cells, yaml.place(node));
    if (fields.has("spot") && fields.number("spot") <= 0) {
      fields.fault("spot", "must be above 0");
    }
    Words.days(fields, "spot_lag");
    if (fields.faults() > 0) {
      findings.breakRun();
    }
    put(pairs, name, cells);
  }

  private void correlation(Node row) {
    List<Node> items = YamlDocument.items(row);
    List<String> both =
        items.stream()
            .limit(2)
            .map(item -> YamlDocument.text(item).toUpperCase(Locale.ROOT))
            .toList();
    if (items.size() != 3
        || both.get(0).equals(both.get(1))
        || !both.stream().allMatch(name -> Money.isCode(name) || Currencies.isPair(name))) {
      findings.fileError(
          yaml.place(row),
          "correlations: expected two currencies or pairs and a number, as in [EUR, EUR/USD, 0.2]");
      return;
    }
    Cell value = cell(items.get(2));
    Fields fields = fields(Map.of("correlations", value), value.place());
    fields.correlation("correlations");
    if (correlations.put(both, value) != null) {
      fields.fault("correlations", String.join(" with ", both) + " is given twice");
    }
    correlations.put(List.of(both.get(1), both.get(0)), value);
    if (fields.faults() > 0) {
      findings.breakRun();
    }
  }

  private Map<String, Cell> withNamedModel(Map<String, Cell> own) {
    Cell name = own.get("model");
    Map<String, Cell> named = new LinkedHashMap<>();
    names
        .models()
        .getOrDefault(name == null ? "" : Vocabulary.squeeze(name.text()), Map.of())
        .forEach((key, cells) -> named.put(key, single(key, cells)));
    Map<String, Cell> all = Row.layer(own, named);
    if (named.containsKey("model")) {
      all.put("model", named.get("model"));
    }
    return all;
  }

  private Map<String, Cell> cells(Node node, Vocabulary keys) {
    Map<String, Cell> cells = new LinkedHashMap<>();
    yaml.values(node, keys).forEach((key, values) -> cells.put(key, single(key, values)));
    return cells;
  }

  private static Cell single(String key, List<Cell> values) {
    if (values.size() > 1) {
      throw new BadText(key + ": a market has one value for each key; vary it with --scenarios");
    }
    return values.get(0);
  }

  private Cell cell(Node node) {
    Cell cell = yaml.cell(node);
    if (cell.text().isEmpty()) {
      throw new BadText("expected a single value");
    }
    return cell;
  }

  private Fields fields(Map<String, Cell> cells, String place) {
    return new Fields(new Row(place, cells, Map.of(), Set.of()), place, findings);
  }

  private static void put(
      Map<String, Map<String, Cell>> entries, String name, Map<String, Cell> cells) {
    if (entries.put(name, cells) != null) {
      throw new BadText("is in the market twice");
    }
  }
}
