package org.arrears.contract;

import static org.arrears.model.InvalidInputException.requireFinite;
import static org.arrears.model.InvalidInputException.requirePositive;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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

  /** Times closer than this, about 30 microseconds, differ only by rounding. */
  private static final double SAME_TIME = 1e-12;

  /** Checks the terms. */
  public Coupon {
    Objects.requireNonNull(payoff, "payoff");
    Objects.requireNonNull(currency, "currency");
    requireFinite("payment", payment);
    requirePositive("accrual", accrual);
    requireNotional(notional);
    if (periods < 1 || periods > MAX_PERIODS) {
      throw new InvalidInputException(
          "periods", "must be from 1 to " + MAX_PERIODS + ", but is " + periods);
    }
    if (periods > 1 && (payoff instanceof AdjustedRate || payoff instanceof Exchange)) {
      throw new InvalidInputException(
          "periods",
          "a rate or an exchange option has one period; a strip is of fra, caplet, floorlet or"
              + " digital");
    }
    if (index.type() == Index.Type.OVERNIGHT && payment < index.end() - SAME_TIME) {
      throw new InvalidInputException(
          "payment",
          "an overnight rate is known only at its end ("
              + index.end()
              + "), but is paid at "
              + payment);
    }
    requireFixings(unpaid(index, payment, periods), fixingRate);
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
    return unpaid(index, payment, periods);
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

  private static List<Period> unpaid(Index index, double payment, int periods) {
    List<Period> unpaid = new ArrayList<>();
    for (int i = 0; i < periods; i++) {
      double shift = i * index.step();
      double fixing = snap(index.fixing() + shift, 0);
      double end = snap(index.end() + shift, 0);
      double paid = snap(snap(snap(payment + shift, 0), fixing), end);
      if (paid >= 0) {
        unpaid.add(
            new Period(
                new Index(index.type(), fixing, end, index.yearFraction(), index.payments()),
                paid));
      }
    }
    return unpaid;
  }

  private static double snap(double time, double target) {
    return Math.abs(time - target) < SAME_TIME ? target : time;
  }

  private static void requireFixings(List<Period> unpaid, @Nullable Double fixingRate) {
    if (unpaid.isEmpty()) {
      throw new InvalidInputException("payment", "is in the past, so nothing is left to value");
    }
    long started = unpaid.stream().filter(Period::started).count();
    if (started > 1) {
      throw new InvalidInputException(
          "fixing_rate",
          started
              + " periods have fixed but not paid, and one rate covers one period; give each its"
              + " own row");
    }
    if (started == 1 && fixingRate == null) {
      throw new InvalidInputException(
          "fixing_rate",
          "is missing: the period has fixed but not paid, so its rate must be given");
    }
    if (fixingRate != null) {
      requireFinite("fixing_rate", fixingRate);
      if (started == 0) {
        throw new InvalidInputException(
            "fixing_rate",
            "is given, but no unpaid period fixed before today; a fixing from today on comes from"
                + " the model");
      }
      if (unpaid.get(0).growthSoFar(fixingRate) <= 0) {
        throw new InvalidInputException(
            "fixing_rate", "is too negative to be a rate: " + fixingRate);
      }
    }
  }
}
