package org.arrears.pricing;

/** The law of {@code scale R + offset}, for a positive scale. */
record ScaledLaw(RateLaw law, double scale, double offset) implements RateLaw {
  @Override
  public double mean() {
    return scale * law.mean() + offset;
  }

  @Override
  public double call(double strike) {
    return scale * law.call((strike - offset) / scale);
  }

  @Override
  public double put(double strike) {
    return scale * law.put((strike - offset) / scale);
  }

  @Override
  public double probabilityAbove(double strike) {
    return law.probabilityAbove((strike - offset) / scale);
  }
}
