package org.arrears.internal.schedule;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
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
import org.arrears.internal.flow.History;
import org.arrears.internal.flow.Rate;
import org.arrears.internal.flow.Shape;
import org.arrears.model.InvalidInputException;
import org.arrears.term.AmountTerms;
import org.arrears.term.OptionTerms;
import org.arrears.term.RateTerms;
import org.arrears.term.ScheduleTerms;
import org.jspecify.annotations.Nullable;

/** Resolves one leg into its periods, and the cash flow of each that is still to be paid. */
public final class LegFlows {
  private static final WrittenPayoff EXCHANGE = WrittenPayoff.of("max(rate_2 - rate - strike, 0)");

  /**
   * Their FRAs discount the fixed amount at the fixed rate, where ISDA's discounts both at the
   * floating one.
   */
  public static final Set<String> DISCOUNT_EACH_SIDE = Set.of("AUD", "NZD");

  private final Terms terms;
  private final Denomination trade;
  private final Statement statement;
  private final List<CashFlows.Line> lines = new ArrayList<>();

  private LegFlows(Terms terms, Denomination trade) {
    this.terms = terms;
    this.trade = trade;
    statement = new Statement(terms, trade);
  }

  /**
   * Resolves one of a trade's legs.
   *
   * @throws InvalidInputException if the terms are incomplete or at odds, or a past fixing is
   *     missing
   */
  public static LegFlows of(Terms terms, Denomination trade) {
    LegRules.require(terms, trade.today());
    LegFlows leg = new LegFlows(terms, trade);
    leg.lines.addAll(leg.ofProduct());
    if (terms.has(AmountTerms.PREMIUM)) {
      leg.lines.add(
          leg.statement.payment(
              "premium",
              terms.get(AmountTerms.PREMIUM_DATE),
              Statement.Notional.of(-terms.get(AmountTerms.PREMIUM))));
    }
    return leg;
  }

  /** Its periods and payments. */
  public List<CashFlows.Line> lines() {
    return lines;
  }

  Terms terms() {
    return terms;
  }

  Statement statement() {
    return statement;
  }

  /** The European swaption of one of a Bermudan's dates. */
  Swaption swaption(ExerciseSchedule.Occasion occasion) {
    return new Swaption(fixings(terms, occasion.date()), statement, occasion.start());
  }

  Swaption firstSwaption() {
    if (!terms.hasEarlyExercise()) {
      return new Swaption(fixings(terms, terms.get(OptionTerms.EXPIRY)), statement, null);
    }
    return swaption(
        ExerciseSchedule.after(terms, trade.today()).stream()
            .findFirst()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "exercise",
                        "has no date left after "
                            + trade.today()
                            + "; if the swaption was exercised, write it as a swap")));
  }

  private List<CashFlows.Line> ofProduct() {
    return switch (terms.product()) {
      case FLOATING -> floating("floating", own -> new Fra(0));
      case FIXED -> fixed(1);
      case SWAP ->
          Stream.concat(floating("floating", own -> new Fra(0)).stream(), fixed(-1).stream())
              .toList();
      case CAP -> floating("caplet", own -> new Caplet(own.get(AmountTerms.STRIKE)));
      case FLOOR -> floating("floorlet", own -> new Floorlet(own.get(AmountTerms.STRIKE)));
      case DIGITAL -> floating("digital", own -> new Digital(own.get(AmountTerms.STRIKE)));
      case CUSTOM ->
          floating(
              "custom",
              own ->
                  own.find(AmountTerms.STRIKE)
                      .map(own.get(OptionTerms.PAYOFF)::withStrike)
                      .orElse(own.get(OptionTerms.PAYOFF)));
      case EXCHANGE ->
          floating("exchange", own -> EXCHANGE.withStrike(own.get(AmountTerms.STRIKE)));
      case FRA -> List.of(fra());
      case PAYER_SWAPTION, RECEIVER_SWAPTION, STRADDLE -> firstSwaption().lines();
      case FUTURE -> List.of(future());
      case PAYMENT ->
          List.of(
              statement.payment(
                  "payment", terms.adjusted(terms.get(ScheduleTerms.MATURITY)), whole()));
      case FX_CALL -> List.of(fxOption(new Caplet(terms.get(AmountTerms.STRIKE))));
      case FX_PUT -> List.of(fxOption(new Floorlet(terms.get(AmountTerms.STRIKE))));
    };
  }

  private List<CashFlows.Line> floating(String type, Function<Terms, Payoff> payoff) {
    Schedule schedule = new Schedule(terms);
    List<Schedule.Accrual> periods = schedule.periods(false);
    Function<Schedule.Accrual, List<Schedule.Accrual>> parts = schedule.parts(false);
    boolean compounds = terms.has(RateTerms.COMPOUNDING) && !terms.isOn(Index.Type.OVERNIGHT);
    Fixings plain = fixings(terms, null);
    PeriodRates plainRates = PeriodRates.of(plain);
    History history = new History(payoff.apply(terms));
    List<CashFlows.Line> lines = new ArrayList<>();
    for (Schedule.Accrual whole : periods) {
      Statement.Notional notional = statement.notional(whole);
      boolean unpaid = statement.isUnpaid(whole.payment());
      if (compounds) {
        Rate rate =
            unpaid ? Coupons.compounded(plain, plainRates, whole, parts.apply(whole)) : null;
        Struck option = (Struck) payoff.apply(terms.from(whole.from().later()));
        lines.add(
            statement.coupon(
                type, whole, notional, null, rate, rate == null ? null : option.on(rate)));
        continue;
      }
      for (Schedule.Accrual period : parts.apply(whole)) {
        Fixings fixings =
            terms.has(AmountTerms.STEPS) ? fixings(terms.from(period.from().later()), null) : plain;
        PeriodRates rates = terms.has(AmountTerms.STEPS) ? PeriodRates.of(fixings) : plainRates;
        LegReadings readings = new LegReadings(fixings, rates, period, null);
        Expression paid = null;
        if (unpaid || history.looksBack()) {
          paid = history.next(payoff.apply(fixings.terms()), readings, period.fraction());
        } else {
          history.skip();
        }
        lines.add(
            statement.coupon(
                type,
                period,
                notional,
                rates.fixing(period.start(), period.end()).orElse(null),
                unpaid && terms.has(RateTerms.INDEX) ? readings.index() : null,
                unpaid ? paid : null));
      }
    }
    lines.addAll(statement.principal(periods, 1));
    return lines;
  }

  private List<CashFlows.Line> fixed(double direction) {
    Schedule schedule = new Schedule(terms);
    List<Schedule.Accrual> periods = schedule.periods(true);
    Function<Schedule.Accrual, List<Schedule.Accrual>> parts = schedule.parts(true);
    boolean compounds = terms.product() == Product.FIXED && terms.has(RateTerms.COMPOUNDING);
    List<CashFlows.Line> lines = new ArrayList<>();
    for (Schedule.Accrual whole : periods) {
      List<Schedule.Accrual> own = parts.apply(whole);
      for (Schedule.Accrual period : compounds ? List.of(whole) : own) {
        double rate =
            compounds
                ? (own.stream()
                            .mapToDouble(part -> 1 + strike(part) * part.fraction())
                            .reduce(1, (a, b) -> a * b)
                        - 1)
                    / whole.fraction()
                : strike(period);
        lines.add(
            statement.coupon(
                "fixed",
                period,
                statement.notional(whole).times(direction),
                null,
                null,
                statement.isUnpaid(whole.payment()) ? Expression.of(rate) : null));
      }
    }
    lines.addAll(statement.principal(periods, direction));
    return lines;
  }

  private double strike(Schedule.Accrual period) {
    return terms.from(period.from().later()).get(AmountTerms.STRIKE);
  }

  /**
   * It pays {@code (R - K) / (1 + d R)} at its start, which is {@code 1 / d} less {@code (1 / d +
   * K) / (1 + d R)}.
   */
  private CashFlows.Line fra() {
    Schedule.Accrual period = new Schedule(terms).periods(false).get(0);
    Fixings fixings = fixings(terms, null);
    PeriodRates rates = PeriodRates.of(fixings);
    LocalDate fixing = rates.fixing(period.start(), period.end()).orElse(null);
    if (!statement.isUnpaid(period.payment())) {
      return statement.coupon("fra", period, statement.notional(period), fixing, null, null);
    }
    Rate index = Coupons.index(fixings, rates, period);
    double d = period.fraction();
    double strike = terms.get(AmountTerms.STRIKE);
    Expression payoff =
        new Expression.Curved(Shape.power(-1), Coupons.rate(index, terms).times(d).plus(1))
            .times(-1 / d - strike)
            .plus(1 / d);
    return statement.coupon(
        "fra",
        period,
        statement.notional(period),
        fixing,
        index,
        DISCOUNT_EACH_SIDE.contains(fixings.index().currency())
            ? payoff.times(1 / (1 + d * strike))
            : payoff);
  }

  private CashFlows.Line future() {
    Schedule.Accrual period = new Schedule(terms).periods(false).get(0);
    if (period.end().isBefore(trade.today())) {
      throw new InvalidInputException("maturity", "is in the past, so nothing is left to value");
    }
    PeriodRates rates = PeriodRates.of(fixings(terms, null));
    Rate rate = rates.rate(period.start(), period.end());
    return new CashFlows.Line(
        terms.get(AmountTerms.NAME),
        "future",
        new CashFlows.Dates(
            period.start(),
            period.end(),
            period.payment(),
            rates.fixing(period.start(), period.end()).orElse(null),
            trade.time(period.payment())),
        period.fraction(),
        1,
        rate,
        new CashFlow(rate.seen(), Currency.DOMESTIC, 1, rate));
  }

  private CashFlows.Line fxOption(Struck option) {
    LocalDate expiry = terms.get(OptionTerms.EXPIRY);
    LocalDate payment = terms.adjusted(terms.get(ScheduleTerms.MATURITY));
    Expression fx =
        statement.isUnpaid(payment) ? trade.fx(terms, expiry, Currency.DOMESTIC) : Expression.of(0);
    return statement.once(
        terms.product().toString(),
        payment,
        expiry,
        whole(),
        fx instanceof Rate rate ? rate : null,
        option.on(fx));
  }

  private Statement.Notional whole() {
    return Statement.Notional.of(statement.sign() * terms.size());
  }

  /**
   * A payoff that reads only the exchange rate fixes as a term index on the pair's calendar would.
   */
  private Fixings fixings(Terms own, @Nullable LocalDate expiry) {
    MarketIndex index =
        own.has(RateTerms.INDEX) || !own.readsFx()
            ? own.index()
            : MarketIndex.term("FX", new Tenor(12, 0), trade.calendar(), DayCount.ACT_365F, 2);
    return new Fixings(own, index, trade, expiry);
  }
}
