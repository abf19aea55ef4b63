package org.arrears.internal.suite;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.arrears.internal.format.Findings;
import org.arrears.internal.keys.Keys;
import org.arrears.internal.keys.MarketEntries;
import org.arrears.internal.keys.Row;
import org.arrears.internal.market.Context;
import org.arrears.internal.market.Kept;
import org.arrears.internal.market.MarketFiles;
import org.arrears.internal.quotes.QuoteSheet;
import org.arrears.internal.quotes.QuotedMarket;
import org.arrears.internal.schedule.Indices;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.table.Fields;
import org.arrears.internal.trade.ModelParser;
import org.arrears.model.Curve;

/**
 * What a market has apart from any trade.
 *
 * @param flagged the keys that the command line sets
 */
record WholeMarket(
    MarketEntries market, MarketFiles files, Findings findings, Map<String, Cell> flagged) {
  /** The row of some of a market's keys, which need not all apply. */
  static Row row(Map<String, Cell> keys) {
    return new Row("", Map.of(), Map.of(), Set.of()).with(keys, keys.keySet());
  }

  /** The market with the curves of its quotes, or nothing after recording why not. */
  Optional<MarketEntries> withCurves() {
    Fields common = fields(Map.of());
    return market.hasQuotes() && common.date("valuation_date").isEmpty()
        ? Optional.empty()
        : QuotedMarket.of(market, context(Map.of()), ModelParser::ofCurrency);
  }

  /** Fits each currency whose model rests on its whole matrix. */
  void fitCurrencies() {
    market
        .currencies()
        .forEach(
            (code, entry) -> {
              if (entry.containsKey("calibrate_to")) {
                Map<String, Cell> keys =
                    QuotedMarket.matrixKeys(market.indices(), code, entry, market.place());
                keys.put("currency", Kept.cell(code, market.place()));
                Fields fields = fields(keys);
                fields
                    .date("valuation_date")
                    .ifPresent(today -> ModelParser.ofCurrency(fields, context(keys)));
              }
            });
  }

  Optional<Curve> curve(String name) {
    Map<String, Cell> entry =
        market
            .currencies()
            .getOrDefault(
                name.toUpperCase(Locale.ROOT),
                market.indices().getOrDefault(Indices.identity(name), Map.of()));
    return entry.containsKey("zero_rate")
        ? Optional.of(Curve.flat(fields(entry).number("zero_rate")))
        : context(entry).curve(fields(entry), "curve");
  }

  private Fields fields(Map<String, Cell> entry) {
    return new Fields(keys(entry), market.place(), findings);
  }

  private Row keys(Map<String, Cell> entry) {
    return row(Row.layer(entry, market.common())).overriddenBy(flagged);
  }

  private Context context(Map<String, Cell> entry) {
    Context plain = Context.of(files, keys(entry));
    Cell table = market.common().get(Keys.QUOTES);
    return table == null
        ? plain
        : plain.with(QuoteSheet.named(table.text(), plain, ModelParser::ofCurrency).curves());
  }
}
