package org.arrears.internal.suite;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.arrears.internal.cases.Batch;
import org.arrears.internal.cases.Scenario;
import org.arrears.internal.cases.Slice;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.Findings;
import org.arrears.internal.keys.Keys;
import org.arrears.internal.keys.MarketKey;
import org.arrears.internal.keys.Row;
import org.arrears.internal.market.Context;
import org.arrears.internal.market.CurveStyle;
import org.arrears.internal.market.MarketFiles;
import org.arrears.internal.quotes.QuoteSheet;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.Dialect;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.internal.table.Fields;
import org.arrears.internal.table.Header;
import org.arrears.internal.table.TableReader;
import org.arrears.internal.trade.ModelParser;
import org.arrears.validation.Claim;

/** Reads a table of scenarios, and the curves that they name for the given entries. */
record ScenarioReader(TableReader tables, MarketFiles curves, List<Batch.Entry> entries) {
  private static final List<String> NAMES = List.of("scenario", "name", "id");
  private static final List<String> FIXED =
      List.of(
          "model",
          "foreign_model",
          "valuation_date",
          "claimed_dv01",
          "claimed_vega",
          CurveStyle.RATES,
          CurveStyle.UNIT,
          CurveStyle.COMPOUNDING,
          CurveStyle.DAY_COUNT);

  private static final Vocabulary COLUMNS =
      Keys.caseAnd(1, NAMES.toArray(String[]::new))
          .with(heading -> MarketKey.parse(heading).isPresent());

  /** The scenarios, without the keys that flags have set. A fault here touches every case. */
  List<Scenario> read(Path file, Set<String> flagged) {
    Findings findings = tables.findings();
    int before = findings.errors().size();
    List<Row> rows = new ArrayList<>();
    for (Row row : tables.read(file, COLUMNS)) {
      if (Stream.concat(
              NAMES.stream().map(row.cells()::get).filter(Objects::nonNull).map(Cell::text),
              row.extra().values().stream().limit(1))
          .anyMatch(Header::isTotal)) {
        findings.notice(row.place(), "is a total, and is left out of the scenarios");
      } else {
        rows.add(row);
      }
    }
    Set<String> bookKeys = new HashSet<>();
    Set<Context> contexts = new LinkedHashSet<>();
    for (Batch.Entry entry : entries) {
      bookKeys.addAll(entry.origin().inputs().keySet());
      if (Scenario.reaches("curve", entry.origin().inputs().keySet())
          || Scenario.reaches("foreign_curve", entry.origin().inputs().keySet())
          || entry.origin().inputs().containsKey("valuation_date")) {
        contexts.add(Context.of(curves, Slice.Inputs.of(entry).row(entry.origin().inputs())));
      }
    }
    Map<String, Scenario> byName = new LinkedHashMap<>();
    for (Row row : rows) {
      Scenario scenario = scenario(row, byName.size() + 1, contexts, flagged);
      if (byName.put(scenario.name(), scenario) != null) {
        findings.rowError(
            row.place(), "the scenario " + BadText.quote(scenario.name()) + " is named twice");
      }
    }
    List<String> keys =
        rows.stream()
            .flatMap(row -> row.cells().keySet().stream())
            .distinct()
            .filter(key -> !NAMES.contains(key))
            .toList();
    for (String key : keys) {
      if (FIXED.contains(key)) {
        findings.rowError(
            file.toString(), key + ": is the same in every scenario; set it with the cases");
      } else if (!entries.isEmpty()
          && entries.stream()
              .map(Batch.Entry::origin)
              .noneMatch(
                  origin ->
                      origin.rows().stream()
                          .anyMatch(
                              row -> !Scenario.reached(key, row, origin.inputs()).isEmpty()))) {
        findings.rowError(
            file.toString(),
            key + ": no case has a model with this key, so it would change nothing");
      }
    }
    if (findings.errors().size() == before && keys.isEmpty()) {
      findings.rowError(file.toString(), "overrides nothing; give it a column such as volatility");
    }
    if (findings.errors().size() > before) {
      findings.breakRun();
    } else if (bookKeys.contains(Claim.NAME)
        && !keys.contains(Claim.NAME)
        && !flagged.contains(Claim.NAME)) {
      findings.notice(
          file,
          "a claimed value is judged only in scenarios that leave its model and contract as they"
              + " are");
    }
    return List.copyOf(byName.values());
  }

  private Scenario scenario(Row row, int number, Set<Context> contexts, Set<String> flagged) {
    Fields fields = new Fields(row, row.place(), tables.findings());
    Map<String, Scenario.Value> values = new LinkedHashMap<>();
    Map<String, String> curveNames = new TreeMap<>();
    row.cells()
        .forEach(
            (key, cell) -> {
              if (NAMES.contains(key) || FIXED.contains(key) || flagged.contains(key)) {
                return;
              }
              values.put(
                  key.equals("fixed_rate") ? "strike" : key,
                  new Scenario.Value(cell.text(), cell.dialect()));
              String plain = MarketKey.parse(key).map(MarketKey::plainKey).orElse(key);
              if (key.equals(Keys.QUOTES)) {
                curveNames.putAll(quotes(fields));
              } else if (Keys.CURVE_KEYS.contains(plain) || Keys.TABLE_KEYS.contains(plain)) {
                contexts.forEach(
                    context ->
                        curve(fields, key, plain, context)
                            .ifPresent(
                                name ->
                                    curveNames.put(
                                        Scenario.curveKey(key, context.reading()), name)));
              } else if (key.startsWith("corr_")) {
                fields.correlation(key);
              } else if (Keys.MODEL_KEYS.contains(plain) && !Keys.FIT_KEYS.contains(plain)) {
                fields.rate(key, Double.POSITIVE_INFINITY);
              }
            });
    if (flagged.contains(Claim.NAME)) {
      // A pricer will give each scenario a claim of its own.
      values.put(Claim.NAME, new Scenario.Value("0", Dialect.CLEAN));
    }
    String name =
        NAMES.stream()
            .map(row.cells()::get)
            .filter(Objects::nonNull)
            .findFirst()
            .map(Cell::text)
            .orElse(Integer.toString(number));
    return new Scenario(name, row.place(), values, curveNames);
  }

  /** The run's name for a scenario's quotes, in place of each table that the cases have. */
  private Map<String, String> quotes(Fields fields) {
    Map<String, String> names = new TreeMap<>();
    for (Batch.Entry entry : entries) {
      Map<String, Object> inputs = entry.origin().inputs();
      if (inputs.get(Keys.QUOTES) instanceof String table) {
        names.computeIfAbsent(
            Scenario.curveKey(Keys.QUOTES, table),
            key -> {
              QuoteSheet sheet =
                  QuoteSheet.named(
                      table,
                      Context.of(curves, Slice.Inputs.of(entry).row(inputs)),
                      ModelParser::ofCurrency);
              return fields
                  .get(Keys.QUOTES, sheet::replacedBy, (cell, name) -> "")
                  .flatMap(Function.identity())
                  .orElse(table);
            });
      }
    }
    return names;
  }

  private Optional<String> curve(Fields fields, String key, String plain, Context context) {
    return fields.get(key, cell -> curves.name(plain, cell, context), (cell, name) -> name);
  }
}
