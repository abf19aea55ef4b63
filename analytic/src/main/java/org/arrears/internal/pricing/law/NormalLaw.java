package org.arrears.internal.pricing.law;

/** Bachelier's law: the rate is normal. */
public record NormalLaw(double mean, double deviation) implements MomentLaw {
  @Override
  public double call(double strike) {
    return positivePart(mean - strike);
  }

  @Override
  public double put(double strike) {
    return positivePart(strike - mean);
  }

  @Override
  public double probabilityAbove(double strike) {
    return deviation > 0 ? StandardNormal.cdf((mean - strike) / deviation) : mean > strike ? 1 : 0;
  }

  @Override
  public double squared(double strike, int sign) {
    double centre = sign * (mean - strike);
    return centre * positivePart(centre)
        + (deviation > 0 ? deviation * deviation * StandardNormal.cdf(centre / deviation) : 0);
  }

  private double positivePart(double centre) {
    if (deviation <= 0) {
      return Math.max(centre, 0);
    }
    return centre * StandardNormal.cdf(centre / deviation)
        + deviation * StandardNormal.density(centre / deviation);
  }
}
