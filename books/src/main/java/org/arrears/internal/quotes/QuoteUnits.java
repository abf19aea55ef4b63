package org.arrears.internal.quotes;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.arrears.internal.bootstrap.Instrument;
import org.arrears.internal.format.BadText;
import org.arrears.internal.published.Units;
import org.arrears.internal.spelling.NumberText;
import org.arrears.internal.table.Fields;
import org.arrears.term.CurrencyPair;
import org.jspecify.annotations.Nullable;

/** The units of one table's bare numbers. Where their size leaves a doubt, they are refused. */
final class QuoteUnits {
  /** How many points make a unit of a pair's second currency, as in ORE's conventions. */
  private static final Map<String, Double> POINTS =
      Map.of("USD", 1e4, "GBP", 1e4, "CHF", 1e4, "NOK", 1e4, "SEK", 1e4, "CAD", 1e4, "JPY", 100.0);

  /** No rate is 100%, and no spread is 2%. */
  private static final double SURELY_PERCENT = 1;

  private static final double LARGEST_SPREAD = 0.02;

  private final @Nullable String ofRates;
  private final @Nullable String ofSpreads;
  private final Map<String, Double> largestByIndex = new HashMap<>();

  /** A quote whose number has been read, and the unit that its row gives. */
  record Written(Fields row, Instrument instrument, NumberText number, String unit) {
    private boolean isBare() {
      return number.unit().isEmpty() && unit.isEmpty();
    }

    private double size() {
      return number.written().abs().doubleValue();
    }

    private boolean isRate() {
      return !instrument.isSpread()
          && instrument != Instrument.FUTURE
          && instrument != Instrument.FX_SWAP;
    }
  }

  /** Those of some quotes, given any unit that the market says its rates are in. */
  QuoteUnits(List<Written> quotes, Optional<String> said) {
    quotes.stream()
        .filter(own -> own.isBare() && own.isRate())
        .forEach(
            own ->
                largestByIndex.merge(
                    String.valueOf(own.row.clean().get("index")), own.size(), Math::max));
    double rates = largestByIndex.values().stream().reduce(0.0, Math::max);
    double spreads =
        quotes.stream()
            .filter(own -> own.isBare() && own.instrument.isSpread())
            .mapToDouble(Written::size)
            .max()
            .orElse(0);
    ofRates =
        said.orElse(
            rates < Units.LIKELY_PERCENT
                ? "decimal"
                : rates > SURELY_PERCENT && rates < 100 ? "percent" : null);
    ofSpreads =
        spreads > SURELY_PERCENT
            ? "bp"
            : spreads == 0 || (spreads < LARGEST_SPREAD && "decimal".equals(ofRates))
                ? "decimal"
                : null;
  }

  /**
   * A quote's value: a rate as a decimal, a future's price in hundreds, or an FX swap's points in
   * units of the exchange rate.
   */
  double value(Written quote, Consumer<String> notice) {
    if (quote.instrument == Instrument.FUTURE) {
      double price = quote.number.written().doubleValue();
      if (price < 50 || price > 110) {
        throw new BadText(
            quote.number.written().toPlainString(), "is not a future's price, such as 97.71");
      }
      return price;
    }
    if (quote.instrument == Instrument.FX_SWAP) {
      return points(quote, notice);
    }
    String unit = !quote.isBare() ? quote.unit : quote.isRate() ? ofRates : ofSpreads;
    if (unit == null) {
      throw new BadText(
          "has no unit, and the size of the table's "
              + (quote.isRate() ? "rates" : "spreads")
              + " does not settle it; write % or bp in the cells, the heading or a column unit"
              + (quote.isRate() ? ", or set curve_unit" : ""));
    }
    if (quote.isBare() && !unit.equals("decimal")) {
      notice.accept("its bare " + (quote.isRate() ? "rates" : "spreads") + " are read in " + unit);
      if (quote.isRate()
          && largestByIndex.getOrDefault(String.valueOf(quote.row.clean().get("index")), 0.0)
              < Units.LIKELY_PERCENT) {
        quote.row.warn(
            "quote",
            "is read in "
                + unit
                + " like the others, though all of "
                + quote.row.clean().get("index")
                + "'s are under 0.1");
      }
    }
    return Units.rate(quote.number, unit).doubleValue();
  }

  private static double points(Written quote, Consumer<String> notice) {
    String currency = CurrencyPair.of(String.valueOf(quote.row.clean().get("pair"))).second();
    Double factor =
        quote.row.has("points_factor")
            ? Double.valueOf(quote.row.number("points_factor"))
            : POINTS.get(currency);
    quote.row.clean().remove("points_factor");
    if (factor == null || !(factor > 0)) {
      throw new BadText(
          "is in points, and how many make one "
              + currency
              + " is not known; give points_factor, such as 10000");
    }
    notice.accept(
        String.format(
            Locale.ROOT,
            "its FX swaps are read as points, of which %.0f make one %s",
            factor,
            currency));
    return quote.number.written().doubleValue() / factor;
  }
}
