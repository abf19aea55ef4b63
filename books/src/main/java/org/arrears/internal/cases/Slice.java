package org.arrears.internal.cases;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.arrears.internal.format.Findings;
import org.arrears.internal.keys.Keys;
import org.arrears.internal.keys.Origin;
import org.arrears.internal.keys.ReportHeader;
import org.arrears.internal.keys.Row;
import org.arrears.internal.market.Context;
import org.arrears.internal.market.MarketData;
import org.arrears.internal.market.MarketFiles;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.Dialect;
import org.arrears.validation.Case;
import org.arrears.validation.Claim;

/**
 * Some cases under some scenarios, as plain data from which any JVM builds the same entries.
 *
 * @param scenarios none to take the cases as they are
 */
public record Slice(List<Inputs> cases, List<Scenario> scenarios, MarketData market) {
  /**
   * One case's inputs.
   *
   * @param lastDigit of the claim as it was written, which its clean spelling has lost
   */
  public record Inputs(String id, Origin origin, double lastDigit) {
    public static Inputs of(Batch.Entry entry) {
      Claim claim = entry.subject().claim();
      return new Inputs(
          entry.subject().id(), entry.origin(), claim == null ? 0 : claim.lastDigit());
    }

    private List<Row> rows() {
      return origin.rows().stream().map(this::row).toList();
    }

    public Row row(Map<String, Object> inputs) {
      Map<String, Cell> cells = new LinkedHashMap<>();
      inputs.forEach((key, value) -> cells.put(key, cell(String.valueOf(value))));
      cells.put("id", cell(id));
      return new Row(
          origin.source(), cells, Map.of(), Set.of(), Set.of(), origin.sweep(), "", null);
    }

    private Cell cell(String text) {
      return new Cell(text, Dialect.CLEAN, Path.of(""), origin.source());
    }

    /**
     * The entry, with the user's columns and the claim's digits, which play no part in building it.
     */
    private Batch.Entry completed(Batch.Entry entry) {
      Claim claim = entry.subject().claim();
      Origin built = entry.origin();
      Map<String, String> extra = new LinkedHashMap<>(origin.extra());
      extra.putAll(built.extra());
      boolean sameClaim =
          claim != null && Objects.equals(origin.inputs().get(Claim.NAME), claim.value());
      return new Batch.Entry(
          claim != null && sameClaim
              ? entry.subject().withClaim(new Claim(claim.value(), lastDigit))
              : entry.subject(),
          new Origin(
              built.source(),
              built.inputs(),
              built.legs(),
              extra.isEmpty() ? Map.of() : extra,
              built.sweep()),
          entry.flows());
    }
  }

  /** The entries as they are, with the files that they name. */
  public static Slice of(List<Batch.Entry> entries, MarketData market) {
    return of(entries.stream().map(Inputs::of).toList(), List.of(), market);
  }

  static Slice of(List<Inputs> cases, List<Scenario> scenarios, MarketData market) {
    Stream<String> ofCases =
        cases.stream()
            .flatMap(inputs -> inputs.origin().rows().stream())
            .flatMap(
                row ->
                    Stream.concat(Keys.CURVE_KEYS.stream(), Keys.TABLE_KEYS.stream()).map(row::get))
            .filter(Objects::nonNull)
            .map(String::valueOf);
    return new Slice(
        cases,
        scenarios,
        market.namedBy(
            Stream.concat(
                    ofCases,
                    scenarios.stream().flatMap(scenario -> scenario.curves().values().stream()))
                .distinct()));
  }

  /** Builds each case under each scenario in turn. */
  public Batch open(Consumer<Case> requirement) {
    return open(requirement, new Findings());
  }

  Batch open(Consumer<Case> requirement, Findings findings) {
    RowParser parser = new RowParser(new MarketFiles(market), findings, requirement);
    List<Batch.Entry> entries = new ArrayList<>();
    for (Inputs inputs : cases) {
      for (List<Row> rows : variants(inputs.rows(), parser)) {
        parser.parse(rows).map(inputs::completed).ifPresent(entries::add);
      }
    }
    Map<String, Origin> origins = new HashMap<>();
    cases.forEach(inputs -> origins.put(inputs.id, inputs.origin));
    return new Batch(
        entries,
        parser.unpriced().stream()
            .map(trade -> trade.from(origins.getOrDefault(trade.id(), trade.origin())))
            .toList(),
        List.of(),
        market,
        Map.of(),
        findings,
        ReportHeader.NONE);
  }

  /** Whether some scenario leaves an entry's claim standing, or brings its own. */
  public static boolean keepsClaim(Batch.Entry entry, List<Scenario> scenarios, MarketData market) {
    RowParser parser = new RowParser(new MarketFiles(market), new Findings(), subject -> {});
    return scenarios.stream()
        .anyMatch(
            scenario ->
                new Slice(List.of(), List.of(scenario), market)
                    .variants(Inputs.of(entry).rows(), parser)
                    .get(0)
                    .get(0)
                    .cells()
                    .containsKey(Claim.NAME));
  }

  /**
   * A case's rows under each scenario. Its claim stands only where it is a claim on the same thing.
   */
  private List<List<Row>> variants(List<Row> base, RowParser parser) {
    if (scenarios.isEmpty()) {
      return List.of(base);
    }
    Map<String, Cell> whole = base.get(0).cells();
    Optional<List<Object>> claimedOf =
        whole.containsKey(Claim.NAME) || whole.containsKey(Keys.FLOWS)
            ? parser.priced(base)
            : Optional.empty();
    List<List<Row>> variants = new ArrayList<>();
    String reading =
        Context.of(new MarketFiles(new MarketData(Map.of(), Map.of())), base.get(0)).reading();
    for (Scenario scenario : scenarios) {
      List<Row> rows = base.stream().map(row -> scenario.over(row, base.get(0), reading)).toList();
      boolean stale = claimedOf.isPresent() && !claimedOf.equals(parser.priced(rows));
      variants.add(
          !stale
              ? rows
              : rows.stream()
                  .map(
                      row ->
                          scenario.values().containsKey(Claim.NAME)
                              ? row.without(Keys.FLOWS)
                              : row.withoutClaim())
                  .toList());
    }
    return variants;
  }
}
