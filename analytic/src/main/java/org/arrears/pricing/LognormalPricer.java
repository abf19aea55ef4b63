package org.arrears.pricing;

import static java.lang.StrictMath.exp;

import java.util.Objects;
import org.arrears.contract.Coupon;
import org.arrears.contract.Currency;
import org.arrears.contract.Exchange;
import org.arrears.contract.Period;
import org.arrears.model.Lognormal;

/** The lognormal market model, whose rate is a mixture of two lognormals where it is paid. */
record LognormalPricer(Lognormal model) implements Pricer {
  @Override
  public double logDiscount(Currency currency, double maturity) {
    return model.curve().logDiscount(maturity);
  }

  @Override
  public RateLaw law(Period period, Currency currency) {
    double link = Objects.requireNonNullElse(model.stubVolatility(), model.volatility());
    double t = period.observation();
    return MixedLaw.reweighted(
        forward(period.index()),
        model.volatility() * model.volatility() * t,
        linearShare(period),
        model.volatility() * link * t);
  }

  /**
   * The present value of the excess of the second rate over the first. Each rate keeps its own
   * mixture, and the two mix independently, which gives four of Margrabe's options.
   */
  double exchange(Coupon coupon, Exchange exchange) {
    Lognormal.SecondRate second = Objects.requireNonNull(model.second());
    Period one = new Period(coupon.index(), coupon.payment());
    Period two = new Period(exchange.second(), coupon.payment());
    double firstVariance = model.volatility() * model.volatility() * one.observation();
    double secondVariance = second.volatility() * second.volatility() * two.observation();
    double variance =
        firstVariance
            + secondVariance
            - 2
                * second.correlation()
                * model.volatility()
                * second.volatility()
                * Math.min(one.observation(), two.observation());
    RateLaw bought =
        MixedLaw.reweighted(forward(two.index()), variance, linearShare(two), secondVariance);
    double sold = forward(one.index());
    double share = linearShare(one);
    return discount(coupon.payment())
        * ((1 - share) * bought.call(sold) + share * bought.call(sold * exp(firstVariance)));
  }
}
