package org.arrears.internal.schedule;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.arrears.contract.Caplet;
import org.arrears.contract.Currency;
import org.arrears.contract.DayCount;
import org.arrears.contract.Digital;
import org.arrears.contract.Floorlet;
import org.arrears.contract.Fra;
import org.arrears.contract.Index;
import org.arrears.contract.MarketIndex;
import org.arrears.contract.Payoff;
import org.arrears.contract.Struck;
import org.arrears.contract.Tenor;
import org.arrears.contract.WrittenPayoff;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.flow.CashFlows;
import org.arrears.internal.flow.Expression;
import org.arrears.internal.flow.Growth;
import org.arrears.internal.flow.History;
import org.arrears.internal.flow.Rate;
import org.arrears.model.InvalidInputException;
import org.arrears.term.AmountTerms;
import org.arrears.term.OptionTerms;
import org.arrears.term.RateTerms;
import org.arrears.term.ScheduleTerms;
import org.jspecify.annotations.Nullable;

/** Resolves one leg into its periods, and the cash flow of each that is still to be paid. */
public final class LegFlows {
  private static final Tenor YEAR = new Tenor(12, 0);

  /** What an FRA pays at its start, for each unit of accrual. */
  private static final WrittenPayoff FRA =
      WrittenPayoff.of("(rate - strike) / (1 + accrual * rate)");

  private static final WrittenPayoff EXCHANGE = WrittenPayoff.of("max(rate_2 - rate - strike, 0)");

  private final Terms terms;
  private final LocalDate today;

  private final double sign;

  /** One period, between adjusted dates. */
  private record Accrual(
      LocalDate start, LocalDate end, LocalDate payment, double fraction, double notional) {
    double amount() {
      return notional * fraction;
    }
  }

  private LegFlows(Terms terms, LocalDate today) {
    this.terms = terms;
    this.today = today;

    boolean negative =
        terms.find(AmountTerms.NOTIONAL).orElse(0.0) < 0
            || terms.get(AmountTerms.NOTIONALS).values().stream().anyMatch(n -> n < 0);
    sign = terms.get(AmountTerms.SHORT) || negative ? -1 : 1;
  }

  /**
   * The leg's lines as of a date.
   *
   * @throws InvalidInputException if the terms are incomplete or at odds, or a past fixing is
   *     missing
   */
  public static List<CashFlows.Line> of(Terms terms, LocalDate today) {
    LegRules.require(terms, today);
    return new LegFlows(terms, today).lines();
  }

  private List<CashFlows.Line> lines() {
    return switch (terms.product()) {
      case FLOATING -> floating("floating", new Fra(0));
      case FIXED -> fixed(sign);
      case SWAP -> both(floating("floating", new Fra(0)), fixed(-sign));
      case CAP -> floating("caplet", new Caplet(terms.get(AmountTerms.STRIKE)));
      case FLOOR -> floating("floorlet", new Floorlet(terms.get(AmountTerms.STRIKE)));
      case DIGITAL -> floating("digital", new Digital(terms.get(AmountTerms.STRIKE)));
      case CUSTOM -> floating("custom", terms.get(OptionTerms.PAYOFF));
      case EXCHANGE -> floating("exchange", EXCHANGE.withStrike(terms.get(AmountTerms.STRIKE)));
      case FRA -> floating("fra", FRA.withStrike(terms.get(AmountTerms.STRIKE)));
      case PAYER_SWAPTION -> swaption(new Caplet(terms.get(AmountTerms.STRIKE)));
      case RECEIVER_SWAPTION -> swaption(new Floorlet(terms.get(AmountTerms.STRIKE)));
      case FUTURE -> future();
    };
  }

  private List<CashFlows.Line> floating(String type, Payoff payoff) {
    Fixings fixings = new Fixings(terms, terms.index(), today, null);
    PeriodRates rates = PeriodRates.of(fixings);
    History history = new History(payoff);
    List<CashFlows.Line> lines = new ArrayList<>();
    for (Accrual period : floatingPeriods()) {
      LegReadings readings =
          new LegReadings(fixings, rates, period.start(), period.end(), period.payment(), null);
      boolean unpaid = isUnpaid(period);
      Expression paid = null;
      if (unpaid || history.looksBack()) {
        paid = history.next(readings, period.fraction());
      } else {
        history.skip();
      }
      lines.add(
          line(
              type,
              period,
              sign,
              rates.fixing(period.start(), period.end()).orElse(null),
              unpaid ? readings.index() : null,
              unpaid ? paid : null));
    }
    return lines;
  }

  private List<CashFlows.Line> fixed(double direction) {
    Expression rate = Expression.of(terms.get(AmountTerms.STRIKE));
    return fixedPeriods().stream()
        .map(period -> line("fixed", period, direction, null, null, isUnpaid(period) ? rate : null))
        .toList();
  }

  /**
   * At its expiry a swap is worth its annuity times its par rate less the strike. So the option on
   * it is worth the same as an option on that par rate, paid on each of the fixed leg's dates.
   */
  private List<CashFlows.Line> swaption(Struck option) {
    LocalDate expiry = terms.get(OptionTerms.EXPIRY);
    double seen = time(expiry);
    PeriodRates rates = rates(expiry);
    List<CashFlows.Line> underlying = new ArrayList<>();
    List<Expression> coupons = new ArrayList<>();
    for (Accrual period : floatingPeriods()) {
      Rate rate = rates.rate(period.start(), period.end());
      coupons.add(
          Expression.product(
              List.of(
                  RateTerms.couponRate(terms)
                      .on(rate.definition())
                      .times(period.amount() / terms.size()),
                  Growth.bond(seen, time(period.payment()), seen))));
      underlying.add(
          line(
              "underlying",
              period,
              sign,
              rates.fixing(period.start(), period.end()).orElse(null),
              rate,
              null));
    }
    List<Accrual> fixed = fixedPeriods().stream().filter(period -> period.amount() > 0).toList();
    if (fixed.isEmpty()) {
      throw new InvalidInputException("notionals", "the swap's fixed leg pays nothing");
    }
    List<Rate.Payment> annuity =
        fixed.stream()
            .map(period -> new Rate.Payment(time(period.payment()), period.amount() / terms.size()))
            .toList();
    Rate par =
        new Rate(
            Rate.Kind.UNDERLYING,
            seen,
            time(fixed.get(0).start()),
            annuity,
            Rate.par(Expression.sum(coupons), annuity, seen, seen));
    Expression payoff = option.on(par);
    return both(
        underlying,
        fixed.stream().map(period -> line("swaption", period, sign, expiry, par, payoff)).toList());
  }

  private List<CashFlows.Line> future() {
    Accrual period = periods(Tenor.TERM, dayCount()).get(0);
    if (period.end().isBefore(today)) {
      throw new InvalidInputException("maturity", "is in the past, so nothing is left to value");
    }
    PeriodRates rates = rates(null);
    Rate rate = rates.rate(period.start(), period.end());
    return List.of(
        new CashFlows.Line(
            terms.get(AmountTerms.NAME),
            "future",
            dates(period, rates.fixing(period.start(), period.end()).orElse(null)),
            period.fraction(),
            1,
            rate,
            new CashFlow(rate.seen(), Currency.DOMESTIC, 1, rate)));
  }

  private CashFlows.Line line(
      String type,
      Accrual period,
      double direction,
      @Nullable LocalDate fixing,
      @Nullable Rate rate,
      @Nullable Expression payoff) {
    return new CashFlows.Line(
        terms.get(AmountTerms.NAME),
        type,
        dates(period, fixing),
        period.fraction(),
        direction * period.notional(),
        rate,
        payoff == null
            ? null
            : new CashFlow(
                time(period.payment()),
                terms.get(AmountTerms.CURRENCY),
                direction * period.amount(),
                payoff));
  }

  private CashFlows.Dates dates(Accrual period, @Nullable LocalDate fixing) {
    return new CashFlows.Dates(
        period.start(), period.end(), period.payment(), fixing, time(period.payment()));
  }

  private List<Accrual> floatingPeriods() {
    return periods(terms.product() == Product.FRA ? Tenor.TERM : frequency(), dayCount());
  }

  private List<Accrual> fixedPeriods() {
    return periods(
        terms.find(ScheduleTerms.FIXED_FREQUENCY).orElseGet(this::frequency),
        terms.find(ScheduleTerms.FIXED_DAY_COUNT).orElseGet(this::dayCount));
  }

  private Tenor frequency() {
    return terms.orOfIndex(
        ScheduleTerms.FREQUENCY, index -> index.type() == Index.Type.TERM ? index.tenor() : YEAR);
  }

  private DayCount dayCount() {
    return terms.orOfIndex(ScheduleTerms.DAY_COUNT, MarketIndex::dayCount);
  }

  private List<Accrual> periods(Tenor frequency, DayCount dayCount) {
    return new Schedule(terms)
        .periods(frequency, dayCount).stream()
            .map(
                period ->
                    new Accrual(
                        period.start(),
                        period.end(),
                        period.payment(),
                        period.fraction(),
                        notional(period.from().later())))
            .toList();
  }

  private double notional(LocalDate start) {
    Map.Entry<LocalDate, Double> step = terms.get(AmountTerms.NOTIONALS).floorEntry(start);
    if (step == null && terms.has(AmountTerms.NOTIONALS) && !terms.has(AmountTerms.NOTIONAL)) {
      throw new InvalidInputException(
          "notional", "is missing, and notionals has none for the period from " + start);
    }
    return step == null ? terms.size() : Math.abs(step.getValue());
  }

  private PeriodRates rates(@Nullable LocalDate expiry) {
    return PeriodRates.of(new Fixings(terms, terms.index(), today, expiry));
  }

  private boolean isUnpaid(Accrual period) {
    return period.payment().isAfter(today)
        || (terms.get(ScheduleTerms.INCLUDE_TODAY) && period.payment().equals(today));
  }

  private double time(LocalDate date) {
    return DayCount.ACT_365F.yearFraction(today, date);
  }

  private static List<CashFlows.Line> both(
      List<CashFlows.Line> first, List<CashFlows.Line> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
