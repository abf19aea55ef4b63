package org.arrears.internal.quotes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.arrears.contract.Currency;
import org.arrears.internal.bootstrap.Instrument;
import org.arrears.internal.bootstrap.QuotedTrade;
import org.arrears.internal.bootstrap.Surroundings;
import org.arrears.internal.calibration.QuotedOption;
import org.arrears.internal.keys.Keys;
import org.arrears.internal.keys.Row;
import org.arrears.internal.market.Context;
import org.arrears.internal.market.CurveStyle;
import org.arrears.internal.schedule.Terms;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.terms.TermWriter;
import org.arrears.model.Curve;
import org.arrears.model.GaussianRate;
import org.arrears.model.Model;
import org.arrears.term.CurrencyPair;
import org.arrears.term.MarketTerms;
import org.arrears.validation.Claim;

/**
 * Writes the cases that judge a fit: each quote's trade, under what was fitted, with the quote as
 * its claim.
 *
 * @param place where the quote came from
 * @param fit the name of its curve's table, or of its fit
 */
record FitCases(Context context, String place, String fit) {

  /** A trade that is struck at its quote is worth nothing, and a future is worth its quote. */
  List<Row> ofQuote(
      String id,
      Map<String, Object> quote,
      QuotedTrade trade,
      Function<String, Curve> curves,
      Surroundings market,
      Function<String, Model> models) {
    Map<String, Object> keys = new LinkedHashMap<>();
    boolean future = trade.quote().instrument() == Instrument.FUTURE;
    Curve discount = curves.apply(trade.discountCurve(Currency.DOMESTIC));
    if (future) {
      keys.putAll(
          models
              .apply(trade.quote().collateral())
              .accept(new ModelWriter(context.files().kept(), id)));
    } else {
      keys.put("model", "curves");
      keys.put("curve", context.files().kept().nameOf(discount, "curve of " + id));
    }
    CurrencyPair pair = trade.quote().pair();
    if (pair != null) {
      keys.put(
          "foreign_curve",
          context
              .files()
              .kept()
              .nameOf(curves.apply(trade.discountCurve(Currency.FOREIGN)), "curve of " + id));
      keys.put(Keys.PAIR_SPOT, market.spot(pair).rate());
    }
    keys.put(Claim.NAME, future ? trade.quote().value() : 0);
    List<Terms> legs = new ArrayList<>(trade.legs());
    for (int i = 0; i < legs.size(); i++) {
      Curve projection = curves.apply(trade.projectionCurve(i));
      if (legs.get(i).product().readsIndex()
          && (future || pair != null || !projection.equals(discount))) {
        legs.set(i, legs.get(i).with(MarketTerms.INDEX_CURVE, projection));
      }
    }
    return rows(id, legs, keys, String.valueOf(quote.get("quote")));
  }

  /** An option is worth what Bachelier's formula, or Black's, makes of its quoted volatility. */
  List<Row> ofOption(QuotedOption option, GaussianRate model) {
    String id = String.format(Locale.ROOT, "%s: %s x %.3gY", fit, option.expiry(), option.tenor());
    Map<String, Object> keys =
        new LinkedHashMap<>(model.accept(new ModelWriter(context.files().kept(), fit)));
    keys.put(Claim.NAME, option.price());
    return rows(id, List.of(option.terms()), keys, Double.toString(option.volatility()));
  }

  private List<Row> rows(String id, List<Terms> legs, Map<String, Object> whole, String quote) {
    whole.put("valuation_date", Objects.requireNonNull(context.today().date()));
    context
        .style()
        .find(CurveStyle.INTERPOLATION)
        .ifPresent(name -> whole.put(CurveStyle.INTERPOLATION, name));
    List<Row> rows = new ArrayList<>();
    for (Terms leg : legs) {
      Map<String, Cell> cells = QuoteSheet.cells(Map.of("id", id), place);
      cells.putAll(new TermWriter(context.files().kept(), place, id).cells(leg));
      cells.putAll(QuoteSheet.cells(rows.isEmpty() ? whole : Map.of(), place));
      rows.add(
          new Row(
              place,
              cells,
              new TreeMap<>(Map.of("fit", fit, "quote", quote)),
              Set.of("fit", "quote")));
    }
    return rows;
  }
}
