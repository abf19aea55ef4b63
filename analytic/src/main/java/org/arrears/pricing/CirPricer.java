package org.arrears.pricing;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.expm1;
import static java.lang.StrictMath.log1p;
import static java.lang.StrictMath.sqrt;

import org.arrears.contract.Currency;
import org.arrears.contract.Index;
import org.arrears.contract.Period;
import org.arrears.model.Cir;

/**
 * The CIR model. A bond is {@code exp(-c I(t) - B(t) r)}, where I is the integral of B, and the
 * short rate is a scaled non-central chi-square under every forward measure (Brigo and Mercurio
 * 2006, section 3.2.3). The forms here never divide by the volatility.
 */
final class CirPricer implements Pricer {
  private final Cir model;
  private final double variance;
  private final double gamma;
  private final double halfSum;
  private final double halfGap;

  CirPricer(Cir model) {
    this.model = model;
    double a = model.meanReversion();
    variance = model.volatility() * model.volatility();
    gamma = sqrt(a * a + 2 * variance);
    // (gamma + a) / 2 and (gamma - a) / 2 have the product variance / 2.
    double larger = (gamma + Math.abs(a)) / 2;
    double smaller = larger == 0 ? 0 : variance / (2 * larger);
    halfSum = a >= 0 ? larger : smaller;
    halfGap = a >= 0 ? smaller : larger;
  }

  @Override
  public double logDiscount(Currency currency, double maturity) {
    return -model.driftIntercept() * durationIntegral(maturity) - duration(maturity) * model.r0();
  }

  @Override
  public RateLaw law(Period period, Currency currency) {
    Index index = period.index();
    double t = period.observation();
    double decayed = Decay.duration(gamma, t);
    double spread =
        exp(-gamma * t) + decayed * (halfSum + variance * duration(period.payment() - t) / 2);
    ScaledChiSquare shortRate =
        new ScaledChiSquare(
            variance * decayed / (4 * spread),
            model.driftIntercept() * decayed / spread,
            model.r0() * exp(-gamma * t) / (spread * spread));
    double level =
        model.driftIntercept()
            * (durationIntegral(index.end() - t) - durationIntegral(index.fixing() - t));
    double slope = duration(index.end() - t) - duration(index.fixing() - t);
    return new Law(shortRate, level, slope, index.yearFraction());
  }

  private double duration(double t) {
    double decayed = Decay.duration(gamma, t);
    return decayed / (exp(-gamma * t) + halfSum * decayed);
  }

  private double durationIntegral(double t) {
    if (halfSum * t < 0.1 || halfGap > halfSum) {
      // The closed form below cancels here, while B is smooth on the scale of 1 / gamma.
      return Quadrature.panels(
          this::duration, 0, t, (int) Math.min(1000, Math.ceil(gamma * t) + 1));
    }
    double decayed = Decay.duration(gamma, t);
    return (t + (halfGap == 0 ? -decayed : log1p(-halfGap * decayed) / halfGap)) / halfSum;
  }

  /** The rate for which {@code 1 + fraction R = exp(level + slope r)}. */
  private record Law(ScaledChiSquare shortRate, double level, double slope, double fraction)
      implements RateLaw {
    @Override
    public double mean() {
      return expm1(level + shortRate.logMomentFunction(slope)) / fraction;
    }

    @Override
    public double call(double strike) {
      double tilted = shortRate.tilted(slope).probabilityAbove(threshold(strike));
      return (mean() + 1 / fraction) * tilted - (strike + 1 / fraction) * probabilityAbove(strike);
    }

    @Override
    public double put(double strike) {
      if (Double.isInfinite(mean())) {
        // A floorlet is bounded, so it has a value even where the rate has no mean.
        double lowest = expm1(level) / fraction;
        return strike <= lowest
            ? 0
            : Quadrature.adaptive(k -> 1 - probabilityAbove(k), lowest, strike);
      }
      return Math.max(0, call(strike) - (mean() - strike));
    }

    @Override
    public double probabilityAbove(double strike) {
      return shortRate.probabilityAbove(threshold(strike));
    }

    private double threshold(double strike) {
      return fraction * strike <= -1 ? -1 : (log1p(fraction * strike) - level) / slope;
    }
  }
}
