package org.arrears.internal.quotes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arrears.contract.Index;
import org.arrears.contract.MarketIndex;
import org.arrears.internal.bootstrap.Instrument;
import org.arrears.internal.bootstrap.Quote;
import org.arrears.internal.format.Findings;
import org.arrears.internal.keys.Keys;
import org.arrears.internal.market.Context;
import org.arrears.internal.market.MarketFiles;
import org.arrears.internal.schedule.SwapConventions;
import org.arrears.internal.table.Fields;
import org.arrears.internal.terms.IndexParser;
import org.arrears.internal.terms.TermReader;
import org.arrears.model.InvalidInputException;
import org.arrears.term.CurrencyPair;
import org.arrears.term.CurrencyTerms;
import org.arrears.term.RateTerms;
import org.arrears.term.ScheduleTerms;
import org.arrears.term.Term;

/** Makes a row's quote, once its instrument, its start and its tenor are in clean spelling. */
record QuoteParser(Fields fields, Context context) {
  /** The terms that a column may set, in place of the market's usual ones. */
  static final List<Term<?>> CONVENTIONS =
      List.of(
          ScheduleTerms.FIXED_FREQUENCY,
          ScheduleTerms.FIXED_DAY_COUNT,
          ScheduleTerms.FREQUENCY,
          ScheduleTerms.DAY_COUNT,
          ScheduleTerms.PAYMENT_LAG,
          ScheduleTerms.CALENDAR,
          ScheduleTerms.BUSINESS_DAY,
          ScheduleTerms.END_OF_MONTH,
          RateTerms.COMPOUNDING,
          RateTerms.AVERAGED,
          CurrencyTerms.FX_RESET);

  /** The quote of a stored row. */
  static Quote stored(Map<String, Object> row, Context context) {
    Findings findings = new Findings();
    String place = String.valueOf(row.get("place"));
    Fields fields = QuoteSheet.fields(QuoteSheet.cells(row, place), place, findings);
    Stream.of("instrument", "start", "tenor").filter(fields::has).forEach(fields::text);
    return new QuoteParser(fields, context)
        .parse(MarketFiles.number(row, "quote"))
        .orElseThrow(
            () -> new InvalidInputException(Keys.QUOTES, String.join("; ", findings.errors())));
  }

  Optional<Quote> parse(double value) {
    int before = fields.faults();
    Instrument instrument =
        Arrays.stream(Instrument.values())
            .filter(own -> own.toString().equals(clean("instrument")))
            .findFirst()
            .orElseThrow(
                () -> new InvalidInputException(Keys.QUOTES, "a stored row has no instrument"));
    Optional<CurrencyPair> named =
        fields.optional(
            "pair", cell -> CurrencyPair.of(cell.text()), (cell, pair) -> pair.toString());
    Optional<String> collateral =
        fields.optional(
            "collateral", cell -> cell.text().toUpperCase(Locale.ROOT), (cell, code) -> code);
    List<MarketIndex> indices = new ArrayList<>();
    for (String key :
        fields.has("pair")
            ? List.<String>of()
            : instrument.isSpread() ? List.of("index", "index_2") : List.of("index")) {
      new IndexParser(fields, context, key).parse().ifPresent(indices::add);
    }
    Map<Term<?>, Object> conventions = new HashMap<>();
    CONVENTIONS.forEach(
        term ->
            new TermReader(fields, context)
                .read(term.name(), term.form())
                .ifPresent(own -> conventions.put(term, own)));
    return fields.make(
        before,
        "",
        () -> {
          require(instrument, indices);
          CurrencyPair pair =
              !instrument.hasPair()
                  ? null
                  : named.orElseGet(
                      () -> new CurrencyPair(indices.get(0).currency(), indices.get(1).currency()));
          String posted =
              pair == null
                  ? indices.get(0).currency()
                  : collateral.orElse(
                      named.isEmpty()
                          ? pair.second()
                          : Stream.of("USD", "EUR", pair.second())
                              .filter(pair::has)
                              .findFirst()
                              .orElseThrow());
          if (pair == null ? !collateral.orElse(posted).equals(posted) : !pair.has(posted)) {
            throw new InvalidInputException(
                "collateral", "must be a currency of the " + instrument + " itself");
          }
          String other =
              pair == null ? "" : pair.first().equals(posted) ? pair.second() : pair.first();
          String curve = pair == null ? indices.get(0).name() : Quote.collateralised(other, posted);
          return new Quote(
              fields.place() + " (" + label(curve, fields.clean()) + ")",
              instrument,
              curve,
              named.isPresent() && instrument.isSpread()
                  ? List.of(overnight(other), overnight(posted))
                  : indices,
              pair,
              posted,
              QuoteTenors.timing(clean("start"), clean("tenor")),
              instrument == Instrument.FUTURE ? 1 - value / 100 : value,
              conventions);
        });
  }

  /** A quote in a few words, such as {@code ESTR swap 5Y}. */
  static String label(String curve, Map<String, Object> row) {
    return Stream.concat(
            Stream.of(curve),
            Stream.of("instrument", "start", "tenor")
                .map(row::get)
                .filter(Objects::nonNull)
                .map(Object::toString))
        .collect(Collectors.joining(" "));
  }

  private void require(Instrument instrument, List<MarketIndex> indices) {
    if (fields.has("pair") && !instrument.hasPair()) {
      throw new InvalidInputException(
          "instrument", "of a pair is fx_swap or cross_currency_swap, not " + instrument);
    }
    if (fields.has("index_2") && (!instrument.isSpread() || fields.has("pair"))) {
      throw new InvalidInputException(
          "index_2",
          "is the index that a basis_swap or a cross_currency_swap on another index is against");
    }
    if (indices.stream()
        .anyMatch(index -> index.type() == Index.Type.SWAP || index.currency().isEmpty())) {
      throw new InvalidInputException(
          "index", "must be a term or an overnight index, with a currency");
    }
    if (indices.size() == 2
        && (indices.get(0).equals(indices.get(1))
            || indices.get(0).currency().equals(indices.get(1).currency())
                == instrument.hasPair())) {
      throw new InvalidInputException(
          "index_2",
          "of a "
              + instrument
              + " must be "
              + (instrument.hasPair()
                  ? "in another currency"
                  : "another index of the same currency"));
    }
  }

  private static MarketIndex overnight(String currency) {
    return SwapConventions.overnight(currency)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "index",
                    "that of "
                        + currency
                        + " is not known; give the two indices, as index and index_2"));
  }

  private String clean(String key) {
    return String.valueOf(fields.clean().getOrDefault(key, ""));
  }
}
