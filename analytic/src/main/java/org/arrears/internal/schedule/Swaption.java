package org.arrears.internal.schedule;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.arrears.contract.Caplet;
import org.arrears.contract.Floorlet;
import org.arrears.contract.Index;
import org.arrears.contract.Tenor;
import org.arrears.internal.flow.CashFlows;
import org.arrears.internal.flow.Expression;
import org.arrears.internal.flow.Rate;
import org.arrears.internal.flow.Shape;
import org.arrears.model.InvalidInputException;
import org.arrears.term.AmountTerms;
import org.arrears.term.OptionTerms;
import org.arrears.term.RateTerms;
import org.arrears.term.Settlement;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a European swaption. At its expiry a swap is worth its annuity times its par rate
 * less the strike. So the option on it is worth the same as an option on that par rate, paid on
 * each of the fixed leg's dates.
 */
final class Swaption {
  static final String TYPE = "swaption";

  /** A period whose year fraction is this far from its share of a year is a stub. */
  private static final double IRREGULAR = 0.1;

  private final Fixings fixings;
  private final Terms terms;
  private final Statement statement;
  private final Schedule schedule;
  private final LocalDate expiry;
  private final double seen;

  private final List<CashFlows.Line> underlying = new ArrayList<>();
  private final List<Schedule.Accrual> fixed;
  private final double strike;
  private final Rate par;

  /** The option on the periods from some date on, or on all of them. */
  Swaption(Fixings fixings, Statement statement, Schedule.@Nullable Bound from) {
    this.fixings = fixings;
    this.statement = statement;
    terms = fixings.terms();
    schedule = new Schedule(terms);
    expiry = Objects.requireNonNull(fixings.expiry());
    seen = fixings.time(expiry);
    strike = terms.get(AmountTerms.STRIKE);
    Predicate<Schedule.Accrual> entered = period -> from == null || period.from().hasReached(from);
    fixed =
        schedule.periods(true).stream()
            .filter(entered)
            .filter(period -> share(period) * period.fraction() > 0)
            .toList();
    if (fixed.isEmpty()) {
      throw new InvalidInputException("notionals", "the swap's fixed leg pays nothing");
    }
    par = parRate(floating(schedule.periods(false).stream().filter(entered).toList()));
  }

  private Rate parRate(List<Expression> coupons) {
    List<Rate.Payment> annuity = new ArrayList<>();
    for (Schedule.Accrual period : fixed) {
      annuity.add(
          new Rate.Payment(fixings.time(period.payment()), share(period) * period.fraction()));
      // What a stepped fixed rate pays above the first one counts against the floating leg.
      double step = terms.from(period.from().later()).get(AmountTerms.STRIKE) - strike;
      if (step != 0) {
        coupons.add(
            fixings
                .bond(seen, period.payment(), seen)
                .times(-step * share(period) * period.fraction()));
      }
    }
    return new Rate(
        Rate.Kind.UNDERLYING,
        seen,
        fixings.time(fixed.get(0).start()),
        annuity,
        Rate.par(Expression.sum(coupons), annuity, seen, seen, fixings.currency()));
  }

  Rate par() {
    return par;
  }

  /**
   * What exercise is worth to the holder at the expiry, for a unit of notional. It may be negative.
   */
  Rate entered() {
    Expression.Quotient legs = (Expression.Quotient) par.definition();
    Expression payer =
        isAtParYield()
            ? Expression.product(
                List.of(
                    cashAnnuity(),
                    par.plus(-strike),
                    fixings.bond(seen, fixed.get(0).start(), seen)))
            : legs.top().minus(legs.bottom().times(strike));
    return new Rate(
        Rate.Kind.UNDERLYING,
        seen,
        par.start(),
        par.annuity(),
        payer.times(terms.product() == Product.PAYER_SWAPTION ? 1 : -1));
  }

  private boolean isAtParYield() {
    Settlement settlement = terms.get(OptionTerms.SETTLEMENT);
    return settlement == Settlement.PAR_YIELD || settlement == Settlement.PAR_YIELD_ACCRUALS;
  }

  List<CashFlows.Line> lines() {
    List<CashFlows.Line> lines = new ArrayList<>(underlying);
    Expression payoff =
        terms.product() == Product.STRADDLE
            ? Expression.sum(List.of(new Caplet(strike).on(par), new Floorlet(strike).on(par)))
            : (terms.product() == Product.PAYER_SWAPTION
                    ? new Caplet(strike)
                    : new Floorlet(strike))
                .on(par);
    if (isAtParYield()) {
      lines.add(
          statement.once(
              TYPE,
              fixed.get(0).start(),
              expiry,
              Statement.Notional.of(statement.sign() * terms.size()),
              par,
              Expression.product(List.of(cashAnnuity(), payoff))));
    } else {
      fixed.forEach(
          period ->
              lines.add(
                  statement.coupon(TYPE, period, statement.notional(period), expiry, par, payoff)));
    }
    return lines;
  }

  /** The value of each floating coupon at the expiry, on the forward rates of that day. */
  private List<Expression> floating(List<Schedule.Accrual> periods) {
    Function<Schedule.Accrual, List<Schedule.Accrual>> parts = schedule.parts(false);
    boolean compounds = terms.has(RateTerms.COMPOUNDING) && !terms.isOn(Index.Type.OVERNIGHT);
    List<Expression> coupons = new ArrayList<>();
    for (Schedule.Accrual whole : periods) {
      for (Schedule.Accrual period : compounds ? List.of(whole) : parts.apply(whole)) {
        Fixings own =
            new Fixings(
                terms.from(period.from().later()), fixings.index(), fixings.trade(), expiry);
        PeriodRates rates = PeriodRates.of(own);
        Rate rate =
            compounds
                ? Coupons.compounded(fixings, rates, whole, parts.apply(whole))
                : Coupons.index(own, rates, period);
        Expression paid =
            compounds ? rate.definition() : Coupons.rate(rate.definition(), own.terms());
        coupons.add(
            Expression.product(
                List.of(
                    paid.times(share(whole) * period.fraction()),
                    fixings.bond(seen, period.payment(), seen))));
        underlying.add(
            statement.coupon(
                "underlying",
                period,
                statement.notional(whole),
                rates.fixing(period.start(), period.end()).orElse(null),
                rate,
                null));
      }
    }
    return coupons;
  }

  /** The fixed leg's annuity on its first date, discounted at the par rate itself. */
  private Rate cashAnnuity() {
    boolean evenly = terms.get(OptionTerms.SETTLEMENT) == Settlement.PAR_YIELD;
    Tenor length = schedule.frequency(true);
    double step = length.months() / 12.0;
    if (step == 0
        || (evenly
            && fixed.stream()
                .anyMatch(period -> Math.abs(period.fraction() / step - 1) > IRREGULAR))) {
      throw new InvalidInputException(
          "settlement",
          "at the par yield needs a fixed_frequency in months, and par_yield needs whole periods;"
              + " with a stub, give par_yield_accruals");
    }
    Expression growth = par.times(step).plus(1);
    List<Expression> amounts = new ArrayList<>();
    double periods = 0;
    for (Schedule.Accrual period : fixed) {
      periods += evenly ? 1 : period.fraction() / step;
      amounts.add(
          new Expression.Curved(Shape.power(-periods), growth)
              .times(share(period) * (evenly ? step : period.fraction())));
    }
    return new Rate(
        Rate.Kind.CASH_ANNUITY, seen, par.start(), par.annuity(), Expression.sum(amounts));
  }

  private double share(Schedule.Accrual period) {
    return terms.notional(period.from().later()) / terms.size();
  }
}
