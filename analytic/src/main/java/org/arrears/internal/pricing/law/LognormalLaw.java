package org.arrears.internal.pricing.law;

import static java.lang.StrictMath.expm1;
import static java.lang.StrictMath.log1p;
import static java.lang.StrictMath.sqrt;

/**
 * Black's law: {@code R + shift} is lognormal, with the given variance of its logarithm. With no
 * variance the rate is certain.
 */
public record LognormalLaw(double mean, double shift, double variance) implements MomentLaw {
  @Override
  public double call(double strike) {
    return option(strike, 1);
  }

  @Override
  public double put(double strike) {
    return option(strike, -1);
  }

  @Override
  public double probabilityAbove(double strike) {
    if (isDecided(strike)) {
      return mean > strike ? 1 : 0;
    }
    return StandardNormal.cdf(moneyness(strike));
  }

  @Override
  public boolean keepsTails() {
    return true;
  }

  @Override
  public double squared(double strike, int sign) {
    LognormalLaw tilted =
        new LognormalLaw(mean + (mean + shift) * expm1(variance), shift, variance);
    return sign
        * ((mean + shift) * tilted.option(strike, sign) - (strike + shift) * option(strike, sign));
  }

  /** The variance of the rate itself. */
  public double rateVariance() {
    return (mean + shift) * (mean + shift) * expm1(variance);
  }

  private double option(double strike, int sign) {
    if (isDecided(strike)) {
      return Math.max(sign * (mean - strike), 0);
    }
    double d = moneyness(strike);
    return sign
        * ((mean + shift) * StandardNormal.cdf(sign * (d + sqrt(variance)))
            - (strike + shift) * StandardNormal.cdf(sign * d));
  }

  private boolean isDecided(double strike) {
    return variance <= 0 || strike + shift <= 0;
  }

  private double moneyness(double strike) {
    // A mean that has overflowed says nothing of where the median is.
    return Double.isInfinite(mean)
        ? Double.NaN
        : (log1p((mean - strike) / (strike + shift)) - variance / 2) / sqrt(variance);
  }
}
