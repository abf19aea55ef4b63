package org.arrears.internal.quotes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.arrears.contract.Index;
import org.arrears.contract.MarketIndex;
import org.arrears.internal.bootstrap.Instrument;
import org.arrears.internal.bootstrap.Quote;
import org.arrears.internal.format.BadText;
import org.arrears.internal.keys.Keys;
import org.arrears.internal.keys.MarketEntries;
import org.arrears.internal.keys.Row;
import org.arrears.internal.market.Context;
import org.arrears.internal.market.Kept;
import org.arrears.internal.market.MarketFiles;
import org.arrears.internal.schedule.Indices;
import org.arrears.internal.schedule.SwapConventions;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.table.TableReader;
import org.arrears.model.Curve;
import org.arrears.model.InvalidInputException;
import org.arrears.term.CurrencyPair;

/** Gives a market the curves of its quotes, as if each had been named in its entry. */
public final class QuotedMarket {
  /** The key of a currency's entry that says in which currency its trades are collateralised. */
  public static final String COLLATERAL = "collateral";

  /** Any of these keys gives a model its discount curve. */
  public static final List<String> CURVE_SOURCES = List.of("curve", "zero_rate", "r0");

  private final MarketEntries market;
  private final Context context;
  private final String table;
  private final List<Quote> quotes;
  private final Map<String, Map<String, Cell>> currencies = new LinkedHashMap<>();
  private final Map<String, Map<String, Cell>> indices = new HashMap<>();

  /** The entries as the quotes read them, in which no currency is under another's collateral. */
  private final Map<String, Map<String, Cell>> entries = new HashMap<>();

  private record Outcome(Optional<MarketEntries> market) {}

  private QuotedMarket(MarketEntries market, Context context, String table, List<Quote> quotes) {
    this.market = market;
    this.context = context;
    this.table = table;
    this.quotes = quotes;
    market.currencies().forEach((code, entry) -> currencies.put(code, new LinkedHashMap<>(entry)));
    market.indices().forEach((name, entry) -> indices.put(name, new LinkedHashMap<>(entry)));
  }

  /**
   * The market with its curves, on a day, or nothing after recording why not. They are built once
   * in a run.
   */
  public static Optional<MarketEntries> of(
      MarketEntries market, Context context, QuoteSheet.Models parser) {
    return !market.hasQuotes()
        ? Optional.of(market)
        : context
            .files()
            .kept()
            .once(
                List.of(market.place(), context.reading()),
                Outcome.class,
                () -> new Outcome(build(market, context, parser)))
            .market;
  }

  private static Optional<MarketEntries> build(
      MarketEntries market, Context context, QuoteSheet.Models parser) {
    TableReader tables = context.files().reader().orElseThrow();
    int before = tables.findings().faults();
    List<Map<String, Object>> rows = new ArrayList<>();
    Set<String> files = new LinkedHashSet<>();
    BiConsumer<Cell, Optional<Cell>> reader =
        (file, index) -> {
          files.add(file.text());
          try {
            rows.addAll(QuoteTable.read(tables, file.asPath(), index, market.names(), context));
          } catch (BadText e) {
            tables.findings().fileError(file.place(), "quotes: " + e.cause());
          }
        };
    market.quotes().forEach(file -> reader.accept(file, Optional.empty()));
    new TreeMap<>(market.indices())
        .values()
        .forEach(
            entry ->
                Optional.ofNullable(entry.get(Keys.QUOTES))
                    .ifPresent(
                        file -> reader.accept(file, Optional.ofNullable(entry.get("index")))));
    QuotedMarket quoted =
        new QuotedMarket(
            market,
            context,
            context.files().kept().reserve(String.join(", ", files)),
            rows.stream().map(row -> QuoteParser.stored(row, context)).toList());
    return QuoteSheet.stored(
            tables.findings(),
            before,
            () -> {
              quoted.nameCurves();
              return new QuoteSheet(quoted.table, rows, quoted.entries, context, parser);
            })
        .map(
            sheet -> {
              Fits.of(context.files()).add(sheet);
              Map<String, Cell> common = new LinkedHashMap<>(market.common());
              common.remove(COLLATERAL);
              common.put(Keys.QUOTES, Kept.cell(quoted.table, market.place()));
              return market.with(common, quoted.currencies, quoted.indices);
            });
  }

  /**
   * The keys that say which swaps a currency's matrix is of. By default that is the overnight swap,
   * but in euros the swap on EURIBOR-6M, where the market has its curve.
   */
  public static Map<String, Cell> matrixKeys(
      Map<String, Map<String, Cell>> indices,
      String currency,
      Map<String, Cell> entry,
      String place) {
    Map<String, Cell> keys = new LinkedHashMap<>();
    Cell index =
        entry.getOrDefault(
            "calibration_index",
            currency.equals("EUR") && curve(indices, "EURIBOR-6M").isPresent()
                ? Kept.cell("EURIBOR-6M", place)
                : null);
    Optional.ofNullable(index).ifPresent(own -> keys.put("calibration_index", own));
    Optional.ofNullable(index)
        .map(Cell::text)
        .or(() -> SwapConventions.overnight(currency).map(MarketIndex::name))
        .flatMap(name -> curve(indices, name))
        .ifPresent(own -> keys.put("calibration_curve", own));
    keys.putAll(entry);
    return keys;
  }

  private static Optional<Cell> curve(Map<String, Map<String, Cell>> indices, String index) {
    return Optional.ofNullable(
        indices.getOrDefault(Indices.identity(index), Map.of()).get("curve"));
  }

  private Cell cell(String curve) {
    return Kept.cell(QuoteSheet.storedName(curve, table), market.place());
  }

  private Optional<String> quoted(String name) {
    return quotes.stream()
        .map(Quote::curve)
        .filter(own -> Indices.identity(own).equals(Indices.identity(name)))
        .findFirst();
  }

  private void nameCurves() {
    Map<String, Cell> common = new LinkedHashMap<>(market.common());
    common.put("valuation_date", Kept.cell(String.valueOf(context.today().date()), market.place()));
    context
        .style()
        .said()
        .forEach((key, value) -> common.put(key, Kept.cell(value, market.place())));
    entries.put(QuoteEntries.MARKET, common);
    market.indices().forEach((name, entry) -> entries.put(name, Row.layer(entry, common)));
    entries.putAll(market.pairs());
    for (Quote quote : quotes) {
      if (curve(market.indices(), quote.curve()).isPresent()) {
        throw new InvalidInputException(
            market.place(), quote.curve() + ": has both a curve and quotes; keep one");
      }
      indices
          .computeIfAbsent(Indices.identity(quote.curve()), name -> new HashMap<>())
          .put("curve", cell(quote.curve()));
      quote
          .indices()
          .forEach(
              index -> currencies.computeIfAbsent(index.currency(), code -> new LinkedHashMap<>()));
      if (quote.instrument() == Instrument.FUTURE
          && quote.indices().get(0).type() == Index.Type.OVERNIGHT) {
        addFixings(quote.curve());
      }
    }
    currencies.forEach((code, entry) -> discount(code, entry, common));
    Optional.ofNullable(common.get(COLLATERAL))
        .ifPresent(
            code -> currencies.values().forEach(entry -> entry.putIfAbsent(COLLATERAL, code)));
    boolean said = currencies.values().stream().anyMatch(entry -> entry.containsKey(COLLATERAL));
    // A trade in two currencies has one collateral: that which the market names, or else the first
    // that is quoted.
    Map<Set<String>, String> chosen = new HashMap<>();
    for (Quote quote : quotes) {
      CurrencyPair pair = quote.pair();
      if (pair != null
          && (said
              || !chosen
                  .computeIfAbsent(Set.of(pair.first(), pair.second()), both -> quote.curve())
                  .equals(quote.curve()))) {
        indices.remove(Indices.identity(quote.curve()));
      }
    }
    currencies.forEach(this::collateralise);
  }

  private void addFixings(String index) {
    String name = Indices.identity(index);
    List<MarketFiles.History> files = new ArrayList<>();
    market.fixings().forEach(cell -> files.add(new MarketFiles.History(cell, "")));
    Optional.ofNullable(market.indices().getOrDefault(name, Map.of()).get("fixings"))
        .ifPresent(cell -> files.add(new MarketFiles.History(cell, index)));
    try {
      context
          .files()
          .joined(files, context.today())
          .ifPresent(
              cell -> entries.computeIfAbsent(name, key -> new HashMap<>()).put("fixings", cell));
    } catch (BadText e) {
      throw new InvalidInputException(market.place(), "fixings: " + e.cause());
    }
  }

  /**
   * A currency discounts on its own curve, which may be a quoted one, or else on its overnight
   * index's.
   */
  private void discount(String code, Map<String, Cell> entry, Map<String, Cell> common) {
    Optional<String> named =
        Optional.ofNullable(entry.get("curve")).flatMap(own -> quoted(own.text()));
    named.ifPresent(name -> entry.put("curve", cell(name)));
    Optional<String> usual = SwapConventions.overnight(code).map(MarketIndex::name);
    Optional<String> overnight =
        Stream.concat(
                usual.stream(),
                quotes.stream()
                    .flatMap(quote -> quote.indices().stream())
                    .filter(
                        index ->
                            index.type() == Index.Type.OVERNIGHT && index.currency().equals(code))
                    .map(MarketIndex::name))
            .filter(name -> curve(indices, name).isPresent())
            .findFirst();
    boolean own = named.isEmpty() && (entry.containsKey("curve") || entry.containsKey("zero_rate"));
    Optional<String> discount =
        own
            ? Optional.of(code)
            : named
                .filter(name -> !name.contains("-IN-"))
                .or(() -> overnight.map(name -> quoted(name).orElse(Indices.identity(name))));
    if (CURVE_SOURCES.stream().noneMatch(entry::containsKey)) {
      overnight.flatMap(name -> curve(indices, name)).ifPresent(cell -> entry.put("curve", cell));
    } else if (own
        && overnight.isEmpty()
        && usual.isPresent()
        && quotes.stream().anyMatch(quote -> quote.curve().startsWith(code + "-IN-"))) {
      // Where the currency is discounted under other collateral, its overnight index still needs
      // its own curve.
      Curve curve =
          new QuoteEntries(Map.of(code, Row.layer(entry, common)), Set.of(), context).given(code);
      indices
          .computeIfAbsent(Indices.identity(usual.get()), name -> new HashMap<>())
          .put("curve", Kept.cell(context.files().kept().nameOf(curve, code), market.place()));
    }
    Map<String, Cell> read = Row.layer(matrixKeys(indices, code, entry, market.place()), common);
    discount.ifPresent(name -> read.put(QuoteEntries.DISCOUNT, Kept.cell(name, market.place())));
    read.put("currency", Kept.cell(code, market.place()));
    entries.put(code, read);
  }

  private void collateralise(String code, Map<String, Cell> entry) {
    Cell posted = entry.remove(COLLATERAL);
    if (posted != null && !posted.text().equalsIgnoreCase(code)) {
      String name = Quote.collateralised(code, posted.text().toUpperCase(Locale.ROOT));
      entry.remove("zero_rate");
      entry.put(
          "curve",
          cell(
              quoted(name)
                  .orElseThrow(
                      () ->
                          new InvalidInputException(
                              posted.place(),
                              "collateral: no FX swap or cross-currency swap gives "
                                  + name
                                  + "; quote them, or give "
                                  + code
                                  + ": {collateral: "
                                  + code
                                  + "}"))));
    }
  }
}
