package org.arrears.pricing;

import static java.lang.StrictMath.expm1;

import org.arrears.contract.Currency;
import org.arrears.contract.Index;
import org.arrears.contract.Period;
import org.arrears.model.G2;
import org.arrears.model.HullWhite;
import org.arrears.model.Model;
import org.arrears.model.TwoCurrency;
import org.arrears.model.Vasicek;
import org.arrears.pricing.GaussianFactors.Exposure;

/**
 * All Gaussian models. {@code 1 + fraction R} is a lognormal martingale under the forward measure
 * of the index's end. Moving to the payment's measure multiplies its mean by the exponential of its
 * covariance with the ratio of the two numeraires.
 */
final class GaussianPricer implements Pricer {
  private final Model model;
  private final GaussianFactors factors;

  GaussianPricer(Model model) {
    this.model = model;
    this.factors = GaussianFactors.of(model);
  }

  @Override
  public double logDiscount(Currency currency, double maturity) {
    Model rate =
        model instanceof TwoCurrency two
            ? (currency == Currency.FOREIGN ? two.foreign() : two.domestic())
            : model;
    if (rate instanceof Vasicek vasicek) {
      double a = vasicek.meanReversion();
      return -vasicek.r0() * Decay.duration(a, maturity)
          - vasicek.driftIntercept() * Decay.decayedDurationIntegral(0, a, maturity)
          + vasicek.volatility()
              * vasicek.volatility()
              / 2
              * Decay.durationProductIntegral(a, a, maturity);
    }
    return (rate instanceof G2 g2 ? g2.curve() : ((HullWhite) rate).curve()).logDiscount(maturity);
  }

  @Override
  public RateLaw law(Period period, Currency currency) {
    Index index = period.index();
    if (index.type() == Index.Type.SWAP) {
      return new GaussianSwapRate(this, factors, period, currency).law();
    }
    double t = Math.min(index.fixing(), period.payment());
    Exposure growth = factors.bondRatio(index.fixing() - t, index.end() - t);
    double variance = factors.covariance(growth, growth, t);
    double drift =
        factors.covariance(
            growth, factors.numeraireRatio(currency, period.payment() - t, index.end() - t), t);
    if (index.type() == Index.Type.OVERNIGHT) {
      // The shocks inside the period are independent of those before it.
      Exposure compounding = factors.compounding();
      variance += factors.covariance(compounding, compounding, index.step());
      drift +=
          factors.covariance(
              compounding,
              factors.numeraireRatio(currency, period.payment() - index.end(), 0),
              index.step());
    }
    return new LognormalLaw(
        expm1(logGrowth(index) + drift) / index.yearFraction(), 1 / index.yearFraction(), variance);
  }
}
