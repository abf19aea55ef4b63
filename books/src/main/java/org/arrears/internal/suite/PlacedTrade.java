package org.arrears.internal.suite;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arrears.contract.Currency;
import org.arrears.contract.Leg;
import org.arrears.contract.Trade;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.Findings;
import org.arrears.internal.keys.Keys;
import org.arrears.internal.keys.MarketEntries;
import org.arrears.internal.keys.Row;
import org.arrears.internal.market.Context;
import org.arrears.internal.market.Kept;
import org.arrears.internal.market.MarketFiles;
import org.arrears.internal.market.QuotedCurves;
import org.arrears.internal.quotes.QuoteSheet;
import org.arrears.internal.schedule.Denomination;
import org.arrears.internal.schedule.Terms;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.table.Fields;
import org.arrears.internal.terms.TermReader;
import org.arrears.internal.trade.MarketLookup;
import org.arrears.internal.trade.ModelParser;
import org.arrears.internal.trade.SensitivityParser;
import org.arrears.model.InvalidInputException;
import org.arrears.model.Model;
import org.arrears.term.AmountTerms;
import org.arrears.term.CurrencyPair;
import org.arrears.term.CurrencyTerms;
import org.arrears.term.MarketTerms;
import org.arrears.validation.Case;
import org.arrears.validation.Sensitivity;

/** Legs that were built in Java, with their curves, fixings and model from a market. */
final class PlacedTrade implements SensitivityParser.Subject {
  private final MarketFiles files;
  private final Findings ofFiles;
  private final Findings own = new Findings();
  private final MarketLookup lookup;
  private final Map<String, Cell> keys;
  private final Context context;
  private final Optional<QuoteSheet> quotes;

  PlacedTrade(MarketEntries market, MarketFiles files, Findings ofFiles, List<Leg> legs) {
    this.files = files;
    this.ofFiles = ofFiles;
    lookup = new MarketLookup(market, legs.stream().map(Leg::terms).toList());
    if (lookup.legs().stream().anyMatch(leg -> leg.get(AmountTerms.CURRENCY) == Currency.FOREIGN)) {
      throw new InvalidInputException(
          "currency", "on a market a quanto names its currency, with in(code)");
    }
    keys = Row.layer(lookup.model(null, key -> false), market.common());
    Context plain = Context.of(files, WholeMarket.row(keys));
    quotes =
        Optional.ofNullable(keys.get(Keys.QUOTES))
            .map(table -> QuoteSheet.named(table.text(), plain, ModelParser::ofCurrency));
    context =
        new Context(
            files,
            plain.today(),
            plain.style(),
            legs.size(),
            lookup.pair().orElse(null),
            quotes.map(QuoteSheet::curves).orElse(QuotedCurves.NONE));
  }

  Case subject(String id) {
    return subject(id, fields(keys), context);
  }

  Sensitivity sensitivity(String what) {
    Fields fields =
        fields(Row.layer(Map.of("sensitivity", Kept.cell(what, lookup.market().place())), keys));
    subject("", fields, context);
    fields
        .clean()
        .put("currency", Denomination.codes(lookup.legs()).stream().findFirst().orElse(""));
    return new SensitivityParser(fields, context, this, quotes)
        .parse()
        .orElseThrow(() -> refusal(own.errors()));
  }

  @Override
  public Optional<? extends Model> model(Fields row) {
    return new ModelParser(row, context, () -> placed(row, context)).parse();
  }

  @Override
  public Case on(QuotedCurves curves) {
    return subject("", fields(keys), context.with(curves));
  }

  private Case subject(String id, Fields fields, Context on) {
    Optional<LocalDate> today = fields.date("valuation_date");
    List<Terms> placed = placed(fields, on);
    Optional<Trade> trade =
        today
            .filter(day -> own.faults() == 0)
            .map(day -> Trade.of(day, placed.stream().map(Leg::new).toArray(Leg[]::new)));
    Optional<? extends Model> model =
        new ModelParser(fields, on, () -> trade.isPresent() ? placed : List.of()).parse();
    if (own.faults() > 0) {
      throw refusal(own.errors());
    }
    return Case.of(id, model.orElseThrow(), trade.orElseThrow());
  }

  private List<Terms> placed(Fields whole, Context on) {
    return lookup.legs().stream().map(leg -> placed(leg, whole, on)).toList();
  }

  private Terms placed(Terms leg, Fields whole, Context on) {
    Fields curves = fields(lookup.curves(leg, leg.has(MarketTerms.INDEX_CURVE)));
    Terms terms = leg;
    for (Terms.Projection index : leg.projections()) {
      terms =
          terms.has(index.curve())
              ? terms
              : terms.withAny(index.curve(), on.curve(curves, index.curve().name()));
      terms =
          terms.withFixings(
              index, fixings(terms, cell -> files.fixings(cell, on.today(), index.index())));
    }
    CurrencyPair pair = on.pair();
    if (pair != null) {
      terms = new TermReader(whole, on).onto(terms.with(CurrencyTerms.PAIR, pair));
      if (terms.readsFx() && !terms.get(MarketTerms.OTHER_FIXINGS).containsKey(pair.toString())) {
        terms =
            terms.withFixings(
                pair.toString(), fixings(terms, cell -> files.fixings(cell, on.today(), pair)));
      }
    }
    return terms;
  }

  private Map<LocalDate, Double> fixings(Terms leg, Function<Cell, Map<LocalDate, Double>> reader) {
    try {
      return files.joined(lookup.fixings(leg), context.today()).map(reader).orElse(Map.of());
    } catch (BadText e) {
      throw refusal(List.of("fixings: " + e.cause()));
    }
  }

  private Fields fields(Map<String, Cell> cells) {
    return new Fields(WholeMarket.row(cells), lookup.market().place(), own);
  }

  private InvalidInputException refusal(List<String> faults) {
    return new InvalidInputException(
        "market",
        Stream.concat(faults.stream(), ofFiles.errors().stream())
            .collect(Collectors.joining("; ")));
  }
}
