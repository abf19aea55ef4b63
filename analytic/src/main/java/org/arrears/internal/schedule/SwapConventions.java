package org.arrears.internal.schedule;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.arrears.contract.DayCount;
import org.arrears.contract.Index;
import org.arrears.contract.MarketIndex;
import org.arrears.contract.Tenor;
import org.arrears.term.RateTerms;
import org.arrears.term.ScheduleTerms;

/**
 * How the market writes a swap on an index. The fixed legs against term indices are those of ORE's
 * example conventions. The overnight swaps' payment lags are Strata's, but for ESTR's and CORRA's.
 */
public final class SwapConventions {
  private static final Tenor YEAR = new Tenor(12, 0);

  /** The fixed leg of a swap. */
  public record FixedLeg(Tenor frequency, DayCount dayCount) {}

  private static final Map<String, FixedLeg> AGAINST_TERM = againstTerm();

  private static final Map<String, Integer> PAYMENT_LAGS =
      Map.of(
          "ESTR",
          1,
          "EONIA",
          1,
          "SOFR",
          2,
          "FED-FUND",
          2,
          "SONIA",
          0,
          "SARON",
          2,
          "TONAR",
          2,
          "CORRA",
          2);

  private static final Map<String, String> OVERNIGHT =
      Map.of(
          "EUR", "ESTR", "USD", "SOFR", "GBP", "SONIA", "CHF", "SARON", "JPY", "TONAR", "CAD",
          "CORRA", "AUD", "AONIA", "SEK", "SWESTR", "DKK", "DESTR", "NOK", "NOWA");

  private SwapConventions() {}

  private static Map<String, FixedLeg> againstTerm() {
    Map<String, FixedLeg> legs = new HashMap<>();
    List.of("EUR", "CHF", "DKK", "NOK", "SEK")
        .forEach(code -> legs.put(code, new FixedLeg(YEAR, DayCount.THIRTY_360)));
    List.of("CAD", "JPY", "NZD")
        .forEach(code -> legs.put(code, new FixedLeg(new Tenor(6, 0), DayCount.ACT_365F)));
    legs.putAll(
        Map.of(
            "CZK", new FixedLeg(YEAR, DayCount.ACT_360),
            "HUF", new FixedLeg(YEAR, DayCount.ACT_365F),
            "PLN", new FixedLeg(YEAR, DayCount.ACT_ACT),
            "USD-LIBOR-3M", new FixedLeg(new Tenor(6, 0), DayCount.THIRTY_360),
            "BBSW-3M", new FixedLeg(new Tenor(3, 0), DayCount.ACT_365F),
            "BBSW-6M", new FixedLeg(new Tenor(6, 0), DayCount.ACT_365F),
            "JIBAR-3M", new FixedLeg(new Tenor(3, 0), DayCount.ACT_365F)));
    return legs;
  }

  /** The usual fixed leg against an index, if it is known. */
  public static Optional<FixedLeg> fixedLeg(MarketIndex index) {
    return index.type() == Index.Type.OVERNIGHT
        ? Optional.of(new FixedLeg(YEAR, index.dayCount()))
        : Optional.ofNullable(
            AGAINST_TERM.getOrDefault(index.name(), AGAINST_TERM.get(index.currency())));
  }

  /** The business days by which a swap on an index pays late, if that is known. */
  public static Optional<Integer> paymentLag(MarketIndex index) {
    return index.type() == Index.Type.OVERNIGHT
        ? Optional.ofNullable(PAYMENT_LAGS.get(index.name()))
        : Optional.of(0);
  }

  /** The overnight index at which a currency's collateral earns, if it is known. */
  public static Optional<MarketIndex> overnight(String currency) {
    return Optional.ofNullable(OVERNIGHT.get(currency)).map(Indices::named);
  }

  /**
   * The usual swap on an index, with no dates or fixed rate. It lacks the conventions that are not
   * known.
   */
  public static Terms swap(MarketIndex index) {
    return Terms.of(Product.SWAP)
        .with(RateTerms.INDEX, index)
        .withAny(ScheduleTerms.FIXED_FREQUENCY, fixedLeg(index).map(FixedLeg::frequency))
        .withAny(ScheduleTerms.FIXED_DAY_COUNT, fixedLeg(index).map(FixedLeg::dayCount))
        .withAny(ScheduleTerms.PAYMENT_LAG, paymentLag(index));
  }
}
