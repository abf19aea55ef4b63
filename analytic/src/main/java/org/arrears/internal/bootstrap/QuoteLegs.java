package org.arrears.internal.bootstrap;

import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.arrears.contract.DayCount;
import org.arrears.contract.Index;
import org.arrears.contract.MarketIndex;
import org.arrears.contract.Tenor;
import org.arrears.internal.schedule.Days;
import org.arrears.internal.schedule.Denomination;
import org.arrears.internal.schedule.Product;
import org.arrears.internal.schedule.SwapConventions;
import org.arrears.internal.schedule.Terms;
import org.arrears.model.InvalidInputException;
import org.arrears.term.AmountTerms;
import org.arrears.term.CurrencyPair;
import org.arrears.term.CurrencyTerms;
import org.arrears.term.MarketTerms;
import org.arrears.term.Principal;
import org.arrears.term.RateTerms;
import org.arrears.term.RollDay;
import org.arrears.term.ScheduleTerms;

/** Writes a quote as the legs of a trade, on a unit notional. The first leg pays the quote. */
record QuoteLegs(Quote quote, Surroundings market) {
  private static final Tenor QUARTER = new Tenor(3, 0);
  private static final Tenor DAY = new Tenor(0, 1);

  /** Strata's conventions have two overnight legs in different currencies pay this late. */
  private static final int CROSS_CURRENCY_LAG = 2;

  List<Terms> legs() {
    List<Terms> legs =
        switch (quote.instrument()) {
          case DEPOSIT -> List.of(deposit());
          case FRA -> List.of(onePeriod(Product.FRA).with(AmountTerms.STRIKE, quote.value()));
          case FUTURE -> List.of(future());
          case SWAP -> List.of(swap(index(), quote.value()));
          case BASIS_SWAP -> basisSwap();
          case FX_SWAP -> fxSwap();
          case CROSS_CURRENCY_SWAP -> crossCurrencySwap();
        };
    return legs.size() == 1
        ? legs
        : IntStream.range(0, legs.size())
            .mapToObj(i -> legs.get(i).with(AmountTerms.NAME, Integer.toString(i + 1)))
            .toList();
  }

  private MarketIndex index() {
    return quote.indices().get(0);
  }

  private boolean isOvernight() {
    return index().type() == Index.Type.OVERNIGHT;
  }

  /** On a holiday, quotes are for the next business day's trades. */
  private LocalDate spot(Terms terms) {
    return terms.spot(
        new Days(terms.get(RateTerms.INDEX).fixingCalendar()).businessDaysAfter(market.today(), 0));
  }

  private Terms onePeriod(Product product) {
    Terms terms = Terms.of(product).with(RateTerms.INDEX, index());
    Timing timing = quote.timing();
    Days days = new Days(index().calendar());
    boolean todaysFixing =
        isOvernight()
            && product == Product.FIXED
            && timing.anchor() == Timing.Anchor.SPOT
            && timing.forward().equals(Tenor.TERM)
            && timing.end() == null
            && List.of(Tenor.TERM, DAY).contains(timing.length());
    LocalDate from =
        todaysFixing
            ? days.businessDaysAfter(market.today(), 0)
            : timing.from(days, market.today(), spot(terms));
    LocalDate start =
        timing.start() != null
            ? days.adjust(timing.start(), index().businessDay())
            : timing.forward().equals(Tenor.TERM)
                ? from
                : days.maturity(index(), from, timing.forward());
    if (product != Product.FIXED
        && (isOvernight() || !List.of(Tenor.TERM, index().tenor()).contains(timing.length()))) {
      throw new InvalidInputException(
          "tenor",
          "a "
              + quote.instrument()
              + " on "
              + index().name()
              + (isOvernight()
                  ? " is a swap with a start"
                  : " runs for " + index().tenor() + ", and not " + timing.length()));
    }
    return terms
        .with(ScheduleTerms.START, start)
        .with(
            ScheduleTerms.MATURITY,
            timing.end(
                days, start, index().tenor(), length -> days.maturity(index(), start, length)));
  }

  /** Money that is borrowed, and is discounted on the index's own curve. */
  private Terms deposit() {
    return quote
        .onto(onePeriod(Product.FIXED), ScheduleTerms.DAY_COUNT)
        .with(ScheduleTerms.FREQUENCY, Tenor.TERM)
        .with(AmountTerms.STRIKE, quote.value())
        .with(AmountTerms.PRINCIPAL, Principal.BOTH)
        .with(AmountTerms.SHORT, true);
  }

  /**
   * An overnight future compounds from one IMM date to another, or averages over a calendar month.
   */
  private Terms future() {
    Timing timing = quote.timing();
    LocalDate start = timing.start();
    if (start == null) {
      throw new InvalidInputException(
          "start", "a future needs the date on which its period begins, or a month such as MAR27");
    }
    if (!isOvernight()) {
      return onePeriod(Product.FUTURE);
    }
    Tenor length = timing.length().equals(Tenor.TERM) ? QUARTER : timing.length();
    LocalDate later = length.after(start);
    Terms terms =
        Terms.of(Product.FUTURE)
            .with(RateTerms.INDEX, index())
            .with(ScheduleTerms.START, start)
            .with(
                ScheduleTerms.MATURITY,
                timing.end() != null
                    ? timing.end()
                    : RollDay.IMM.in(start).equals(start) ? RollDay.IMM.in(later) : later)
            .with(RateTerms.AVERAGED, length.months() == 1 && start.getDayOfMonth() == 1);
    return quote
        .onto(terms, RateTerms.AVERAGED)
        .with(
            MarketTerms.FIXINGS,
            start.isBefore(market.today()) ? market.fixings(index()) : Map.of());
  }

  private Terms swap(MarketIndex index, double rate) {
    Terms terms =
        quote.onto(
            SwapConventions.swap(index),
            ScheduleTerms.FIXED_FREQUENCY,
            ScheduleTerms.FIXED_DAY_COUNT,
            ScheduleTerms.FREQUENCY,
            ScheduleTerms.DAY_COUNT,
            ScheduleTerms.PAYMENT_LAG,
            ScheduleTerms.CALENDAR,
            RateTerms.AVERAGED);
    if (!terms.has(ScheduleTerms.FIXED_FREQUENCY) || !terms.has(ScheduleTerms.FIXED_DAY_COUNT)) {
      throw new InvalidInputException(
          "fixed_frequency",
          "the usual fixed leg against "
              + index.name()
              + " is not known; give it, and fixed_day_count");
    }
    if (SwapConventions.paymentLag(index)
        .or(() -> quote.said(ScheduleTerms.PAYMENT_LAG))
        .isEmpty()) {
      throw new InvalidInputException(
          "payment_lag", "that of a swap on " + index.name() + " is not known; give it");
    }
    if (isOvernight() && !terms.has(ScheduleTerms.FREQUENCY)) {
      terms = terms.with(ScheduleTerms.FREQUENCY, terms.get(ScheduleTerms.FIXED_FREQUENCY));
    }
    return dated(terms, spot(terms), isOvernight()).with(AmountTerms.STRIKE, rate);
  }

  /** A leg with the quote's dates, given whether it usually runs from month end to month end. */
  private Terms dated(Terms terms, LocalDate spot, boolean usuallyMonthEnds) {
    Timing timing = quote.timing();
    Days days =
        new Days(
            terms
                .find(ScheduleTerms.CALENDAR)
                .orElseGet(() -> terms.get(RateTerms.INDEX).calendar()));
    boolean overnight =
        timing.isBeforeSpot() || (timing.length().months() == 0 && timing.length().days() > 0);
    LocalDate start =
        timing.start() != null
            ? timing.start()
            : days.businessDaysAfter(
                timing.forward().after(timing.from(days, market.today(), spot)), 0);
    boolean monthEnds =
        quote.said(ScheduleTerms.END_OF_MONTH).orElse(usuallyMonthEnds)
            && !overnight
            && timing.end() == null
            && days.endsMonth(start);
    LocalDate end =
        timing.end(
            days,
            start,
            Tenor.TERM,
            length ->
                monthEnds
                    ? length.after(start).with(TemporalAdjusters.lastDayOfMonth())
                    : length.after(start));
    return quote
        .onto(terms, ScheduleTerms.BUSINESS_DAY)
        .with(ScheduleTerms.START, start)
        .with(ScheduleTerms.MATURITY, end)
        .with(ScheduleTerms.END_OF_MONTH, monthEnds);
  }

  /**
   * The spread is on the shorter index. Between two EURIBORs it is the gap between two swaps' fixed
   * rates, as in ORE's conventions, and so is paid as a fixed leg is.
   */
  private List<Terms> basisSwap() {
    List<MarketIndex> both =
        quote.indices().stream()
            .sorted(Comparator.comparing(own -> own.tenor().after(LocalDate.EPOCH)))
            .toList();
    MarketIndex shorter = both.get(0);
    MarketIndex longer = both.get(1);
    Terms flat =
        Terms.of(Product.FLOATING)
            .with(RateTerms.INDEX, longer)
            .with(
                ScheduleTerms.FREQUENCY,
                longer.type() == Index.Type.TERM ? longer.tenor() : QUARTER);
    flat = quote.onto(flat, ScheduleTerms.PAYMENT_LAG, ScheduleTerms.CALENDAR);
    flat = dated(flat, spot(flat), false);
    Terms paid =
        flat.with(RateTerms.INDEX, shorter)
            .with(AmountTerms.SHORT, true)
            .with(
                ScheduleTerms.CALENDAR,
                flat.find(ScheduleTerms.CALENDAR).orElse(longer.calendar()));
    paid =
        quote.onto(
            shorter.type() == Index.Type.TERM ? paid.without(ScheduleTerms.FREQUENCY) : paid,
            ScheduleTerms.FREQUENCY,
            RateTerms.COMPOUNDING,
            RateTerms.AVERAGED);
    if (quote.said(ScheduleTerms.FIXED_FREQUENCY).isEmpty()
        && !(shorter.type() == Index.Type.TERM && shorter.currency().equals("EUR"))) {
      return List.of(paid.with(RateTerms.SPREAD, quote.value()), flat);
    }
    Terms fixed =
        quote.onto(
            SwapConventions.swap(longer),
            ScheduleTerms.FIXED_FREQUENCY,
            ScheduleTerms.FIXED_DAY_COUNT);
    return List.of(
        flat.with(AmountTerms.PRODUCT, Product.SWAP)
            .with(AmountTerms.STRIKE, quote.value())
            .taking(fixed, List.of(ScheduleTerms.FIXED_FREQUENCY, ScheduleTerms.FIXED_DAY_COUNT)),
        paid);
  }

  /**
   * The first currency is sold near and bought far. Before the spot date, it is the far rate that
   * is the spot rate.
   */
  private List<Terms> fxSwap() {
    CurrencyPair pair = Objects.requireNonNull(quote.pair());
    Surroundings.Spot spot = market.spot(pair);
    Denomination trade = new Denomination(List.of(spot.terms()), market.today());
    Timing timing = quote.timing();
    if (timing.start() != null || !timing.forward().equals(Tenor.TERM)) {
      throw new InvalidInputException("start", "an FX swap is from spot, or is ON or TN");
    }
    Days days = new Days(trade.calendar());
    LocalDate near = timing.from(days, market.today(), trade.delivery(market.today()));
    MarketIndex rolls = MarketIndex.term("FX", QUARTER, trade.calendar(), DayCount.ACT_365F, 0);
    LocalDate far =
        timing.end(days, near, Tenor.TERM, length -> days.maturity(rolls, near, length));
    double nearRate =
        spot.rate() - (near.isBefore(trade.delivery(market.today())) ? quote.value() : 0);
    if (Math.min(nearRate, nearRate + quote.value()) <= 0) {
      throw new InvalidInputException("quote", "takes the exchange rate below zero");
    }
    return List.of(
        payment(spot, pair.second(), -nearRate - quote.value(), far),
            payment(spot, pair.first(), 1, far),
        payment(spot, pair.second(), nearRate, near), payment(spot, pair.first(), -1, near));
  }

  private static Terms payment(
      Surroundings.Spot spot, String currency, double amount, LocalDate date) {
    return spot.terms()
        .with(CurrencyTerms.PAID_IN, currency)
        .with(AmountTerms.NOTIONAL, amount)
        .with(ScheduleTerms.MATURITY, date);
  }

  /** The spread is on the first index, and it is the other leg's notional that may reset. */
  private List<Terms> crossCurrencySwap() {
    CurrencyPair pair = Objects.requireNonNull(quote.pair());
    Surroundings.Spot spot = market.spot(pair);
    Denomination trade = new Denomination(List.of(spot.terms()), market.today());
    boolean overnight =
        quote.indices().stream().allMatch(index -> index.type() == Index.Type.OVERNIGHT);
    List<Terms> legs = new ArrayList<>();
    for (MarketIndex index : quote.indices()) {
      Terms leg =
          spot.terms()
              .with(AmountTerms.PRODUCT, Product.FLOATING)
              .with(RateTerms.INDEX, index)
              .with(
                  ScheduleTerms.FREQUENCY,
                  index.type() == Index.Type.TERM ? index.tenor() : QUARTER)
              .with(ScheduleTerms.CALENDAR, trade.calendar())
              .with(ScheduleTerms.PAYMENT_LAG, overnight ? CROSS_CURRENCY_LAG : 0)
              .with(AmountTerms.PRINCIPAL, Principal.BOTH);
      legs.add(
          dated(
              quote.onto(
                  leg, ScheduleTerms.FREQUENCY, ScheduleTerms.PAYMENT_LAG, ScheduleTerms.CALENDAR),
              trade.delivery(new Days(trade.calendar()).businessDaysAfter(market.today(), 0)),
              false));
    }
    return List.of(
        legs.get(0).with(RateTerms.SPREAD, quote.value()).with(AmountTerms.SHORT, true),
        quote
            .onto(legs.get(1), CurrencyTerms.FX_RESET)
            .with(
                AmountTerms.NOTIONAL,
                pair.first().equals(index().currency()) ? spot.rate() : 1 / spot.rate()));
  }
}
