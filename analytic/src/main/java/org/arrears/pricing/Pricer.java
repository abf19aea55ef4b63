package org.arrears.pricing;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.expm1;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.arrears.contract.AdjustedRate;
import org.arrears.contract.Coupon;
import org.arrears.contract.Currency;
import org.arrears.contract.Index;
import org.arrears.contract.Period;
import org.arrears.model.Cir;
import org.arrears.model.Lognormal;
import org.arrears.model.Model;

/** What a model gives in closed form: today's bonds, and the law of an index where it is paid. */
public interface Pricer {
  /** The pricer of {@code model}. */
  static Pricer of(Model model) {
    if (model instanceof Cir cir) {
      return new CirPricer(cir);
    }
    if (model instanceof Lognormal lognormal) {
      return new LognormalPricer(lognormal);
    }
    return new GaussianPricer(model);
  }

  /** The logarithm of today's price of a bond, in its own currency. */
  double logDiscount(Currency currency, double maturity);

  /** The law of an index that fixes today or later, under its payment's forward measure. */
  RateLaw law(Period period, Currency currency);

  /** Today's price of a bond, in its own currency. */
  default double discount(Currency currency, double maturity) {
    return exp(logDiscount(currency, maturity));
  }

  /** Today's price of a domestic bond. */
  default double discount(double maturity) {
    return discount(Currency.DOMESTIC, maturity);
  }

  /** The logarithm of {@code P(fixing) / P(end)}. */
  default double logGrowth(Index index) {
    return logDiscount(Currency.DOMESTIC, index.fixing())
        - logDiscount(Currency.DOMESTIC, index.end());
  }

  /** Today's value of the index's natural numeraire: its own payments of one unit a year. */
  default double annuity(Index index) {
    double sum = 0;
    for (int k = 1; k <= index.payments(); k++) {
      sum += discount(index.paymentTime(k));
    }
    return sum * index.accrual();
  }

  /** Today's forward value of the index. */
  default double forward(Index index) {
    return expm1(logGrowth(index)) * discount(index.end()) / annuity(index);
  }

  /** The law of the index under its natural measure, which mixes its own payments' measures. */
  default RateLaw naturalLaw(Index index) {
    double annuity = annuity(index);
    List<MixedLaw.Part> parts = new ArrayList<>();
    for (int k = 1; k <= index.payments(); k++) {
      double time = index.paymentTime(k);
      parts.add(
          new MixedLaw.Part(
              index.accrual() * discount(time) / annuity,
              law(new Period(index, time), Currency.DOMESTIC)));
    }
    return new MixedLaw(parts);
  }

  /**
   * The linear rate model's b in {@code P(payment) / annuity ~ 1 - b + b R / forward}. It follows
   * from today's curve, and from all bonds being worth 1 when the rate is zero.
   */
  default double linearShare(Period period) {
    return 1
        - annuity(period.index()) / (period.index().yearFraction() * discount(period.payment()));
  }

  /** The coupon's value if {@code laws} gives the law of each index that has yet to fix. */
  default double value(Coupon coupon, Function<Period, RateLaw> laws) {
    double sum = 0;
    for (Period period : coupon.schedule()) {
      RateLaw law =
          period.started()
              ? startedLaw(period, Objects.requireNonNull(coupon.fixingRate()), laws)
              : laws.apply(period);
      if (coupon.payoff() instanceof AdjustedRate) {
        return law.mean();
      }
      sum += discount(coupon.currency(), period.payment()) * law.expectation(coupon.payoff());
    }
    return coupon.notional() * coupon.accrual() * sum;
  }

  private static RateLaw startedLaw(
      Period period, double fixingRate, Function<Period, RateLaw> laws) {
    if (period.fixed()) {
      return new LognormalLaw(fixingRate, 0, 0);
    }
    double fraction = period.index().yearFraction();
    Index rest = Index.overnight(0, period.index().end()).withYearFraction(fraction);
    double growth = period.growthSoFar(fixingRate);
    return new ScaledLaw(
        laws.apply(new Period(rest, period.payment())), growth, (growth - 1) / fraction);
  }
}
