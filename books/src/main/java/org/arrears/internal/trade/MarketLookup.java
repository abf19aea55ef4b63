package org.arrears.internal.trade;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.arrears.contract.Index;
import org.arrears.contract.MarketIndex;
import org.arrears.internal.bootstrap.Quote;
import org.arrears.internal.keys.Keys;
import org.arrears.internal.keys.MarketEntries;
import org.arrears.internal.keys.Row;
import org.arrears.internal.market.CurveStyle;
import org.arrears.internal.market.Kept;
import org.arrears.internal.market.MarketFiles;
import org.arrears.internal.quotes.QuotedMarket;
import org.arrears.internal.schedule.Denomination;
import org.arrears.internal.schedule.Indices;
import org.arrears.internal.schedule.Terms;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.Dialect;
import org.arrears.internal.spelling.NumberText;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.model.InvalidInputException;
import org.arrears.term.CurrencyPair;
import org.arrears.term.CurrencyTerms;
import org.arrears.term.MarketTerms;
import org.jspecify.annotations.Nullable;

/**
 * What a market has for one trade: the keys of its model, and of each leg's curves. Files and Java
 * both come through here. Whatever is missing is an {@link InvalidInputException} that offers the
 * line to add.
 */
public record MarketLookup(MarketEntries market, List<Terms> legs) {

  /** The keys that a second currency's model can have. */
  private static final List<String> OF_FOREIGN =
      Vocabulary.words(
          "model r0 mean_reversion volatility volatility_curve drift_intercept long_run_mean"
              + " zero_rate curve calibrate_to calibration_scope calibration_type calibration_shift"
              + " calibration_index calibration_curve");

  private static final List<String> CORRELATIONS =
      List.of("corr_domestic_foreign", "corr_domestic_fx", "corr_foreign_fx");

  /** The currency of the trade's model; of two, the domestic one. */
  String currency() {
    return pair().map(CurrencyPair::second).orElseGet(() -> codes().iterator().next());
  }

  private Set<String> codes() {
    Set<String> named = Denomination.codes(legs);
    Set<String> codes = named.isEmpty() ? market.currencies().keySet() : named;
    if (codes.size() > 2 || (named.isEmpty() && codes.size() != 1)) {
      throw new InvalidInputException(
          "currency",
          named.isEmpty()
              ? "is missing, and the trade has no index to take it from"
              : "a trade and its value may be in two currencies, but these are in "
                  + String.join(", ", codes));
    }
    return codes;
  }

  /**
   * The trade's pair: its own, or else the market's. A plain quanto's has its index at home, so
   * that a market model can take it.
   */
  public Optional<CurrencyPair> pair() {
    List<String> codes = List.copyOf(codes());
    if (codes.size() == 1) {
      return Optional.empty();
    }
    CurrencyPair either = new CurrencyPair(codes.get(0), codes.get(1));
    Terms first = legs.get(0);
    boolean quanto =
        legs.stream()
            .allMatch(
                leg ->
                    leg.paidIn().equals(first.paidIn())
                        && !leg.readsFx()
                        && (leg.projections().isEmpty() || leg.isQuanto()));
    return Denomination.ofTrade(legs, CurrencyTerms.PAIR)
        .or(
            () ->
                Optional.of(
                    ((quanto && legs.stream().anyMatch(Terms::isQuanto))
                            ? first.paidIn().orElse("").equals(either.first())
                            : !market.pairs().containsKey(either.inverse().toString()))
                        ? either
                        : either.inverse()));
  }

  /** Whether the market has the trade's currencies. */
  boolean isCovered() {
    Set<String> named = Denomination.codes(legs);
    return named.isEmpty()
        ? market.currencies().size() == 1
        : market.currencies().keySet().containsAll(named);
  }

  /** Whether the trade is to be valued with no model. */
  boolean isFromCurves() {
    return market.plainFromCurves() && legs.stream().allMatch(Terms::isPlain);
  }

  /**
   * The keys of the trade's model.
   *
   * @param ownModel the kind of model that the trade names, if it does. Another kind's numbers mean
   *     something else, so then only the curve is taken.
   * @param given whether the trade has a key of its own
   */
  public Map<String, Cell> model(@Nullable String ownModel, Predicate<String> given) {
    Map<String, Cell> entry =
        QuotedMarket.CURVE_SOURCES.stream().anyMatch(given)
            ? market.currencies().getOrDefault(currency(), Map.of())
            : entry(currency());
    Cell usual = entry.get("model");
    boolean fromCurves = ownModel == null && isFromCurves();
    Map<String, Cell> keys =
        new LinkedHashMap<>(
            entry.containsKey("calibrate_to") || given.test("calibrate_to")
                ? fitted(currency(), entry, given)
                : entry);
    if (fromCurves
        || (ownModel != null
            && (usual == null
                || !ModelParser.kind(usual.text()).equals(ModelParser.kind(ownModel))))) {
      keys.keySet()
          .removeIf(
              key ->
                  key.equals(Keys.STAND_IN)
                      || (Keys.MODEL_KEYS.contains(key) && !Row.spellings("curve").contains(key)));
    } else if (usual == null) {
      throw lacks(currency(), "model", "model: hull_white, mean_reversion: 0.03, volatility: 1%");
    }
    if (fromCurves) {
      keys.put("model", text(ModelParser.CURVES));
    }
    pair()
        .ifPresent(
            pair ->
                addForeign(pair, keys, given, fromCurves || ModelParser.CURVES.equals(ownModel)));
    return keys;
  }

  private Map<String, Cell> entry(String currency) {
    Map<String, Cell> entry = market.currencies().getOrDefault(currency, Map.of());
    if (QuotedMarket.CURVE_SOURCES.stream().noneMatch(entry::containsKey)) {
      throw lacks(currency, "curve", "curve: FILE");
    }
    // A trade in two currencies is collateralised in one, where quotes give the other's curve under
    // it.
    return pair()
        .map(
            pair ->
                Quote.collateralised(
                    currency, pair.first().equals(currency) ? pair.second() : pair.first()))
        .map(name -> market.indices().get(Indices.identity(name)))
        .filter(curve -> !entry.containsKey("r0"))
        .map(curve -> Row.layer(curve, entry))
        .orElse(entry);
  }

  /** A currency's keys, with those of its matrix's swaps, unless the trade says which they are. */
  private Map<String, Cell> fitted(
      String currency, Map<String, Cell> entry, Predicate<String> given) {
    return given.test("calibration_index")
        ? entry
        : QuotedMarket.matrixKeys(market.indices(), currency, entry, market.place());
  }

  private void addForeign(
      CurrencyPair pair, Map<String, Cell> keys, Predicate<String> given, boolean fromCurves) {
    Map<String, Cell> own = entry(pair.first());
    Map<String, Cell> entry =
        own.containsKey("calibrate_to") ? fitted(pair.first(), own, key -> false) : own;
    boolean ownRate =
        given.test("foreign_model")
            || given.test("foreign_mean_reversion")
            || given.test("foreign_r0");
    String kind = ModelParser.kind(said(entry, "model"));
    boolean gaussian =
        Set.of("vasicek", "hull_white").contains(ModelParser.kind(said(keys, "model")));
    if (!fromCurves && gaussian && !ownRate && !Set.of("vasicek", "hull_white").contains(kind)) {
      throw lacks(
          pair.first(),
          "vasicek or hull_white model, which a trade in two currencies needs,",
          "model: hull_white, mean_reversion: 0.03, volatility: 1%");
    }
    for (String key : OF_FOREIGN) {
      Optional.ofNullable(entry.get(key)).ifPresent(cell -> keys.put("foreign_" + key, cell));
    }
    Optional.ofNullable(entry.get(Keys.STAND_IN))
        .filter(cell -> !fromCurves)
        .ifPresent(cell -> keys.put(Keys.STAND_IN, cell));
    for (String key :
        Stream.concat(CurveStyle.KEYS.stream(), Stream.of(CurveStyle.INTERPOLATION)).toList()) {
      if (!said(entry, key).equals(said(entry(pair.second()), key))) {
        throw new InvalidInputException(
            key,
            "differs between "
                + pair.second()
                + " and "
                + pair.first()
                + ", and one trade reads all its curves alike");
      }
    }
    addPair(pair, keys, given);
  }

  /**
   * Only a quanto, or a leg that reads the exchange rate, depends on its volatility and on the
   * correlations.
   */
  private void addPair(CurrencyPair pair, Map<String, Cell> keys, Predicate<String> given) {
    boolean inverted = market.pairs().containsKey(pair.inverse().toString());
    String name = (inverted ? pair.inverse() : pair).toString();
    Map<String, Cell> quotes = market.pairs().getOrDefault(name, Map.of());
    boolean moves =
        !isFromCurves() && legs.stream().anyMatch(leg -> leg.isQuanto() || leg.readsFx());
    Cell spot = quotes.get("spot");
    if ((spot == null && Row.spellings("fx_spot").stream().noneMatch(given))
        || (moves && !quotes.containsKey("volatility") && !given.test("fx_volatility"))) {
      throw lacks(
          name,
          moves ? "spot and volatility" : "spot",
          moves ? "spot: RATE, volatility: 10%" : "spot: RATE");
    }
    keys.put("pair", text(pair.toString()));
    if (spot != null) {
      keys.put(Keys.PAIR_SPOT, inverted ? clean(spot, 1 / number(spot).doubleValue()) : spot);
    }
    keys.put("fx_volatility", quotes.getOrDefault("volatility", text("0")));
    List.of("calendar", "spot_lag")
        .forEach(
            key ->
                Optional.ofNullable(quotes.get(key))
                    .ifPresent(cell -> keys.put("pair_" + key, cell)));
    List<List<String>> between =
        List.of(
            List.of(pair.second(), pair.first()),
            List.of(pair.second(), name),
            List.of(pair.first(), name));
    boolean all = moves || between.stream().allMatch(names -> findCorrelation(names).isPresent());
    for (int i = 0; i < between.size(); i++) {
      if (!given.test(CORRELATIONS.get(i))) {
        Cell rho = all ? correlation(between.get(i)) : text("0");
        keys.put(
            CORRELATIONS.get(i),
            inverted && i > 0 ? clean(rho, number(rho).negate().doubleValue()) : rho);
      }
    }
  }

  /**
   * A correlation with a pair may be given with the pair the other way round, and then has the
   * other sign.
   */
  private Optional<Cell> findCorrelation(List<String> names) {
    return Optional.ofNullable(market.correlations().get(names))
        .or(
            () ->
                CurrencyPair.parse(names.get(1))
                    .map(
                        pair ->
                            market
                                .correlations()
                                .get(List.of(names.get(0), pair.inverse().toString())))
                    .map(rho -> clean(rho, number(rho).negate().doubleValue())));
  }

  private Cell correlation(List<String> names) {
    return findCorrelation(names)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "market",
                    "has no correlation of "
                        + String.join(" with ", names)
                        + "; under correlations: at "
                        + market.place()
                        + " add the line - ["
                        + String.join(", ", names)
                        + ", NUMBER]"));
  }

  /**
   * The keys of one leg's projection curves.
   *
   * @param selfProjected whether the trade has a curve of its own to project a term index from
   */
  public Map<String, Cell> curves(Terms leg, boolean selfProjected) {
    Map<String, Cell> keys = new LinkedHashMap<>();
    Optional<Cell> first = Optional.empty();
    for (Terms.Projection own : leg.projections()) {
      Optional<Cell> curve = curve(own.index(), selfProjected);
      if (own.curve().equals(MarketTerms.INDEX_CURVE)) {
        first = curve;
        curve.ifPresent(cell -> keys.put(own.curve().name(), cell));
      } else if (!selfProjected && !curve.equals(first)) {
        keys.put(
            own.curve().name(),
            curve
                .or(
                    () ->
                        Optional.ofNullable(
                            entry(leg.indexCurrency().orElse(currency())).get("curve")))
                .orElseThrow(() -> lacks(own.index().name(), "curve", "curve: FILE")));
      }
    }
    return keys;
  }

  private Optional<Cell> curve(MarketIndex index, boolean selfProjected) {
    Cell own = market.indices().getOrDefault(Indices.identity(index.name()), Map.of()).get("curve");
    MarketIndex.Legs swap = index.swap();
    if (own == null && swap != null) {
      return curve(swap.floating(), selfProjected);
    }
    if (own == null && index.type() == Index.Type.TERM && !selfProjected) {
      throw lacks(index.name(), "curve", "curve: FILE");
    }
    // An index whose quotes discount the trade too is projected from the model's own curve.
    return Optional.ofNullable(own)
        .filter(
            cell ->
                selfProjected
                    || !Kept.isName(cell)
                    || index.type() != Index.Type.OVERNIGHT
                    || !cell.equals(entry(index.currency()).get("curve")));
  }

  /** The files that may hold a leg's fixings, each with the index that it is for, if only one. */
  public List<MarketFiles.History> fixings(Terms leg) {
    List<MarketFiles.History> files = new ArrayList<>();
    market.fixings().forEach(cell -> files.add(new MarketFiles.History(cell, "")));
    for (Terms.Projection own : leg.projections()) {
      String name = own.index().name();
      Optional.ofNullable(
              market.indices().getOrDefault(Indices.identity(name), Map.of()).get("fixings"))
          .ifPresent(cell -> files.add(new MarketFiles.History(cell, name)));
    }
    return leg.projections().isEmpty() && !leg.readsFx() ? List.of() : files;
  }

  private InvalidInputException lacks(String name, String what, String keys) {
    return new InvalidInputException(
        "market",
        "has no "
            + what
            + " for "
            + name
            + "; at "
            + market.place()
            + " give "
            + name
            + ": {"
            + keys
            + "}");
  }

  private static String said(Map<String, Cell> entry, String key) {
    return Optional.ofNullable(entry.get(key)).map(Cell::text).orElse("");
  }

  private Cell text(String text) {
    return new Cell(text, Dialect.CLEAN, Path.of(""), market.place());
  }

  private static BigDecimal number(Cell cell) {
    return NumberText.parse(cell.text(), cell.dialect().mark()).value();
  }

  private static Cell clean(Cell from, double value) {
    return new Cell(Double.toString(value), Dialect.CLEAN, from.file(), from.place());
  }
}
