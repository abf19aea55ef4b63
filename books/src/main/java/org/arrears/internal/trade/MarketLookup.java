package org.arrears.internal.trade;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.arrears.contract.Index;
import org.arrears.contract.MarketIndex;
import org.arrears.internal.keys.Keys;
import org.arrears.internal.keys.MarketEntries;
import org.arrears.internal.keys.Row;
import org.arrears.internal.market.CurveStyle;
import org.arrears.internal.market.MarketFiles;
import org.arrears.internal.schedule.Indices;
import org.arrears.internal.schedule.Terms;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.Dialect;
import org.arrears.internal.spelling.NumberText;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.model.InvalidInputException;
import org.arrears.term.MarketTerms;
import org.arrears.term.OptionTerms;
import org.arrears.term.RateTerms;
import org.arrears.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * What a market has for one trade: the keys of its model, and of each leg's curves. Files and Java
 * both come through here. Whatever is missing is an {@link InvalidInputException} that offers the
 * line to add.
 *
 * @param legs the trade's terms
 * @param paidIn the currencies that its legs say they are paid in
 */
public record MarketLookup(MarketEntries market, List<Terms> legs, Set<String> paidIn) {
  /** Any of these keys gives a model its discount curve. */
  static final List<String> CURVE_SOURCES = List.of("curve", "zero_rate", "r0");

  /** The keys that a second currency's model can have. */
  private static final List<String> OF_FOREIGN =
      Vocabulary.words(
          "model r0 mean_reversion volatility volatility_curve drift_intercept long_run_mean"
              + " zero_rate curve");

  /** The currency of the trade's indices, and so of its model. */
  String currency() {
    Set<String> codes = paidIn.size() > 1 ? paidIn : candidates();
    if (codes.size() != 1) {
      throw new InvalidInputException(
          "currency",
          paidIn.isEmpty() && ofIndices().isEmpty()
              ? "is missing, and the trade has no index to take it from"
              : "the legs of one trade must be in one currency, but these are in "
                  + String.join(" and ", codes));
    }
    return codes.iterator().next();
  }

  private Set<String> candidates() {
    Set<String> found = ofIndices();
    return !found.isEmpty() ? found : !paidIn.isEmpty() ? paidIn : market.currencies().keySet();
  }

  private Set<String> ofIndices() {
    Set<String> found = new TreeSet<>();
    for (Terms leg : legs) {
      for (Term<MarketIndex> key : List.of(RateTerms.INDEX, OptionTerms.INDEX_2)) {
        leg.find(key)
            .map(MarketIndex::currency)
            .filter(code -> !code.isEmpty())
            .ifPresent(found::add);
      }
    }
    return found;
  }

  /** The currency in which a quanto is paid, if the trade is one. */
  Optional<String> quanto() {
    return paidIn.stream().filter(code -> !code.equals(currency())).findFirst();
  }

  /** Whether the market has the trade's currency. */
  boolean isCovered() {
    return candidates().size() == 1 && market.currencies().keySet().containsAll(candidates());
  }

  /** Whether the trade is to be valued with no model. */
  boolean isFromCurves() {
    return market.plainFromCurves() && quanto().isEmpty() && legs.stream().allMatch(Terms::isPlain);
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
        CURVE_SOURCES.stream().anyMatch(given)
            ? market.currencies().getOrDefault(currency(), Map.of())
            : entry(currency());
    Cell usual = entry.get("model");
    boolean fromCurves = ownModel == null && isFromCurves();
    Map<String, Cell> keys = new LinkedHashMap<>(entry);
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
    if (quanto().isPresent()) {
      addQuanto(quanto().get(), keys, given);
    }
    return keys;
  }

  private Map<String, Cell> entry(String currency) {
    Map<String, Cell> entry = market.currencies().getOrDefault(currency, Map.of());
    if (CURVE_SOURCES.stream().noneMatch(entry::containsKey)) {
      throw lacks(currency, "curve", "curve: FILE");
    }
    return entry;
  }

  /** The index's currency is domestic, and the exchange rate is in its units for a foreign one. */
  private void addQuanto(String foreign, Map<String, Cell> keys, Predicate<String> given) {
    String own = currency();
    Map<String, Cell> entry = entry(foreign);
    for (String key : OF_FOREIGN) {
      Optional.ofNullable(entry.get(key)).ifPresent(cell -> keys.put("foreign_" + key, cell));
    }
    Optional.ofNullable(entry.get(Keys.STAND_IN)).ifPresent(cell -> keys.put(Keys.STAND_IN, cell));
    for (String key : CurveStyle.KEYS) {
      if (!said(entry, key).equals(said(entry(own), key))) {
        throw new InvalidInputException(
            key,
            "differs between "
                + own
                + " and "
                + foreign
                + ", and a quanto reads both curves alike");
      }
    }
    keys.put(Keys.FOREIGN_CURRENCY, text(foreign));
    boolean inverted = market.pairs().containsKey(own + "/" + foreign);
    String pair = inverted ? own + "/" + foreign : foreign + "/" + own;
    Map<String, Cell> quotes = market.pairs().getOrDefault(pair, Map.of());
    Cell spot = quotes.get("spot");
    Cell volatility = quotes.get("volatility");
    if (spot != null && volatility != null) {
      keys.put("fx_spot", inverted ? clean(spot, 1 / number(spot).doubleValue()) : spot);
      keys.put("fx_volatility", volatility);
    } else if (!given.test("fx_spot") || !given.test("fx_volatility")) {
      throw lacks(pair, "spot and volatility", "spot: RATE, volatility: 10%");
    }
    Map.of(
            "corr_domestic_foreign", List.of(own, foreign),
            "corr_domestic_fx", List.of(own, pair),
            "corr_foreign_fx", List.of(foreign, pair))
        .entrySet()
        .stream()
        .sorted(Map.Entry.comparingByKey())
        .filter(needed -> !given.test(needed.getKey()))
        .forEach(
            needed -> {
              Cell rho = correlation(needed.getValue());
              boolean turned = inverted && needed.getValue().contains(pair);
              keys.put(
                  needed.getKey(), turned ? clean(rho, number(rho).negate().doubleValue()) : rho);
            });
  }

  private Cell correlation(List<String> names) {
    return Optional.ofNullable(market.correlations().get(names))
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
                .or(() -> Optional.ofNullable(entry(currency()).get("curve")))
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
    return Optional.ofNullable(own);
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
    return leg.projections().isEmpty() ? List.of() : files;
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
