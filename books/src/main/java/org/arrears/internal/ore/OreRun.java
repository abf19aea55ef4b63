package org.arrears.internal.ore;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.Xml;
import org.arrears.internal.keys.MarketEntries;
import org.arrears.internal.keys.Row;
import org.arrears.internal.market.Kept;
import org.arrears.internal.outside.OutsideTrade;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.DateText;
import org.arrears.internal.spelling.Dialect;
import org.arrears.internal.table.JoinedClaims;
import org.arrears.internal.table.TableReader;
import org.arrears.term.CurrencyPair;
import org.arrears.validation.Claim;
import org.jspecify.annotations.Nullable;

/**
 * One run of ORE: its trades, with the prices, flows and curves that it wrote.
 *
 * @param flows the file of its flows, if it has written one
 * @param market null if it has written no pillars
 */
public record OreRun(
    List<Entry> trades,
    Optional<Path> flows,
    Map<String, Cell> common,
    Optional<Cell> fixings,
    @Nullable MarketEntries market) {
  /** What to do where there is no market. */
  public static final String NO_PILLARS =
      "there is no market: have ORE write todaysmarketcalibration.csv (in ore.xml, an active"
          + " Analytic of type todaysMarketCalibration), or give --market";

  /** A trade, with the keys that the run gives it and what its envelope says. */
  public record Entry(OutsideTrade trade, Map<String, Cell> keys, Map<String, String> envelope) {}

  /** Whether a file's root is that of an ore.xml or of a portfolio. */
  public static boolean isOne(Xml root) {
    return root.name().equals("ORE") || root.name().equals("Portfolio");
  }

  /** The run of an ore.xml, or a portfolio alone. Its results are read only if they are wanted. */
  public static OreRun read(Xml root, Path file, TableReader tables, Kept kept, boolean results) {
    OreFiles files = new OreFiles(root, file, tables);
    OreIndices indices =
        OreIndices.of(
            root.name().equals("ORE")
                ? files.xml("conventionsFile")
                : files.beside("conventions.xml"),
            files.calendars());
    Map<String, Map<String, Cell>> prices = new HashMap<>();
    Map<String, Double> inBase = new HashMap<>();
    files
        .output("npv", "npv.csv")
        .filter(own -> results)
        .ifPresent(
            npv ->
                files.rows(
                    npv,
                    "#TradeId NPV NpvCurrency",
                    (row, place) -> {
                      Cell price = Kept.cell(row.apply("NPV"), place);
                      if (!price.text().matches("(?i)|#N/A|-?nan")
                          && !tables.reading().columns().ignores(Claim.NAME)) {
                        prices.put(
                            row.apply("#TradeId"),
                            Map.of(
                                Claim.NAME,
                                price,
                                "claim_currency",
                                price.with(row.apply("NpvCurrency"))));
                      }
                      OreMarket.rate(row.apply("NPV(Base)"), price.text(), 1e3)
                          .ifPresent(rate -> inBase.putIfAbsent(row.apply("NpvCurrency"), rate));
                    }));
    List<Entry> trades = new ArrayList<>();
    for (Path portfolio :
        root.name().equals("ORE") ? files.inputs("portfolioFile") : List.of(file)) {
      OreTrades.of(portfolio.equals(file) ? root : files.xml(portfolio), portfolio, indices)
          .forEach(
              own ->
                  trades.add(
                      new Entry(
                          own.getKey(),
                          prices.getOrDefault(own.getKey().id(), Map.of()),
                          own.getValue())));
    }
    if (trades.isEmpty()) {
      throw new BadText("has no trade" + (root.name().equals("ORE") ? " in a portfolioFile" : ""));
    }
    trades.forEach(trade -> prices.remove(trade.trade.id()));
    if (!prices.isEmpty()) {
      tables
          .findings()
          .unjudgedPrices(
              file.toString(),
              "these prices have no trade, and are not judged"
                  + JoinedClaims.listed(new TreeSet<>(prices.keySet())));
    }
    Optional<LocalDate> today = files.setup("asofDate").map(OreWords::date);
    Optional<Path> flows = files.output("cashflow", "flows.csv").filter(own -> results);
    Optional<Cell> fixings =
        files.inputs("fixingDataFile").stream()
            .filter(own -> own.toFile().length() > 2)
            .findFirst()
            .map(
                own ->
                    new Cell(
                        String.valueOf(own.getFileName()), Dialect.CLEAN, own, file.toString()));
    return new OreRun(
        trades,
        flows,
        common(files, today, file),
        fixings,
        today
            .filter(day -> results)
            .flatMap(day -> new OreMarket(files, kept, day).read(flows, inBase))
            .orElse(null));
  }

  /**
   * The run's market, with any of the user's own over it. A currency that the user gives a curve
   * takes none of ORE's.
   */
  public Optional<MarketEntries> under(@Nullable MarketEntries own) {
    MarketEntries upper = own == null ? market : own;
    if (upper == null) {
      return Optional.empty();
    }
    Cell day = upper.common().get("valuation_date");
    Cell asOf = common.get("valuation_date");
    if (day != null && asOf != null && !DateText.require(day).equals(DateText.require(asOf))) {
      throw new BadText(
          "is a run as of "
              + asOf.text()
              + ", but the market at "
              + upper.place()
              + " is of "
              + day.text());
    }
    Map<String, Map<String, Cell>> currencies = new LinkedHashMap<>(upper.currencies());
    Map<String, Map<String, Cell>> indices = new HashMap<>(upper.indices());
    Map<String, Map<String, Cell>> pairs = new HashMap<>(upper.pairs());
    if (own != null && market != null && !own.hasQuotes()) {
      Predicate<String> open =
          code ->
              Stream.of("curve", "zero_rate", "r0")
                  .noneMatch(own.currencies().getOrDefault(code, Map.of())::containsKey);
      market.currencies().forEach((code, keys) -> currencies.merge(code, keys, Row::layer));
      market
          .indices()
          .forEach(
              (name, keys) -> {
                if (open.test(Objects.requireNonNull(keys.get("index")).text().substring(0, 3))) {
                  indices.merge(name, keys, Row::layer);
                }
              });
      market
          .pairs()
          .forEach(
              (name, keys) -> {
                String inverse = CurrencyPair.of(name).inverse().toString();
                if (!pairs.getOrDefault(name, Map.of()).containsKey("spot")
                    && (pairs.containsKey(name) || !pairs.containsKey(inverse))) {
                  pairs.merge(name, keys, Row::layer);
                }
              });
    }
    return Optional.of(
        new MarketEntries(
            upper.place(),
            upper.common(),
            currencies,
            indices,
            pairs,
            upper.correlations(),
            upper.fixings().isEmpty() ? fixings.stream().toList() : upper.fixings(),
            upper.plainFromCurves()
                || currencies.values().stream().noneMatch(keys -> keys.containsKey("model")),
            upper.quotes(),
            upper.names()));
  }

  /** The keys that the run's setup gives every trade. */
  private static Map<String, Cell> common(OreFiles files, Optional<LocalDate> today, Path file) {
    Map<String, Cell> common = new HashMap<>();
    today.ifPresent(day -> common.put("valuation_date", Kept.cell(day, file.toString())));
    common.put(
        "include_today",
        Kept.cell(
            files
                    .setup("includeTodaysCashFlows")
                    .or(() -> files.setup("includeReferenceDateEvents"))
                    .filter(text -> text.matches("(?i)y|yes|true|1"))
                    .isPresent()
                ? "yes"
                : "no",
            file.toString()));
    return common;
  }
}
