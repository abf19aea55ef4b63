package org.arrears.internal.schedule;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.arrears.contract.Tenor;
import org.arrears.internal.flow.CashFlows;
import org.arrears.internal.flow.Rate;
import org.arrears.model.InvalidInputException;
import org.arrears.term.AmountTerms;
import org.arrears.term.CurrencyPair;
import org.arrears.term.CurrencyTerms;
import org.arrears.term.MarketTerms;
import org.arrears.term.OptionTerms;
import org.arrears.term.PeriodDates;
import org.arrears.term.RateTerms;
import org.arrears.term.ScheduleTerms;
import org.arrears.term.StubRate;
import org.jspecify.annotations.Nullable;

/**
 * Lists a leg's periods and exchanges with no market: each part of a period that is cut, and for an
 * option the periods of its underlying.
 */
public final class PeriodListing {
  /** Seen from this day, nothing has fixed or been paid. */
  private static final LocalDate LONG_AGO = LocalDate.of(1900, 1, 1);

  private final Terms terms;
  private final Denomination trade;
  private final Statement statement;
  private final List<ListedPeriod> lines = new ArrayList<>();

  private PeriodListing(Terms terms, List<Terms> legs) {
    List<Terms> read =
        terms.get(CurrencyTerms.FX_RESET) || terms.paidIn().isEmpty()
            ? legs
            : List.of(terms.without(CurrencyTerms.CLAIM_CURRENCY));
    List<String> codes = List.copyOf(Denomination.codes(read));
    this.terms = terms;
    trade =
        new Denomination(
            codes.size() != 2 || Denomination.ofTrade(read, CurrencyTerms.PAIR).isPresent()
                ? read
                : read.stream()
                    .map(
                        leg ->
                            leg.with(
                                CurrencyTerms.PAIR, new CurrencyPair(codes.get(0), codes.get(1))))
                    .toList(),
            LONG_AGO);
    statement = new Statement(terms.without(MarketTerms.OTHER_FIXINGS), trade);
  }

  /**
   * Those of a trade's legs, in order.
   *
   * @throws InvalidInputException if the terms are incomplete or at odds
   */
  public static List<ListedPeriod> of(List<Terms> legs) {
    List<ListedPeriod> all = new ArrayList<>();
    for (Terms leg : legs) {
      LegRules.require(leg, LONG_AGO);
      all.addAll(new PeriodListing(leg, legs).list());
    }
    return all;
  }

  /** The dates of the calculation periods of a leg that is one stream. */
  public static List<PeriodDates> dates(Terms leg) {
    return dates(leg, leg.product() == Product.FIXED);
  }

  /** The dates of the calculation periods of a leg, or of its fixed side. */
  public static List<PeriodDates> dates(Terms leg, boolean fixed) {
    PeriodListing listing = new PeriodListing(leg.without(CurrencyTerms.FX_RESET), List.of(leg));
    listing.periods(fixed, "", 1);
    return listing.lines.stream()
        .map(
            line ->
                new PeriodDates(
                    Objects.requireNonNull(line.start()),
                    Objects.requireNonNull(line.end()),
                    line.payment(),
                    line.fixing(),
                    line.accrual()))
        .toList();
  }

  /** The unadjusted dates that bound a leg's periods of some length. */
  public static List<LocalDate> rolls(Terms leg, Tenor length) {
    return Rolls.of(leg, leg.days(), length);
  }

  private List<ListedPeriod> list() {
    List<Runnable> parts =
        switch (terms.product()) {
          case FLOATING -> List.of(() -> stream(false, "floating", 1));
          case FIXED -> List.of(() -> stream(true, "fixed", 1));
          case SWAP, PAYER_SWAPTION, STRADDLE ->
              List.of(() -> stream(false, "floating", 1), () -> stream(true, "fixed", -1));
          case RECEIVER_SWAPTION ->
              List.of(() -> stream(false, "floating", -1), () -> stream(true, "fixed", 1));
          case CAP -> List.of(() -> periods(false, "caplet", 1));
          case FLOOR -> List.of(() -> periods(false, "floorlet", 1));
          case DIGITAL, CUSTOM, EXCHANGE, FUTURE ->
              List.of(() -> stream(false, terms.product().toString(), 1));
          case FRA -> List.of(() -> periods(false, "fra", -1));
          case PAYMENT, FX_CALL, FX_PUT -> List.of(this::single);
        };
    parts.forEach(Runnable::run);
    if (terms.has(AmountTerms.PREMIUM)) {
      exchange(
          "premium", terms.get(AmountTerms.PREMIUM_DATE), -terms.get(AmountTerms.PREMIUM), null);
    }
    return lines;
  }

  private void single() {
    lines.add(
        new ListedPeriod(
            terms.get(AmountTerms.NAME),
            terms.product().toString(),
            terms.product().isFxOption()
                ? trade.pair().map(CurrencyPair::first).orElse("")
                : trade.code(terms),
            null,
            null,
            terms.adjusted(terms.get(ScheduleTerms.MATURITY)),
            terms.find(OptionTerms.EXPIRY).orElse(null),
            null,
            statement.sign() * terms.size(),
            terms.find(AmountTerms.STRIKE).orElse(null),
            null,
            terms));
  }

  private void exchange(String type, LocalDate date, double amount, @Nullable Rate reset) {
    lines.add(
        new ListedPeriod(
            terms.get(AmountTerms.NAME),
            type,
            trade.code(terms),
            null,
            null,
            date,
            null,
            null,
            amount,
            null,
            day(reset),
            terms));
  }

  private static @Nullable LocalDate day(@Nullable Rate reset) {
    return reset == null ? null : LONG_AGO.plusDays(Math.round(365 * reset.seen()));
  }

  private void stream(boolean fixed, String type, double direction) {
    for (CashFlows.Line line : statement.principal(periods(fixed, type, direction), direction)) {
      exchange(line.type(), (LocalDate) line.dates().payment(), line.notional(), line.reset());
    }
  }

  private List<Schedule.Accrual> periods(boolean fixed, String type, double direction) {
    Schedule schedule = new Schedule(terms);
    List<Schedule.Accrual> periods = schedule.periods(fixed);
    Function<Schedule.Accrual, List<Schedule.Accrual>> parts = schedule.parts(fixed);
    PeriodRates rates =
        fixed || !terms.has(RateTerms.INDEX)
            ? null
            : PeriodRates.of(new Fixings(terms, terms.index(), trade, null));
    boolean unadjusted = terms.get(ScheduleTerms.UNADJUSTED_ACCRUAL);
    for (Schedule.Accrual whole : periods) {
      Statement.Notional notional = statement.notional(whole).times(direction);
      for (Schedule.Accrual part : parts.apply(whole)) {
        Terms own = terms.from(part.from().later());
        Optional<Double> agreed = fixed ? Optional.empty() : agreed(part);
        lines.add(
            new ListedPeriod(
                terms.get(AmountTerms.NAME),
                type,
                trade.code(terms),
                unadjusted ? part.from().unadjusted() : part.start(),
                unadjusted ? part.to().unadjusted() : part.end(),
                part.payment(),
                rates == null || agreed.isPresent()
                    ? null
                    : rates.fixing(part.start(), part.end()).orElse(null),
                part.fraction(),
                notional.amount(),
                (fixed || !terms.product().hasTwoSides()
                        ? own.find(AmountTerms.STRIKE)
                        : Optional.<Double>empty())
                    .or(() -> agreed)
                    .orElse(null),
                day(notional.reset()),
                own));
      }
    }
    return periods;
  }

  private Optional<Double> agreed(Schedule.Accrual part) {
    return terms
        .find(RateTerms.FIRST_STUB_RATE)
        .filter(stub -> part.isFirst())
        .or(() -> terms.find(RateTerms.LAST_STUB_RATE).filter(stub -> part.isLast()))
        .map(StubRate::rate);
  }
}
