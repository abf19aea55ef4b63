package org.arrears.contract;

import static org.arrears.model.InvalidInputException.requireFinite;

import java.util.List;
import java.util.stream.IntStream;
import org.arrears.internal.flow.CashFlows;
import org.arrears.internal.flow.LastResolved;
import org.arrears.internal.flow.Timetable;
import org.arrears.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * A payoff on an index, paid once or as a strip. In a strip the fixing, end and payment move on by
 * {@link Index#step()} each period, and periods that were paid before today are left out.
 *
 * @param fixingRate the rate of the period that has fixed but not paid, if there is one; for an
 *     overnight period under way, the rate compounded so far
 */
public record Coupon(
    Payoff payoff,
    Index index,
    double payment,
    double accrual,
    int periods,
    double notional,
    Currency currency,
    @Nullable Double fixingRate)
    implements Contract {
  /** The most periods that a strip may have. */
  public static final int MAX_PERIODS = 10_000;

  /** Checks the terms. */
  public Coupon {
    strip(payoff, even(payoff, index, payment, accrual, periods), notional, currency, fixingRate);
  }

  /** One domestic payment on a notional of 1, accruing over the index's own period. */
  public static Coupon of(Payoff payoff, Index index, double payment) {
    return new Coupon(payoff, index, payment, index.accrual(), 1, 1, Currency.DOMESTIC, null);
  }

  /** The strip of {@code count} such periods. */
  public Coupon withPeriods(int count) {
    return new Coupon(payoff, index, payment, accrual, count, notional, currency, fixingRate);
  }

  /** The same terms on another notional. */
  public Coupon withNotional(double amount) {
    return new Coupon(payoff, index, payment, accrual, periods, amount, currency, fixingRate);
  }

  /** The same terms paid in the foreign currency. */
  public Coupon asQuanto() {
    return new Coupon(
        payoff, index, payment, accrual, periods, notional, Currency.FOREIGN, fixingRate);
  }

  /** The periods still to be paid, in order. A payment due today counts. */
  public List<Period> schedule() {
    return IntStream.range(0, periods)
        .mapToObj(even(payoff, index, payment, accrual, periods)::period)
        .filter(period -> period.payment() >= 0)
        .toList();
  }

  /** The same contract, in the form that takes a gearing, a spread, a collar or an index curve. */
  public Strip asStrip() {
    return strip(
        payoff, even(payoff, index, payment, accrual, periods), notional, currency, fixingRate);
  }

  @Override
  public CashFlows cashFlows() {
    return LastResolved.of(this, () -> asStrip().cashFlows());
  }

  @Override
  public double basisPoint() {
    return payoff instanceof AdjustedRate ? 1e-4 : Contract.super.basisPoint();
  }

  static void requireNotional(double notional) {
    requireFinite("notional", notional);
    if (notional == 0) {
      throw new InvalidInputException(
          "notional", "must not be 0, since the tolerance is a share of it");
    }
  }

  private static Timetable.Even even(
      Payoff payoff, Index index, double payment, double accrual, int periods) {
    return new Timetable.Even(
        index,
        payoff.secondIndex().map(Timetable.Cover::of).orElse(null),
        payment,
        accrual,
        periods);
  }

  private static Strip strip(
      Payoff payoff,
      Timetable timetable,
      double notional,
      Currency currency,
      @Nullable Double fixingRate) {
    return new Strip(
        payoff, CouponRate.PLAIN, timetable, notional, currency, fixingRate, null, true);
  }
}
