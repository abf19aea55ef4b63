package org.arrears.internal.pricing.law;

import java.util.function.ToDoubleFunction;

/** A law that is an average of others, so that each of its means is the same average of theirs. */
public interface Mixture extends RateLaw {
  /** The average of one quantity over the laws. */
  double mix(ToDoubleFunction<RateLaw> quantity);

  @Override
  default double mean() {
    return mix(RateLaw::mean);
  }

  @Override
  default double call(double strike) {
    return mix(law -> law.call(strike));
  }

  @Override
  default double put(double strike) {
    return mix(law -> law.put(strike));
  }

  @Override
  default double probabilityAbove(double strike) {
    return mix(law -> law.probabilityAbove(strike));
  }
}
