package org.arrears.internal.suite;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.arrears.contract.Currency;
import org.arrears.contract.Leg;
import org.arrears.contract.Trade;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.Findings;
import org.arrears.internal.format.InputFiles;
import org.arrears.internal.keys.MarketEntries;
import org.arrears.internal.keys.Reading;
import org.arrears.internal.keys.Row;
import org.arrears.internal.market.Context;
import org.arrears.internal.market.MarketFiles;
import org.arrears.internal.schedule.Terms;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.table.Fields;
import org.arrears.internal.table.TableReader;
import org.arrears.internal.trade.MarketLookup;
import org.arrears.internal.trade.ModelParser;
import org.arrears.internal.trade.TermReader;
import org.arrears.model.InvalidInputException;
import org.arrears.model.Model;
import org.arrears.term.AmountTerms;
import org.arrears.term.CurrencyPair;
import org.arrears.term.CurrencyTerms;
import org.arrears.term.MarketTerms;
import org.arrears.validation.Case;
import org.jspecify.annotations.Nullable;

/** Makes cases of legs that were built in Java, on a market from a file. */
public final class MarketCases {
  private final Findings findings = new Findings();
  private final MarketFiles files;
  private final @Nullable MarketEntries market;

  /** Reads the market's entries. Its other files are read when a trade needs them. */
  public MarketCases(Path file) {
    TableReader tables = new TableReader(new InputFiles(null), Reading.PLAIN, findings);
    files = new MarketFiles(tables);
    SuiteReader suites = new SuiteReader(tables);
    suites.readMarket(file);
    market = suites.market();
  }

  /** The faults of the market's files so far. */
  public List<String> errors() {
    return findings.errors();
  }

  /**
   * The case of a trade. A leg's own curve and fixings win over the market's.
   *
   * @throws InvalidInputException if the market lacks something that the trade needs
   */
  public synchronized Case of(String id, List<Leg> legs) {
    MarketEntries entries = Optional.ofNullable(market).orElseThrow();
    MarketLookup lookup = new MarketLookup(entries, legs.stream().map(Leg::terms).toList());
    if (lookup.legs().stream().anyMatch(leg -> leg.get(AmountTerms.CURRENCY) == Currency.FOREIGN)) {
      throw new InvalidInputException(
          "currency", "on a market a quanto names its currency, with in(code)");
    }
    Findings own = new Findings();
    Row whole = row(Row.layer(lookup.model(null, key -> false), entries.common()));
    Context plain = Context.of(files, whole);
    Context context =
        new Context(files, plain.today(), plain.style(), legs.size(), lookup.pair().orElse(null));
    Fields fields = new Fields(whole, entries.place(), own);
    Optional<LocalDate> today = fields.date("valuation_date");
    Optional<? extends Model> model = new ModelParser(fields, context).parse();
    List<Leg> placed = new ArrayList<>();
    for (Leg leg : legs) {
      Fields curves =
          new Fields(
              row(lookup.curves(leg.terms(), leg.terms().has(MarketTerms.INDEX_CURVE))),
              entries.place(),
              own);
      Terms terms = leg.terms();
      for (Terms.Projection index : terms.projections()) {
        terms =
            terms.has(index.curve())
                ? terms
                : terms.withAny(index.curve(), context.curve(curves, index.curve().name()));
        terms =
            terms.withFixings(
                index,
                fixings(
                    lookup,
                    terms,
                    cell -> files.fixings(cell, context.today(), index.index()),
                    context));
      }
      CurrencyPair pair = context.pair();
      if (pair != null) {
        terms = new TermReader(fields, context).onto(terms.with(CurrencyTerms.PAIR, pair));
        if (terms.readsFx() && !terms.get(MarketTerms.OTHER_FIXINGS).containsKey(pair.toString())) {
          terms =
              terms.withFixings(
                  pair.toString(),
                  fixings(
                      lookup, terms, cell -> files.fixings(cell, context.today(), pair), context));
        }
      }
      placed.add(new Leg(terms));
    }
    if (own.faults() > 0) {
      throw refusal(own.errors());
    }
    return Case.of(
        id, model.orElseThrow(), Trade.of(today.orElseThrow(), placed.toArray(Leg[]::new)));
  }

  private Map<LocalDate, Double> fixings(
      MarketLookup lookup,
      Terms leg,
      Function<Cell, Map<LocalDate, Double>> reader,
      Context context) {
    try {
      return files.joined(lookup.fixings(leg), context.today()).map(reader).orElse(Map.of());
    } catch (BadText e) {
      throw refusal(List.of("fixings: " + e.cause()));
    }
  }

  private InvalidInputException refusal(List<String> faults) {
    List<String> all = new ArrayList<>(faults);
    all.addAll(findings.errors());
    return new InvalidInputException("market", String.join("; ", all));
  }

  private static Row row(Map<String, Cell> keys) {
    return new Row("", Map.of(), Map.of(), Set.of()).with(keys, keys.keySet());
  }
}
