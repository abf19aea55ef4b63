package org.arrears.internal.pricing.law;

/** A law under the weight {@code 1 + slope (R - mean)}. */
public record WeightedLaw(MomentLaw natural, double slope) implements RateLaw {
  @Override
  public double mean() {
    double forward = natural.mean();
    return slope == 0
        ? forward
        : forward + slope * (natural.squared(forward, 1) + natural.squared(forward, -1));
  }

  @Override
  public double call(double strike) {
    return weight(strike) * natural.call(strike)
        + (slope == 0 ? 0 : slope * natural.squared(strike, 1));
  }

  @Override
  public double put(double strike) {
    return weight(strike) * natural.put(strike)
        - (slope == 0 ? 0 : slope * natural.squared(strike, -1));
  }

  @Override
  public double probabilityAbove(double strike) {
    return weight(strike) * natural.probabilityAbove(strike) + slope * natural.call(strike);
  }

  private double weight(double rate) {
    return 1 + slope * (rate - natural.mean());
  }
}
